package beambook.kind.beam.method.energy;

import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Piecewise;
import beambook.algebra.Polynomial;
import beambook.algebra.Real;
import beambook.draw.Panel;
import beambook.kind.beam.figure.LabelledLoad;
import beambook.kind.beam.figure.NamedOrdinate;
import beambook.kind.beam.model.BeamAxis;
import beambook.kind.beam.model.Load;
import beambook.kind.beam.working.BeamWork;
import beambook.text.Text;
import java.util.List;
import java.util.stream.Stream;

/** Draws states. A running section is drawn in the middle of its piece. */
public record StateFigures(BeamWork work, BeamAxis axis) {
    /** A value with all unknowns put in, and a running section placed. */
    public Real drawn(Real value) {
        Real resolved = work.sheet().resolve(value);
        if (axis.last() == work.axis().last()) {
            return resolved;
        }
        for (int i = 1; i < axis.last(); i++) {
            Real at = axis.position(i);
            if (at.mentions(letter -> letter.role() == Letter.Role.COORDINATE)) {
                resolved = resolved.substitute(
                        at.letters().first(),
                        axis.position(i - 1).plus(axis.position(i + 1)).over(2));
            }
        }
        return resolved;
    }

    /** The system under a state's loads. */
    public Panel beam(LoadState state, boolean dimensions) {
        return work.sketcher()
                .beam(
                        Text.EMPTY,
                        state.system()
                                .beam()
                                .withAxis(state.axis())
                                .withLoads(List.of())
                                .map(this::drawn),
                        state.drawn().stream()
                                .map(load -> new LabelledLoad(
                                        load.load().map(this::drawn, this::drawn), load.label(), load.side()))
                                .toList(),
                        dimensions);
    }

    /** A state's diagram, with only the ordinates that the steps work out. */
    public Panel diagram(LoadState state, List<NamedOrdinate> marks) {
        return work.sketcher()
                .ordinates(
                        Expr.symbol(state.name()), curve(state), state.letters().ordinate(), marks);
    }

    private Piecewise curve(LoadState state) {
        List<Real> points = state.axis()
                .sorted(Stream.of(
                                Stream.of(Real.ZERO, axis.length()),
                                work.beam().steps().stream(),
                                state.parts().stream()
                                        .flatMap(part -> state.balance(part).breaks()))
                        .flatMap(some -> some));
        List<Polynomial> pieces = points.subList(0, points.size() - 1).stream()
                .map(from -> state.moment(state.axis().index(from)).map(this::drawn))
                .toList();
        return new Piecewise(points.stream().map(this::drawn).toList(), pieces);
    }

    /** A continuous beam's spans as simple beams under some loads that lie within them, and their diagram. */
    public static List<Panel> ofSpans(BeamWork work, List<Load> loads) {
        LoadState state = LoadState.ofSpans(work, loads);
        StateFigures figures = new StateFigures(work, work.axis());
        return List.of(
                figures.beam(state, false),
                work.sketcher().diagram(Expr.symbol(state.name()), figures.curve(state), Dimension.MOMENT, List.of()));
    }
}
