package beambook.kind.beam.method.superposition;

import beambook.algebra.Real;
import beambook.kind.beam.model.Beam;
import beambook.kind.beam.model.BeamAxis;
import beambook.kind.beam.model.Load;
import beambook.kind.beam.working.BeamStation;
import beambook.kind.beam.working.BeamStretch;
import beambook.kind.beam.working.LoadTerms;
import java.util.List;
import java.util.stream.Stream;

/**
 * A length of a beam that the tables know: a simple span, or a cantilever whose wall is at one of its ends.
 *
 * @param mirrored whether it is measured from its right end, as a cantilever with its wall there is
 */
public record TableElement(BeamStretch stretch, boolean cantilever, boolean mirrored) {
    public static TableElement span(BeamStretch stretch) {
        return new TableElement(stretch, false, false);
    }

    /** The overhangs beyond the given outer supports, where the beam has any. */
    public static List<TableElement> overhangs(Beam beam, Real first, Real last) {
        return Stream.of(
                        new TableElement(new BeamStretch(Real.ZERO, first), true, true),
                        new TableElement(new BeamStretch(last, beam.length()), true, false))
                .filter(element -> !element.stretch().length().isZero())
                .toList();
    }

    /** The end that the table measures from. */
    Real origin() {
        return mirrored ? stretch.to() : stretch.from();
    }

    Real distance(Real position) {
        return mirrored ? origin().minus(position) : position.minus(origin());
    }

    /** The loads that it takes: those inside it, and at the free end of a cantilever. */
    public List<Load> carried(BeamAxis axis, List<Load> loads) {
        Real tip = mirrored ? stretch.from() : stretch.to();
        Stream<Load> atTip = cantilever ? LoadTerms.at(loads, tip).stream() : Stream.empty();
        return Stream.concat(LoadTerms.within(axis, loads, stretch).stream(), atTip)
                .toList();
    }

    /** The same element as the table would see a load: a span is turned round for one that reaches only its right end. */
    TableElement facing(Load load) {
        boolean turned = !cantilever
                && load instanceof Load.Distributed
                && load.to().equals(stretch.to())
                && !load.from().equals(stretch.from());
        return turned ? new TableElement(stretch, false, true) : this;
    }

    /** Whether its own bending moves a section: one that is on it, and not at the end that it is measured from. */
    boolean moves(BeamAxis axis, BeamStation station) {
        return stretch.contains(axis, station.piece()) && !station.at().equals(origin());
    }
}
