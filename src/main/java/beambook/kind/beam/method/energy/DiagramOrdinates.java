package beambook.kind.beam.method.energy;

import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Polynomial;
import beambook.algebra.Real;
import beambook.explain.Sheet;
import beambook.kind.beam.figure.NamedOrdinate;
import beambook.kind.beam.model.BeamAxis;
import beambook.kind.beam.model.Load;
import beambook.kind.beam.model.Response;
import beambook.kind.beam.model.Side;
import beambook.kind.beam.model.Support;
import beambook.kind.beam.statics.BeamStatics;
import beambook.kind.beam.working.BeamStation;
import beambook.kind.beam.working.BeamStretch;
import beambook.kind.beam.working.BeamWork;
import beambook.kind.beam.working.LoadTerms;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Works out the ordinates by which diagrams are drawn and multiplied, each once. */
final class DiagramOrdinates {
    private final BeamWork work;
    private final Sheet sheet;

    /** The ordinates at the middles of curved stretches, by the state that they belong to. */
    private final Map<LoadState, Map<BeamStretch, Real>> middles = new HashMap<>();

    private final Set<BeamStretch> risen = new HashSet<>();

    DiagramOrdinates(BeamWork work) {
        this.work = work;
        this.sheet = work.sheet();
    }

    /** The ends of some stretches where a state's moment is not zero; one where it does not jump counts once. */
    private static List<BeamStation> ends(LoadState state, BeamAxis axis, List<BeamStretch> stretches) {
        Map<List<Real>, BeamStation> ends = new LinkedHashMap<>();
        for (BeamStretch stretch : stretches) {
            for (Real end : List.of(stretch.from(), stretch.to())) {
                Real value = state.moment(axis, stretch).at(end);
                if (!value.isZero() && state.axis().contains(end)) {
                    ends.putIfAbsent(
                            List.of(end, value),
                            BeamStation.at(state.axis(), end, end.equals(stretch.from()) ? Side.RIGHT : Side.LEFT));
                }
            }
        }
        return List.copyOf(ends.values());
    }

    /** Those of the real beam that the page lacks, in a step of their own; tells whether there were any. */
    boolean real(LoadState real, List<StateOverlap> overlaps) {
        BeamStatics statics = new BeamStatics(work);
        List<BeamStation> lacking = overlaps.stream()
                .flatMap(overlap -> ends(real, overlap.axis(), overlap.stretches()).stream())
                .filter(station -> !sheet.has(work.names().at(Response.MOMENT, station)))
                .map(this::fromFreeEnd)
                .distinct()
                .sorted(Comparator.comparingInt(
                        station -> station.piece() + work.axis().index(station.at())))
                .toList();
        if (!lacking.isEmpty()) {
            if (work.beam().supports().size() > 1) {
                statics.reactions();
            }
            sheet.step("energy.real-title");
            work.sayUnits();
            sheet.say(
                    lacking.size() == 1 ? "energy.real-one" : "energy.real",
                    work.point(lacking.get(0).at()));
            lacking.forEach(station -> statics.value(Response.MOMENT, station));
        }
        return !lacking.isEmpty();
    }

    /** The real ordinate under a unit load that stands between two points of the beam. */
    void underProbe(LoadState real, StateOverlap overlap) {
        for (BeamStretch stretch : overlap.stretches()) {
            Real at = stretch.to();
            if (!real.axis().contains(at)) {
                BeamStatics statics = new BeamStatics(work);
                BeamStation station = new BeamStation(at, stretch.piece(overlap.axis()), null);
                Expr formula = statics.momentBetweenPoints(station);
                sheet.say("energy.under-probe");
                show(
                        real,
                        real.letters().at(overlap.axis().name(at), ""),
                        real.moment(overlap.axis(), stretch).at(at),
                        formula);
            }
        }
    }

    /** Those of a primary system's state. A unit couple's own ordinate needs no line. */
    void write(LoadState state, List<BeamStretch> stretches) {
        List<BeamStation> all = ends(state, state.axis(), stretches);
        for (SystemPart part : state.parts()) {
            StateSteps steps = new StateSteps(work, state, part);
            List<BeamStation> own = all.stream()
                    .filter(station -> part.stretch().contains(state.axis(), station.piece()))
                    .map(station -> fromOverhang(state, part, station))
                    .filter(station -> !state.letters().ordinate().equals(Dimension.NONE)
                            || !value(state, station).pow(2).equals(Real.ONE))
                    .toList();
            steps.write(own.stream().map(station -> steps.cut(station).moment()).toList(), () -> {
                if (!own.isEmpty()) {
                    work.sayUnits();
                    sheet.say(
                            own.size() == 1 ? "energy.ordinate" : "energy.ordinates",
                            state.name(),
                            own.stream()
                                    .map(station -> state.axis()
                                            .points()
                                            .get(state.axis().index(station.at())))
                                    .distinct()
                                    .toList());
                }
                own.forEach(
                        station -> show(state, letter(state, station), value(state, station), steps.ordinate(station)));
            });
        }
    }

    private static Real value(LoadState state, BeamStation station) {
        return state.moment(station.piece()).at(station.at());
    }

    private Letter letter(LoadState state, BeamStation station) {
        BeamAxis axis = state.axis();
        int point = axis.index(station.at());
        boolean jumps = !axis.isEnd(station.at())
                && !state.moment(point - 1)
                        .at(station.at())
                        .agrees(state.moment(point).at(station.at()));
        String side = station.side(axis) == Side.LEFT ? "common.left" : "common.right";
        return state.letters()
                .at(axis.name(station.at()), jumps ? work.notation().messages().words(side) : "");
    }

    private void show(LoadState state, Letter letter, Real value, Expr formula) {
        sheet.where(Map.of(letter, value), () -> {
            StateSteps.showOnce(
                    work, StateSteps.line(work, letter, state.letters().ordinate(), formula));
            return letter;
        });
    }

    /** The ordinate at the middle of a parabola: the mean of its ends, and the rise that its load adds. */
    void middle(LoadState state, BeamAxis axis, BeamStretch stretch) {
        Polynomial moment = state.moment(axis, stretch);
        Real value = moment.at(stretch.from().plus(stretch.to()).over(2));
        if (middles.computeIfAbsent(state, first -> new LinkedHashMap<>()).putIfAbsent(stretch, value) != null) {
            return;
        }
        Expr mean = Expr.signed(moment.at(stretch.from()))
                .plus(Expr.signed(moment.at(stretch.to())))
                .over(Expr.whole(2));
        work.sayUnits();
        sheet.say("energy.middle", stretch.label(axis));
        boolean only = work.beam().loads().stream()
                .filter(Load.Distributed.class::isInstance)
                .allMatch(load -> stretch.equals(new BeamStretch(load.from(), load.to())));
        String mark = work.notation().messages().words("energy.middle-mark");
        Letter letter = state.letters().at(only ? mark : mark + "," + stretch.name(axis), "");
        show(state, letter, value, mean.plus(bulge(moment, axis, stretch)));
    }

    /** The height of a parabola over its chord. */
    void rise(LoadState state, BeamAxis axis, BeamStretch stretch) {
        if (risen.add(stretch)) {
            Expr bulge = bulge(state.moment(axis, stretch), axis, stretch);
            work.sayUnits();
            sheet.say("energy.rise", stretch.label(axis));
            show(state, work.notation().letter("f_" + stretch.name(axis), Dimension.MOMENT), sheet.value(bulge), bulge);
        }
    }

    private Expr bulge(Polynomial moment, BeamAxis axis, BeamStretch stretch) {
        Real down = moment.coefficient(2).times(-2);
        Expr intensity = work.beam().loads().stream()
                .filter(load -> load instanceof Load.Distributed spread
                        && spread.isUniform()
                        && spread.start().equals(down.negate()))
                .findFirst()
                .map(load -> work.size(load).negate())
                .orElse(Expr.signed(down));
        Expr length = axis.equals(work.axis())
                ? work.length(stretch.from(), stretch.to())
                : LoadTerms.distance(stretch.from(), stretch.to());
        return intensity.times(length.pow(2)).over(Expr.whole(8));
    }

    List<NamedOrdinate> marks(LoadState state) {
        List<NamedOrdinate> marks = new ArrayList<>();
        middles.getOrDefault(state, Map.of()).forEach((stretch, value) -> {
            Real at = stretch.from().plus(stretch.to()).over(2);

            if (!at.mentions(letter -> letter.role() == Letter.Role.COORDINATE)) {
                marks.add(new NamedOrdinate(at, value, Expr.of(value)));
            }
        });
        return marks;
    }

    /** The moment over an outer support comes most easily from its overhang. */
    private BeamStation fromFreeEnd(BeamStation station) {
        List<Support> supports = work.beam().supports();
        boolean last = supports.get(supports.size() - 1).at().equals(station.at());
        return work.beam().canJump(Response.MOMENT, station.at())
                ? station
                : BeamStation.at(work.axis(), station.at(), last ? Side.RIGHT : Side.LEFT);
    }

    /** The same for a state, which then needs no reaction. */
    private static BeamStation fromOverhang(LoadState state, SystemPart part, BeamStation station) {
        Real at = station.at();
        boolean last = part.kept().get(part.kept().size() - 1).at().equals(at);
        if (at.equals(part.stretch().from())
                || at.equals(part.stretch().to())
                || !(last || part.kept().get(0).at().equals(at))) {
            return station;
        }
        BeamStation outer = BeamStation.at(state.axis(), at, last ? Side.RIGHT : Side.LEFT);
        return !part.isCantilever() && value(state, outer).equals(value(state, station)) ? outer : station;
    }

    /** The middle of a sloping line needs no working, but Simpson's formula reads it off the diagram. */
    void markMiddle(LoadState state, BeamAxis axis, BeamStretch stretch) {
        Polynomial line = state.moment(axis, stretch);
        Real value = line.at(stretch.from().plus(stretch.to()).over(2));
        if (line.degree() == 1 && !value.isZero()) {
            middles.computeIfAbsent(state, first -> new LinkedHashMap<>()).putIfAbsent(stretch, value);
        }
    }
}
