package beambook.kind.section.strength;

import beambook.algebra.Assumptions;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.algebra.Sign;
import beambook.kind.section.model.StressType;
import beambook.kind.section.steps.SectionSteps;
import beambook.kind.section.steps.page.SectionQuantity;
import beambook.kind.section.task.SectionValue;

/** A stress that the steps have found at a critical section, and that may not exceed what its material is allowed. */
record StressCondition(CriticalSection at, StressType kind, SectionSteps.LimitedStress stress) {
    Real ratio() {
        return stress.size().over(stress.allowed());
    }

    /** Whether a reader sees at a glance that the other holds if this does: one side of the two is the same. */
    boolean implies(StressCondition other, Assumptions known) {
        return stress.material().equals(other.stress.material())
                && (stress.size().agrees(other.stress.size())
                        || stress.allowed().agrees(other.stress.allowed()))
                && (ratio().agrees(other.ratio()) || known.compare(ratio(), other.ratio()) == Sign.POSITIVE);
    }

    /** The section modulus of the fibre that has this stress. */
    SectionValue modulus() {
        boolean top = at.sense().stretches(true) == (kind == StressType.TENSILE);
        return at.steps().isAlikeBothWays() ? SectionValue.WX : top ? SectionValue.WX_TOP : SectionValue.WX_BOTTOM;
    }

    Letter modulusLetter() {
        return at.steps().letter(new SectionQuantity.Property(modulus()));
    }

    /** The share by which the stress may exceed the allowable one. */
    Real tolerance() {
        return stress.material().constants().overstress();
    }
}
