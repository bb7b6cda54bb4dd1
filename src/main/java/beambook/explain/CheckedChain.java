package beambook.explain;

import beambook.algebra.Chain;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import java.util.Map;

/** A chain in its printed form, every link of which a sheet has found true. Nothing else can make one. */
public final class CheckedChain {
    private final Chain chain;
    private final Map<Letter, Real> terms;

    CheckedChain(Chain chain) {
        this(chain, Map.of());
    }

    CheckedChain(Chain chain, Map<Letter, Real> terms) {
        this.chain = chain;
        this.terms = Map.copyOf(terms);
    }

    /** What the sheet has found for the letters of the solution that its last member is written in. */
    public Map<Letter, Real> terms() {
        return terms;
    }

    public Chain chain() {
        return chain;
    }

    @Override
    public String toString() {
        return chain.toString();
    }
}
