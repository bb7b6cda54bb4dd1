package beambook.kind.beam.model;

import beambook.algebra.Real;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Tells from a beam's statement whether it is its own mirror image. */
public final class BeamSymmetry {
    private BeamSymmetry() {}

    /** Whether its supports, hinges, stiffness and loads are all symmetric about its middle. A pin mirrors a roller. */
    public static boolean holds(Beam beam) {
        Real length = beam.length();
        return isClosed(
                        beam.supports().stream()
                                .map(support -> placed(support, support.at()))
                                .toList(),
                        support -> placed(support, length.minus(support.at())))
                && isClosed(beam.hinges(), length::minus)
                && isClosed(
                        beam.segments(),
                        part -> new StiffnessSegment(
                                length.minus(part.to()), length.minus(part.from()), part.stiffness()))
                && isClosed(beam.loads(), load -> mirrored(load, length));
    }

    private static <T> boolean isClosed(List<T> parts, UnaryOperator<T> mirror) {
        List<T> unmatched = new ArrayList<>(parts);
        return parts.stream().map(mirror).allMatch(unmatched::remove);
    }

    private static Support placed(Support support, Real at) {
        Support.Type type = support.type() == Support.Type.PIN ? Support.Type.ROLLER : support.type();
        return new Support(at, type, support.settlement(), support.stiffness(), support.rotationalStiffness());
    }

    private static Load mirrored(Load load, Real length) {
        if (load instanceof Load.Distributed spread) {
            return spread.reversed(length.minus(spread.to()), length.minus(spread.from()));
        }
        return load.map(length::minus, size -> load instanceof Load.Couple ? size.negate() : size);
    }
}
