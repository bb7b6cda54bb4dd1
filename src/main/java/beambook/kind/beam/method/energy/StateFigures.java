package beambook.kind.beam.method.energy;

import static beambook.algebra.Expr.symbol;

import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.Piecewise;
import beambook.algebra.Polynomial;
import beambook.algebra.Real;
import beambook.draw.Panel;
import beambook.kind.beam.figure.LabelledLoad;
import beambook.kind.beam.figure.NamedOrdinate;
import beambook.kind.beam.model.Beam;
import beambook.kind.beam.model.BeamAxis;
import beambook.kind.beam.working.BeamWork;
import beambook.text.Text;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Draws states. A running section is drawn in the middle of its piece. */
public record StateFigures(BeamWork work, BeamAxis axis) {
    /** A value with all unknowns put in, and a running section placed. */
    public Real drawn(Real value) {
        Real resolved = work.sheet().resolve(value);
        for (int i = 1; i < axis.last(); i++) {
            Real at = axis.position(i);
            if (!work.axis().contains(at)) {
                resolved = resolved.substitute(
                        at.letters().first(),
                        axis.position(i - 1).plus(axis.position(i + 1)).over(2));
            }
        }
        return resolved;
    }

    /** The loaded beam; its loads carry the given label, or their sizes. */
    public Panel beam(LoadState state, Text title, @Nullable Expr label) {
        Beam beam = state.beam().map(this::drawn);
        return work.sketcher()
                .beam(
                        title,
                        beam,
                        beam.loads().stream()
                                .map(load -> new LabelledLoad(load, label))
                                .toList(),
                        false);
    }

    public Panel diagram(LoadState state, Dimension dimension, List<NamedOrdinate> marks) {
        List<Real> points = new ArrayList<>(List.of(Real.ZERO));
        List<Polynomial> pieces = new ArrayList<>();
        state.moments().forEach((stretch, function) -> {
            points.add(drawn(stretch.to()));
            pieces.add(Polynomial.in(work.x(), drawn(function.real())));
        });
        return work.sketcher().diagram(symbol(state.name()), new Piecewise(points, pieces), dimension, marks);
    }
}
