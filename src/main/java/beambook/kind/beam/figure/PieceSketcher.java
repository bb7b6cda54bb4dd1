package beambook.kind.beam.figure;

import beambook.algebra.Chain;
import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Piecewise;
import beambook.algebra.Real;
import beambook.draw.AxisRoom;
import beambook.draw.Panel;
import beambook.draw.member.MemberLoad;
import beambook.draw.symbol.DimensionLine;
import beambook.kind.beam.model.Beam;
import beambook.kind.beam.model.Load;
import beambook.kind.beam.model.Response;
import beambook.kind.beam.model.Side;
import beambook.kind.beam.model.Support;
import beambook.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Describes pieces of a beam: what a cut leaves, the parts between its hinges, and lengths of it as table cases. */
record PieceSketcher(BeamScene scene) {
    /** No length of a cut piece is drawn as less than this share of its longest. */
    private static final double SHORTEST = 0.45;

    private static final double STUB = 0.13;

    private double place(Real position) {
        return scene.sample().place(position);
    }

    private BeamPanelBuilder builder() {
        return new BeamPanelBuilder(scene, scene.beam().axis());
    }

    Panel cut(CutPlace cut, HingeForce end) {
        Side side = cut.kept() == Side.RIGHT ? Side.LEFT : Side.RIGHT;
        List<LabelledLoad> loads = new ArrayList<>(scene.freeBody());
        loads.removeIf(load -> end.carrier() != side
                && load.load() instanceof Load.Concentrated point
                && point.at().equals(end.at()));
        return cut(cut, loads, end);
    }

    /** The piece runs from the cut to a hinge, or else to the end of the beam. */
    Panel cut(CutPlace cut, List<LabelledLoad> loads, @Nullable HingeForce end) {
        boolean left = cut.kept() != Side.RIGHT;
        Real far = end != null ? end.at() : left ? Real.ZERO : scene.beam().length();
        Real near = left ? cut.from() : cut.to();
        Real at = near.plus((left ? cut.to() : cut.from()).minus(near).times(Real.of(7, 11)));
        Real from = left ? far : at;
        Real to = left ? at : far;
        List<Real> stations = stations(from, to, loads, List.of(near, cut.origin()));
        ToDoubleFunction<Real> placing = spreadOut(stations);
        BeamPanelBuilder sketch = builder().placing(placing);
        Letter intensity = Letter.working(
                scene.letters().intensity().name() + "_" + scene.letters().x().name());
        List<MemberLoad> actions = within(sketch, loads, from, to, position -> true, Expr.symbol(intensity));
        if (end != null) {
            hingeForce(sketch, end, end.upOnLeft() != left).ifPresent(actions::add);
        }
        List<Real> fixed =
                stations.stream().filter(station -> !station.equals(at)).toList();
        sketch.body(sketch.plainBar(from, to), List.of(), innerHinges(from, to), actions, fixed.stream(), null)
                .dimensions(fixed);
        CutPanel.CutFace face = face(sketch, left, name(Response.SHEAR, cut), name(Response.MOMENT, cut));
        BeamPanel piece = sketch.panel(left ? "cut.left" : "cut.right", Text.EMPTY, null, null);
        DimensionLine running = running(cut, stations.contains(cut.origin()), placing);
        List<List<DimensionLine>> tiers = cut.origin().equals(near) || fixed.size() == 1
                ? List.of(Stream.concat(piece.dimensions().stream(), Stream.of(running))
                        .toList())
                : List.of(piece.dimensions(), List.of(running));

        return new CutPanel(piece.description(), piece.bodies().get(0).member(), tiers, face);
    }

    /** A cut just past a load at its point leaves a stub, so that the load stands apart from the internal forces. */
    Panel cutAt(Real at, Side side, Side kept, Expr shear, Expr moment, List<LabelledLoad> loads) {
        boolean left = kept != Side.RIGHT;
        boolean past = side == (left ? Side.RIGHT : Side.LEFT)
                && loads.stream()
                        .anyMatch(load -> load.load() instanceof Load.Concentrated point
                                && point.at().equals(at));
        Real from = left ? Real.ZERO : at;
        Real to = left ? at : scene.beam().length();
        List<Real> stations = stations(from, to, loads, List.of());
        ToDoubleFunction<Real> spread = stations.size() > 1 ? spreadOut(stations) : position -> left ? 0 : 1;
        double stub = past ? STUB : 0;
        BeamPanelBuilder sketch =
                builder().placing(position -> (left ? 0 : stub) + (1 - stub) * spread.applyAsDouble(position));
        List<MemberLoad> actions = within(sketch, loads, from, to, position -> past || !position.equals(at), null);
        sketch.body(BeamPanelBuilder.plainBar(0, 1), List.of(), innerHinges(from, to), actions, stations.stream(), null)
                .dimensions(stations);
        CutPanel.CutFace face = face(
                sketch, left, scene.notation().tidy(shear), scene.notation().tidy(moment));
        BeamPanel piece = sketch.panel(left ? "cut.left" : "cut.right", Text.EMPTY, null, null);
        return new CutPanel(piece.description(), piece.bodies().get(0).member(), List.of(piece.dimensions()), face);
    }

    private CutPanel.CutFace face(BeamPanelBuilder sketch, boolean left, Expr shear, Expr moment) {
        sketch.say(scene.labels()
                .say("cut.face", scene.labels().plain(shear), scene.labels().plain(moment)));
        boolean shearDown = left == (Response.SHEAR.sign(scene.notation().conventions()) > 0);
        return new CutPanel.CutFace(left ? 1 : -1, shear, shearDown, moment);
    }

    /** The coordinate from its origin; if that is not on the piece, what the coordinate leaves of the length. */
    private DimensionLine running(CutPlace cut, boolean originKept, ToDoubleFunction<Real> placing) {
        boolean left = cut.kept() != Side.RIGHT;
        Expr coordinate = Expr.symbol(cut.coordinate());
        if (originKept) {
            double start = placing.applyAsDouble(cut.origin());
            return new DimensionLine(left ? start : 0, left ? 1 : start, Chain.of(coordinate));
        }
        Real origin = scene.asWritten(cut.origin());
        Real whole = left ? origin : scene.asWritten(scene.beam().length()).minus(origin);
        return new DimensionLine(
                0, 1, Chain.of(scene.labels().stated(whole, Dimension.LENGTH).minus(coordinate)));
    }

    Panel half(List<LabelledLoad> loads) {
        Real middle = scene.beam().length().over(2);
        List<Real> stations = stations(Real.ZERO, middle, loads, List.of());
        BeamPanelBuilder sketch = builder().placing(spreadOut(stations));
        List<MemberLoad> actions = within(sketch, loads, Real.ZERO, middle, position -> true, null);
        BeamPanel piece = sketch.body(
                        sketch.plainBar(Real.ZERO, middle),
                        List.of(),
                        innerHinges(Real.ZERO, middle),
                        actions,
                        stations.stream(),
                        null)
                .dimensions(stations)
                .panel("half", Text.EMPTY, null, null);
        return new CutPanel(piece.description(), piece.bodies().get(0).member(), List.of(piece.dimensions()), null);
    }

    /** The pieces stand in one row, to one scale, with gaps between them. */
    Panel apart(List<HingeForce> forces) {
        Beam beam = scene.beam();
        List<HingeForce> hinges = forces.stream()
                .sorted(Comparator.comparingDouble(force -> place(force.at())))
                .toList();
        double gap = Math.min((BeamPainter.PIECE_GAP + 6) / AxisRoom.USUAL.span(), 0.5 / Math.max(1, hinges.size()));
        BeamPanelBuilder sketch = builder();
        for (int i = 0; i <= hinges.size(); i++) {
            HingeForce before = i == 0 ? null : hinges.get(i - 1);
            HingeForce after = i == hinges.size() ? null : hinges.get(i);
            Real from = before == null ? Real.ZERO : before.at();
            Real to = after == null ? beam.length() : after.at();
            double shift = i * gap;
            sketch.placing(position -> shift + place(position) * (1 - hinges.size() * gap));
            Predicate<Real> carried =
                    position -> !(before != null && position.equals(from) && before.carrier() != Side.RIGHT)
                            && !(after != null && position.equals(to) && after.carrier() == Side.RIGHT);
            List<MemberLoad> actions = within(sketch, scene.freeBody(), from, to, carried, null);
            if (before != null) {
                hingeForce(sketch, before, !before.upOnLeft()).ifPresent(actions::add);
            }
            if (after != null) {
                hingeForce(sketch, after, after.upOnLeft()).ifPresent(actions::add);
            }
            List<Real> points = beam.axis()
                    .positions()
                    .subList(beam.axis().index(from), beam.axis().index(to) + 1);
            sketch.body(sketch.bars(beam, from, to, false), List.of(), beam.hinges(), actions, points.stream(), null)
                    .dimensions(points)
                    .numbers(from, to);
        }
        return sketch.panel(scene.beam().hinges().size() == 1 ? "apart-one" : "apart", Text.EMPTY, null, null);
    }

    private Optional<MemberLoad> hingeForce(BeamPanelBuilder sketch, HingeForce force, boolean up) {
        return sketch.action(
                new LabelledLoad(new Load.Force(force.at(), Real.of(up ? 1 : -1)), force.label()),
                true,
                scene.labels()::worked);
    }

    Panel cases(List<CaseSketch> cases) {
        List<CasesPanel.CaseCell> cells = cases.stream().map(this::cell).toList();
        return new CasesPanel(
                String.join(
                        " ",
                        cells.stream().map(cell -> cell.beam().description()).toList()),
                cells);
    }

    private CasesPanel.CaseCell cell(CaseSketch one) {
        List<Real> stations = stations(
                one.from(),
                one.to(),
                one.loads(),
                Stream.concat(
                                one.supports().stream().map(Support::at),
                                one.marks().stream().map(NamedOrdinate::at))
                        .toList());
        BeamPanelBuilder sketch = builder();
        Piecewise bent = one.bent();
        sketch.body(
                sketch.plainBar(one.from(), one.to()),
                one.supports(),
                innerHinges(one.from(), one.to()),
                sketch.actions(one.loads()),
                stations.stream(),
                bent == null ? null : scene.sample().curve(bent));
        return new CasesPanel.CaseCell(
                sketch.dimensions(stations).panel("span", one.title(), null, null),
                one.marks().stream()
                        .map(mark -> new CasesPanel.NamedDeflection(
                                place(mark.at()), scene.notation().tidy(mark.label())))
                        .toList());
    }

    private List<Real> innerHinges(Real from, Real to) {
        return scene.beam().hinges().stream()
                .filter(at -> place(from) < place(at) && place(at) < place(to))
                .toList();
    }

    /** The loads between two places; those at a point only if the piece {@code carries} that point. */
    private List<MemberLoad> within(
            BeamPanelBuilder sketch,
            List<LabelledLoad> loads,
            Real from,
            Real to,
            Predicate<Real> carries,
            @Nullable Expr atCut) {
        List<MemberLoad> actions = new ArrayList<>();
        for (LabelledLoad load : loads) {
            Real at = load.load().from();
            if (load.load() instanceof Load.Distributed) {
                sketch.part(load, from, to, atCut).ifPresent(actions::add);
            } else if (place(from) <= place(at) && place(at) <= place(to) && carries.test(at)) {
                actions.addAll(sketch.actions(List.of(load)));
            }
        }
        return actions;
    }

    /** A piece's ends, and the places on it of the loads and of these others, from left to right. */
    private List<Real> stations(Real from, Real to, List<LabelledLoad> loads, List<Real> others) {
        TreeMap<Double, Real> places = new TreeMap<>();
        Stream.of(
                        Stream.of(from, to),
                        others.stream(),
                        loads.stream()
                                .flatMap(load -> Stream.of(
                                        load.load().from(), load.load().to())))
                .flatMap(some -> some)
                .forEach(at -> places.putIfAbsent(place(at), at));
        return List.copyOf(places.subMap(place(from), true, place(to), true).values());
    }

    /** Lays the stations over the positions from 0 to 1: to scale, except that a short length is drawn longer. */
    private ToDoubleFunction<Real> spreadOut(List<Real> stations) {
        double[] places = stations.stream().mapToDouble(this::place).toArray();
        double longest = IntStream.range(1, places.length)
                .mapToDouble(i -> places[i] - places[i - 1])
                .max()
                .orElseThrow();
        double least = longest * Math.min(1, SHORTEST * Math.max(1, (places.length - 1) / 3.0));
        double[] drawn = new double[places.length];
        for (int i = 1; i < places.length; i++) {
            drawn[i] = drawn[i - 1] + Math.max(least, places[i] - places[i - 1]);
        }
        return position -> {
            double at = place(position);
            int i = 1;
            while (i < places.length - 1 && places[i] < at) {
                i++;
            }
            double share = (at - places[i - 1]) / (places[i] - places[i - 1]);
            return (drawn[i - 1] * (1 - share) + drawn[i] * share) / drawn[places.length - 1];
        };
    }

    private Expr name(Response response, CutPlace cut) {
        return cut.mark().isEmpty()
                ? scene.name(response)
                : Expr.symbol(scene.notation().letter(scene.letters().base(response) + "_" + cut.mark()));
    }
}
