package beambook.kind.beam.method.energy;

import beambook.algebra.Chain;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.explain.Sheet;
import beambook.kind.beam.figure.CutPlace;
import beambook.kind.beam.model.BeamAxis;
import beambook.kind.beam.model.Response;
import beambook.kind.beam.model.Side;
import beambook.kind.beam.statics.Segment;
import beambook.kind.beam.working.BeamCut;
import beambook.kind.beam.working.BeamStation;
import beambook.kind.beam.working.BeamStretch;
import beambook.kind.beam.working.BeamWork;
import beambook.text.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** Writes the bending moment of a state on each segment, in coordinates that keep the integrals short. */
public final class MomentFormulas {
    private final BeamWork work;
    private final Sheet sheet;

    public MomentFormulas(BeamWork work) {
        this.work = work;
        this.sheet = work.sheet();
    }

    /** Gives each stretch a coordinate of its own, which runs from the end with the fewer loads of a state. */
    public List<Segment> segments(LoadState state, List<BeamStretch> stretches) {
        List<Segment> segments = new ArrayList<>();
        for (BeamStretch stretch : stretches) {
            BeamStation station = BeamStation.running(work.x(), stretch.piece(state.axis()));
            boolean left = state.part(station.piece())
                    .map(part ->
                            part.keepsLeft(state.axis(), state.balance(part).freeBody(), station))
                    .orElse(true);
            segments.add(new Segment(work.names(), stretch, segments.size() + 1, left, true));
        }
        return segments;
    }

    /** A state's moment on a stretch, in the coordinate of a segment that holds it. */
    public static Real on(LoadState state, BeamAxis axis, BeamStretch stretch, Segment segment) {
        return state.moment(axis, stretch).at(segment.position());
    }

    /** Writes the reactions that are needed, and then each segment's formula, beside its cut if that can be drawn. */
    public void write(LoadState state, List<Segment> segments, Function<Segment, Letter> name, Consumer<Segment> more) {
        for (SystemPart part : state.parts()) {
            StateSteps steps = new StateSteps(work, state, part);
            List<Segment> own = segments.stream()
                    .filter(segment -> part.stretch()
                            .contains(state.axis(), segment.stretch().piece(state.axis())))
                    .toList();
            steps.write(own.stream().map(segment -> steps.cut(segment).moment()).toList(), () -> {
                for (Segment segment : own) {
                    Runnable writing = () -> formula(state, segment, name.apply(segment), steps.cut(segment), more);
                    if (state.system().parts().size() == 1
                            && state.axis().positions().stream().noneMatch(MomentFormulas::isRunning)) {
                        CutPlace place = new CutPlace(
                                segment.stretch().from(),
                                segment.stretch().to(),
                                segment.fromLeft() ? Side.LEFT : Side.RIGHT,
                                segment.coordinate(),
                                segment.origin());
                        sheet.beside(() -> work.sketcher().cut(place, steps.drawn()), writing);
                    } else {
                        writing.run();
                    }
                }
            });
        }
    }

    private static boolean isRunning(Real position) {
        return position.mentions(letter -> letter.role() == Letter.Role.COORDINATE);
    }

    private void formula(LoadState state, Segment segment, Letter name, BeamCut cut, Consumer<Segment> more) {
        work.sayUnits();
        introduce(state.axis(), segment.stretch(), segment);
        sheet.where(Map.of(name, on(state, state.axis(), segment.stretch(), segment)), () -> {
            sheet.show(sheet.working(Expr.call(name, segment.coordinate()), cut.moment()));
            more.accept(segment);
            return name;
        });
    }

    private void introduce(BeamAxis axis, BeamStretch stretch, Segment segment) {
        sheet.say(
                "energy.on",
                stretch.label(axis),
                range(stretch, segment),
                axis.points().get(axis.index(segment.origin())));
    }

    private Text range(BeamStretch stretch, Segment segment) {
        List<Real> limits = limits(stretch, segment);
        return work.notation().range(limits.get(0), segment.coordinate(), limits.get(1));
    }

    /** A segment's coordinate at the two ends of a stretch, the smaller first. */
    static List<Real> limits(BeamStretch stretch, Segment segment) {
        Real from = segment.local(stretch.from());
        Real to = segment.local(stretch.to());
        return segment.direction() > 0 ? List.of(from, to) : List.of(to, from);
    }

    /** Lists a unit state's straight lines, in coordinates that the page has already. */
    void list(LoadState unit, Map<BeamStretch, Segment> stretches) {
        List<List<Text>> rows = new ArrayList<>();
        for (SystemPart part : unit.parts()) {
            StateSteps steps = new StateSteps(work, unit, part);
            Map<BeamStretch, Expr> formulas = new LinkedHashMap<>();
            stretches.forEach((stretch, segment) -> {
                if (part.stretch().contains(unit.axis(), stretch.piece(unit.axis()))) {
                    formulas.put(stretch, steps.cut(segment, stretch).moment());
                }
            });
            steps.write(
                    List.copyOf(formulas.values()),
                    () -> formulas.forEach((stretch, formula) -> {
                        Segment segment = Objects.requireNonNull(stretches.get(stretch));
                        Text line = sheet.where(
                                Map.of(unit.name(), on(unit, unit.axis(), stretch, segment)),
                                () -> sheet.cell(sheet.working(Expr.symbol(unit.name()), formula)));
                        Text label = sheet.cell(stretch.label(unit.axis()));
                        boolean numbered = segment.own() && sheet.has(segment.function(Response.MOMENT));
                        rows.add(List.of(
                                numbered ? sheet.text("energy.numbered", segment.name(), label) : label,
                                range(stretch, segment),
                                line));
                    }));
        }
        if (rows.size() == 1) {
            sheet.say("energy.unit-line", rows.get(0).toArray());
        } else if (!rows.isEmpty()) {
            sheet.table(
                    Stream.of("sections.stretch", "energy.column.range", "answer.moment")
                            .map(sheet::text)
                            .toList(),
                    rows);
        }
    }

    /** Names the coordinate of a segment that a state leaves straight. */
    void unloaded(LoadState state, Segment segment) {
        introduce(state.axis(), segment.stretch(), segment);
        sheet.where(Map.of(state.name(), Real.ZERO), () -> {
            sheet.add("energy.nothing", Chain.of(Expr.symbol(state.name()), Expr.ZERO));
            return segment;
        });
    }
}
