package beambook.draw.symbol;

import beambook.beam.Support;
import beambook.draw.FigureScale;
import beambook.kind.beam.figure.BeamPanel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The outline of one body on the page, with its axis at y = 0. */
public record MemberOutline(BeamPanel.Body body, FigureScale frame) {
    public static double half(BeamPanel.Bar bar) {
        return 3.5 + 7 * bar.grade();
    }

    /** Half the greatest depth between two positions. */
    public double half(double from, double to) {
        double half = 0;
        for (int i = 0; i < body.bars().size(); i++) {
            BeamPanel.Bar bar = body.bars().get(i);
            half = bar.from() <= to && from <= bar.to() ? Math.max(half, half(bar)) : half;
        }
        return half;
    }

    public double half(double at) {
        return half(at, at);
    }

    /** -1 at the left end, 1 at the right end and 0 between them. */
    public int outward(double at) {
        return at <= body.from() ? -1 : at >= body.to() ? 1 : 0;
    }

    public Optional<Support.Type> support(double at) {
        for (int i = 0; i < body.bearings().size(); i++) {
            if (body.bearings().get(i).at() == at) {
                return Optional.of(body.bearings().get(i).type());
            }
        }
        return Optional.empty();
    }

    public boolean hasWall(double at) {
        return outward(at) != 0
                && support(at)
                        .filter(type -> type == Support.Type.FIXED || type == Support.Type.GUIDED)
                        .isPresent();
    }

    /** A list of its own for the caller. */
    public <T extends BeamPanel.Action> List<T> actions(Class<T> kind) {
        List<T> found = new ArrayList<>();
        for (BeamPanel.Action action : body.actions()) {
            if (kind.isInstance(action)) {
                found.add(kind.cast(action));
            }
        }
        return found;
    }
}
