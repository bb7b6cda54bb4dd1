package beambook.kind.beam.method.energy;

import beambook.algebra.Real;
import beambook.kind.beam.model.BeamAxis;
import beambook.kind.beam.model.Load;
import beambook.kind.beam.model.Restraint;
import beambook.kind.beam.working.BeamCut;
import beambook.kind.beam.working.BeamStation;
import beambook.kind.beam.working.BeamStretch;
import beambook.kind.beam.working.LoadTerms;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** A length of a primary system that statics can solve by itself. */
record SystemPart(BeamStretch stretch, List<Restraint> kept, List<Real> hinges) {
    /** The loads that it takes. One that stands where two parts meet goes to the right. */
    List<Load> carried(BeamAxis axis, List<Load> loads) {
        List<Load> own = new ArrayList<>(LoadTerms.at(loads, stretch.from()));
        own.addAll(LoadTerms.within(axis, loads, stretch));
        if (stretch.to().equals(axis.length())) {
            own.addAll(LoadTerms.at(loads, stretch.to()));
        }
        return own;
    }

    /** Whether it stands on two supports that hold no slope. */
    boolean isSimple() {
        return hinges.isEmpty() && kept.stream().noneMatch(Restraint::isCouple);
    }

    boolean isCantilever() {
        return hinges.isEmpty() && kept.get(0).at().equals(kept.get(1).at());
    }

    /** Whether a cut is best taken with the left side kept: a free end goes first, and then the fewer loads. */
    boolean keepsLeft(BeamAxis axis, List<Load> freeBody, BeamStation station) {
        boolean leftIsFree = !station.isPast(axis, kept.get(0).at());
        if (leftIsFree || station.isPast(axis, kept.get(kept.size() - 1).at())) {
            return leftIsFree;
        }
        return BeamCut.at(axis, freeBody, station).fromLeft();
    }

    /** The same part with its ends at other positions. */
    SystemPart placed(UnaryOperator<Real> place) {
        return new SystemPart(new BeamStretch(place.apply(stretch.from()), place.apply(stretch.to())), kept, hinges);
    }
}
