package beambook.explain;

import beambook.algebra.Chain;

/** A chain in its printed form, every link of which a sheet has found true. Nothing else can make one. */
public final class CheckedChain {
    private final Chain chain;

    CheckedChain(Chain chain) {
        this.chain = chain;
    }

    public Chain chain() {
        return chain;
    }

    @Override
    public String toString() {
        return chain.toString();
    }
}
