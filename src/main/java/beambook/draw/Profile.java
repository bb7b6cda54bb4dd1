package beambook.draw;

import beambook.beam.Support;
import beambook.explain.figure.BeamPanel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The outline of one body on the page, with its axis at y = 0. */
record Profile(BeamPanel.Body body, Frame frame) {
    static double half(BeamPanel.Bar bar) {
        return 3.5 + 7 * bar.grade();
    }

    /** Half the greatest depth between two positions. */
    double half(double from, double to) {
        double half = 0;
        for (int i = 0; i < body.bars().size(); i++) {
            BeamPanel.Bar bar = body.bars().get(i);
            half = bar.from() <= to && from <= bar.to() ? Math.max(half, half(bar)) : half;
        }
        return half;
    }

    double half(double at) {
        return half(at, at);
    }

    /** -1 at the left end, 1 at the right end and 0 between them. */
    int outward(double at) {
        return at <= body.from() ? -1 : at >= body.to() ? 1 : 0;
    }

    Optional<Support.Type> support(double at) {
        for (int i = 0; i < body.bearings().size(); i++) {
            if (body.bearings().get(i).at() == at) {
                return Optional.of(body.bearings().get(i).type());
            }
        }
        return Optional.empty();
    }

    boolean hasWall(double at) {
        return outward(at) != 0
                && support(at)
                        .filter(type -> type == Support.Type.FIXED || type == Support.Type.GUIDED)
                        .isPresent();
    }

    /** A list of its own for the caller. */
    <T extends BeamPanel.Action> List<T> actions(Class<T> kind) {
        List<T> found = new ArrayList<>();
        for (BeamPanel.Action action : body.actions()) {
            if (kind.isInstance(action)) {
                found.add(kind.cast(action));
            }
        }
        return found;
    }
}
