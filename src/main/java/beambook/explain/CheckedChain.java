package beambook.explain;

import beambook.algebra.Chain;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import java.util.Map;

/** A chain in its printed form, every link of which a sheet has found true. Nothing else can make one. */
public final class CheckedChain {
    private final Chain chain;
    private final Map<Letter, Real> ratios;

    CheckedChain(Chain chain) {
        this(chain, Map.of());
    }

    CheckedChain(Chain chain, Map<Letter, Real> ratios) {
        this.chain = chain;
        this.ratios = Map.copyOf(ratios);
    }

    /** What the sheet has found for the pure numbers that its last member leaves as letters. */
    public Map<Letter, Real> ratios() {
        return ratios;
    }

    public Chain chain() {
        return chain;
    }

    @Override
    public String toString() {
        return chain.toString();
    }
}
