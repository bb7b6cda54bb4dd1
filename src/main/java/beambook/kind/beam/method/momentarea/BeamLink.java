package beambook.kind.beam.method.momentarea;

import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.kind.beam.model.Beam;
import beambook.kind.beam.model.BeamAxis;
import beambook.kind.beam.model.Side;
import beambook.kind.beam.model.Support;
import beambook.kind.beam.working.BeamStretch;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The beam between neighbouring supports, hinges or ends. Its diagram is drawn from one end, where the figures have
 * their tips, about the other.
 *
 * @param overhang whether the end that it is drawn from is free
 */
record BeamLink(BeamStretch stretch, boolean fromLeft, boolean overhang) {
    static List<BeamLink> of(Beam beam) {
        Stream<Real> nodes = Stream.of(
                        Stream.of(Real.ZERO, beam.length()),
                        beam.supports().stream().map(Support::at),
                        beam.hinges().stream())
                .flatMap(Function.identity());
        return BeamStretch.between(beam.axis(), nodes).stream()
                .map(stretch -> {
                    int left = simplicity(beam, stretch.from());
                    int right = simplicity(beam, stretch.to());
                    return new BeamLink(stretch, left >= right, Math.max(left, right) == FREE);
                })
                .toList();
    }

    private static final int FREE = 3;

    /** The simpler an end, the fewer figures start from it. */
    private static int simplicity(Beam beam, Real node) {
        Optional<Support> support = beam.supportAt(node);
        if (beam.hinges().contains(node)) {
            return 1;
        }
        if (!beam.axis().isEnd(node) || support.filter(Support::holdsSlope).isPresent()) {
            return 0;
        }
        return support.isEmpty() ? FREE : 2;
    }

    Real origin() {
        return fromLeft ? stretch.from() : stretch.to();
    }

    Real base() {
        return fromLeft ? stretch.to() : stretch.from();
    }

    Real otherEnd(Real end) {
        return end.equals(stretch.from()) ? stretch.to() : stretch.from();
    }

    /** The side of one of its ends that it lies on. */
    Side sideAt(Real end) {
        return end.equals(stretch.from()) ? Side.RIGHT : Side.LEFT;
    }

    /** The distance between two of its sections, the second being nearer its base. A place still to be found stays apart. */
    Expr distance(Real first, Real second) {
        Real from = fromLeft ? first : second;
        Real to = fromLeft ? second : first;
        return !from.equals(to) && (isSought(from) || isSought(to))
                ? Expr.length(to).minus(Expr.length(from))
                : Expr.length(to.minus(from));
    }

    static boolean isSought(Real position) {
        return position.mentions(letter -> letter.role() != Letter.Role.AUTHOR);
    }

    /** Whether a point of the axis is on it, or at one of its ends. */
    boolean holds(BeamAxis axis, Real point) {
        return !axis.isBefore(point, stretch.from()) && !axis.isBefore(stretch.to(), point);
    }
}
