package beambook.kind.beam.working;

import beambook.algebra.Real;
import beambook.algebra.Sign;
import beambook.kind.beam.model.Beam;
import beambook.kind.beam.model.BeamSymmetry;
import beambook.kind.beam.task.BeamQuery;
import beambook.problem.Query;
import java.util.Optional;

/** A determinate beam that is its own mirror image. Its tangent is level at the middle, so its left half tells all. */
public record SymmetricHalf(BeamWork work) {
    /** Empty unless the beam is symmetric, and each point asked for on its right half has a named twin on the left. */
    public static Optional<SymmetricHalf> of(BeamWork work) {
        Beam beam = work.beam();
        SymmetricHalf half = new SymmetricHalf(work);
        boolean fits = beam.indeterminacy() == 0
                && beam.supports().size() == 2
                && beam.hinges().isEmpty()
                && beam.hasRigidSupports()
                && work.asked().stream().noneMatch(Query::isFunction)
                && BeamSymmetry.holds(beam)
                && beam.axis().positions().stream().allMatch(at -> half.side(at) != Sign.OPEN)
                && work.asked().stream()
                        .allMatch(query -> !(query instanceof BeamQuery.ValueAt value)
                                || !half.isOnTheRight(value.at())
                                || beam.axis().contains(half.twin(value.at())));
        return fits ? Optional.of(half) : Optional.empty();
    }

    private Sign side(Real at) {
        return work.notation().known().compare(at.times(2), work.beam().length());
    }

    public boolean isOnTheLeft(Real at) {
        return side(at) == Sign.NEGATIVE;
    }

    public boolean isOnTheRight(Real at) {
        return side(at) == Sign.POSITIVE;
    }

    /** The mirror image of a position. */
    public Real twin(Real at) {
        return work.beam().length().minus(at);
    }

    /** The section at the middle, as the end of the left half. */
    public CurvePoint middle() {
        Real at = work.beam().length().over(2);
        int piece =
                (int) work.axis().positions().stream().filter(this::isOnTheLeft).count() - 1;
        return new CurvePoint(
                new BeamStation(at, piece, null),
                work.axis().contains(at) ? work.axis().name(at) : CurvePoint.freeName(work, CurvePoint.MIDDLE_NAMES));
    }
}
