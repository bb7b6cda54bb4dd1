package beambook.kind.beam.method.conjugatebeam;

import beambook.algebra.Chain;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Polynomial;
import beambook.algebra.Real;
import beambook.explain.Sheet;
import beambook.kind.beam.model.Response;
import beambook.kind.beam.model.Side;
import beambook.kind.beam.working.BeamStation;
import beambook.kind.beam.working.BeamStretch;
import beambook.kind.beam.working.BeamWork;
import beambook.kind.beam.working.CurvePoint;
import beambook.kind.beam.working.CurveTerm;
import beambook.kind.beam.working.DisplacementFormula;
import beambook.kind.beam.working.DisplacementWriter;
import beambook.kind.beam.working.WantedDisplacement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The statics of the conjugate beam, part by part between its hinges. A force is found only if a result needs it. */
final class ConjugateStatics implements DisplacementWriter {
    private final ConjugateBeam conjugate;
    private final ElasticLoad load;
    private final BeamWork work;
    private final Sheet sheet;
    private final List<BeamStretch> parts;

    /** The part whose equilibrium gives each unknown force. */
    private final Map<Letter, BeamStretch> sources = new HashMap<>();

    private final Set<CurvePoint> opened = new HashSet<>();

    /**
     * A force on a part.
     *
     * @param up 1 if the letter is positive upward on that part, and otherwise -1
     * @param over the stretch that it is spread over, which for a reaction is a point
     */
    private record Push(Letter letter, int up, Real at, BeamStretch over) {
        Push(Letter letter, int up, Real at) {
            this(letter, up, at, new BeamStretch(at, at));
        }
    }

    /** The forces on one side of a section. */
    private record FreeBody(boolean left, List<Push> forces) {}

    ConjugateStatics(ConjugateBeam conjugate, ElasticLoad load) {
        this.conjugate = conjugate;
        this.load = load;
        this.work = conjugate.work();
        this.sheet = work.sheet();
        this.parts = BeamStretch.between(
                work.axis(), Stream.concat(Stream.of(Real.ZERO, work.beam().length()), conjugate.hinges().stream()));
        for (int round = 0; round < parts.size(); round++) {
            for (BeamStretch part : parts) {
                List<Letter> open = supports(part).stream()
                        .map(Push::letter)
                        .filter(letter -> !sources.containsKey(letter))
                        .toList();
                if (open.size() == 2 && !conjugate.hasWall(part.from()) && !conjugate.hasWall(part.to())) {
                    open.forEach(letter -> sources.put(letter, part));
                }
            }
        }
    }

    @Override
    public BeamWork work() {
        return work;
    }

    private CurvePoint point(Real at, Side side) {
        return CurvePoint.of(work, BeamStation.at(work.axis(), at, side));
    }

    /** The reactions on a part and the shears at its hinges. A wall's forces are never needed. */
    private List<Push> supports(BeamStretch part) {
        List<Push> forces = new ArrayList<>();
        for (int i = work.axis().index(part.from()); i <= work.axis().index(part.to()); i++) {
            Real at = work.axis().position(i);
            boolean first = at.equals(part.from());
            if (conjugate.hinges().contains(at)) {
                forces.add(new Push(
                        conjugate.force(Response.SLOPE, point(at, first ? Side.RIGHT : Side.LEFT)),
                        first ? 1 : -1,
                        at));
            } else if (conjugate.hasProp(at)) {
                forces.add(new Push(conjugate.reaction(at), 1, at));
            }
        }
        return forces;
    }

    private List<Push> forces(BeamStretch part) {
        Stream<Push> areas = load.resultants().stream()
                .filter(one -> load.reaches(part.from(), one.stretch().from())
                        && load.reaches(one.stretch().to(), part.to()))
                .map(one -> new Push(one.letter(), work.sign(), one.centroid(), one.stretch()));
        return Stream.concat(supports(part).stream(), areas).toList();
    }

    /** The step with the forces that the wanted values need. */
    void reactions() {
        sheet.step("conjugate.reactions-title");
        for (WantedDisplacement wanted : WantedDisplacement.of(work)) {
            if (wanted.station().isRunning()) {
                Stream.of(Response.SLOPE, Response.DEFLECTION)
                        .forEach(response -> require(response, anchor(wanted.point())));
            } else if (!sheet.knows(wanted.point().letter(work, wanted.response()))) {
                require(wanted.response(), wanted.point());
            }
        }
    }

    private void require(Response response, CurvePoint point) {
        Letter letter = conjugate.force(response, point);
        if (sources.containsKey(letter)) {
            find(letter);
        } else {
            freeBody(response, point).forces().forEach(force -> find(force.letter()));
        }
    }

    /** Takes moments about the other unknown of the part. */
    private void find(Letter unknown) {
        BeamStretch part = sources.get(unknown);
        if (part == null || sheet.has(unknown)) {
            return;
        }
        Map<Boolean, List<Push>> owned = forces(part).stream()
                .collect(Collectors.partitioningBy(force -> part.equals(sources.get(force.letter()))));
        List<Push> pair = Objects.requireNonNull(owned.get(true));
        List<Push> others = Objects.requireNonNull(owned.get(false));
        others.forEach(force -> find(force.letter()));
        Push sought = pair.get(pair.get(0).letter().equals(unknown) ? 0 : 1);
        Real pole = pair.get(pair.get(0).letter().equals(unknown) ? 1 : 0).at();
        // The areas are written with plus signs, and whatever sign they share goes in front.
        int turn = work.sign() * side(sought.at(), pole);
        Expr moments = Expr.sum(others.stream()
                .map(force -> moment(force, pole).times(turn * side(force.at(), pole)))
                .toList());
        boolean reaction = unknown.equals(conjugate.reaction(sought.at()));
        sheet.say(
                reaction ? "conjugate.reaction" : "conjugate.hinge-shear",
                parts.size() == 1
                        ? sheet.text("conjugate.about", work.point(pole))
                        : sheet.text("conjugate.part-about", work.point(pole), part.label(work.axis())),
                work.point(sought.at()));
        sheet.define(unknown, moments.over(distance(sought.at(), pole)).times(-sought.up() * work.sign()));
    }

    private int side(Real at, Real pole) {
        return load.reaches(at, pole) ? -1 : 1;
    }

    private Expr distance(Real at, Real pole) {
        return Expr.length(at.minus(pole).times(side(at, pole)));
    }

    private Expr moment(Push force, Real pole) {
        return Expr.symbol(force.letter()).times(distance(force.at(), pole)).times(force.up());
    }

    /** The side of a section that has no wall, and takes less work. */
    private FreeBody freeBody(Response response, CurvePoint point) {
        BeamStation station = point.station();
        BeamStretch part = parts.stream()
                .filter(one -> one.contains(work.axis(), station.piece()))
                .findFirst()
                .orElseThrow();
        Predicate<Push> onTheLeft = force -> force.over().length().isZero()
                ? station.isPast(work.axis(), force.at())
                : load.reaches(force.over().to(), station.at());
        return Stream.of(true, false)
                .filter(left -> !conjugate.hasWall(left ? part.from() : part.to()))
                .map(left -> new FreeBody(
                        left,
                        forces(part).stream()
                                .filter(force -> onTheLeft.test(force) == left)
                                .filter(force -> response == Response.SLOPE
                                        || !force.at().equals(station.at()))
                                .toList()))
                .min(Comparator.comparingInt(body -> body.forces().stream()
                        .mapToInt(force ->
                                sheet.has(force.letter()) ? 1 : forces(part).size())
                        .sum()))
                .orElseThrow();
    }

    private Expr sum(Response response, FreeBody body, Real at) {
        return Expr.sum(body.forces().stream()
                .map(force -> response == Response.SLOPE
                        ? Expr.symbol(force.letter()).times(force.up() * (body.left() ? 1 : -1))
                        : moment(force, at))
                .toList());
    }

    /** The conjugate shear or moment at a cut, derived unless it is there already, is zero or is a reaction. */
    private Expr value(Response response, CurvePoint point) {
        require(response, point);
        Letter letter = conjugate.force(response, point);
        if (!sheet.has(letter)) {
            FreeBody body = freeBody(response, point);
            Expr total = sum(response, body, point.station().at());
            if (body.forces().isEmpty()
                    || conjugate.isProppedEnd(point.station().at())) {
                return total;
            }
            sheet.add(
                    response == Response.SLOPE ? "conjugate.shear" : "conjugate.moment",
                    point.label(),
                    sheet.text(body.left() ? "conjugate.from-left" : "conjugate.from-right"));
            sheet.define(letter, total);
        }
        return Expr.symbol(letter);
    }

    /** The start of the segment that a running section is on. */
    private CurvePoint anchor(CurvePoint running) {
        return point(
                BeamStretch.ofBending(work.beam(), running.station().piece()).from(), Side.RIGHT);
    }

    @Override
    public DisplacementFormula formula(Response response, CurvePoint point) {
        if (point.station().isRunning()) {
            return running(response, point);
        }
        Expr force = value(response, point);
        boolean reaction = conjugate.isProppedEnd(point.station().at());
        sheet.add(
                response == Response.DEFLECTION
                        ? "conjugate.deflection"
                        : reaction ? "conjugate.end-slope" : "conjugate.slope");
        return DisplacementFormula.of(
                force.over(conjugate.scale().equals(Real.ONE) ? Expr.ONE : Expr.of(conjugate.scale())));
    }

    /** Goes on from the forces at the segment's start, with the load as far as the section. */
    private DisplacementFormula running(Response response, CurvePoint point) {
        CurvePoint start = anchor(point);
        Real from = start.station().at();
        Real stiffness = work.beam().stiffness(point.station().piece());
        Real factor = conjugate.divisor(point.station().piece());
        List<CurveTerm> terms = new ArrayList<>();
        for (Response each : Stream.of(response, Response.SLOPE).distinct().toList()) {
            terms.add(new CurveTerm(
                    Expr.signed(sheet.value(value(each, start).times(Expr.of(factor)))),
                    from,
                    each == Response.SLOPE ? 1 : 0));
        }
        Polynomial moment = load.moment(point.station().piece()).shifted(from, Real.ONE);
        List<CurveTerm> loading = IntStream.rangeClosed(0, moment.degree())
                .mapToObj(power -> new CurveTerm(
                        Expr.signed(moment.coefficient(power).times(CurveTerm.factorial(power))), from, power + 2))
                .toList();
        if (opened.add(point)) {
            IntFunction<Expr> raised = Expr.symbol(work.x()).minus(Expr.length(from))::pow;
            sheet.add(
                    "conjugate.running",
                    start.label(),
                    Chain.of(Expr.sum(loading.stream()
                            .map(term -> term.reduced(Response.MOMENT, raised, sheet))
                            .toList())));
        }
        loading.forEach(term -> terms.add(term.times(work.sign())));
        sheet.add(response == Response.SLOPE ? "conjugate.running-shear" : "conjugate.running-moment", start.label());
        return DisplacementFormula.scaled(
                stiffness,
                Expr.sum(terms.stream()
                        .map(term -> term.reduced(response, point.distanceFrom(from)::pow, sheet))
                        .toList()));
    }
}
