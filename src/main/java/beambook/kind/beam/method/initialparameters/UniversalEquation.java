package beambook.kind.beam.method.initialparameters;

import static beambook.algebra.Expr.call;
import static beambook.algebra.Expr.sum;
import static beambook.algebra.Expr.symbol;

import beambook.algebra.Chain;
import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.explain.Sheet;
import beambook.kind.beam.model.Load;
import beambook.kind.beam.model.Response;
import beambook.kind.beam.model.Restraint;
import beambook.kind.beam.working.BeamStretch;
import beambook.kind.beam.working.BeamWork;
import beambook.kind.beam.working.BoundaryConditions;
import beambook.kind.beam.working.CurveConstant;
import beambook.kind.beam.working.CurvePoint;
import beambook.kind.beam.working.CurveTerm;
import beambook.kind.beam.working.DisplacementFormula;
import beambook.kind.beam.working.DisplacementWriter;
import beambook.kind.beam.working.ReactionSteps;
import beambook.kind.beam.working.ResponseWriter;
import beambook.kind.beam.working.SymmetricHalf;
import beambook.kind.beam.working.WrittenCurve;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The universal equation of the elastic curve, with its initial parameters found from the supports. */
public final class UniversalEquation implements DisplacementWriter {
    private final BeamWork work;
    private final Sheet sheet;
    private final Real stiffness;
    private final SingularTerms loads;
    private final List<CurveTerm> terms;
    private final CurveConstant deflection;
    private final CurveConstant slope;
    private final Map<Real, CurveConstant> kinks = new LinkedHashMap<>();
    /** Where each stretch of the equation begins. */
    private final List<Real> starts;

    private final Map<Response, Integer> equations = new EnumMap<>(Response.class);

    private UniversalEquation(BeamWork work, List<Load> loads) {
        this.work = work;
        this.sheet = work.sheet();
        this.stiffness = work.beam().stiffness(0);
        this.loads = new SingularTerms(work, loads);
        this.terms = this.loads.terms();
        this.deflection = parameter("", Response.DEFLECTION, "0");
        this.slope = parameter("", Response.SLOPE, "0");
        work.beam()
                .hinges()
                .forEach(hinge -> kinks.put(
                        hinge, parameter("Δ", Response.SLOPE, work.axis().name(hinge))));
        this.starts = BeamStretch.ofBending(work.beam()).stream()
                .map(BeamStretch::from)
                .toList();
    }

    /**
     * Writes the equation and finds its unknowns, the redundant reactions among them.
     *
     * @param loads all that acts on a beam that has the first segment's stiffness throughout
     */
    public static ResponseWriter solve(BeamWork work, ReactionSteps reactions, List<Load> loads) {
        UniversalEquation equation = new UniversalEquation(work, loads);
        equation.write(reactions);
        return equation;
    }

    @Override
    public BeamWork work() {
        return work;
    }

    private CurveConstant parameter(String prefix, Response response, String subscript) {
        Letter letter = work.notation()
                .letter(prefix + work.beamNotation().base(response) + "_" + subscript, response.dimension());
        return new CurveConstant(letter, stiffness, DisplacementFormula.dimension(stiffness, response));
    }

    private void write(ReactionSteps reactions) {
        List<CurveConstant> constants = Stream.concat(Stream.of(deflection, slope), kinks.values().stream())
                .toList();
        BoundaryConditions conditions = new BoundaryConditions(work, reactions, constants, this::at);
        sheet.step("initial.title");
        sheet.say(
                work.sign() > 0 ? "initial.origin-up" : "initial.origin-down",
                work.point(Real.ZERO),
                work.beamNotation().function(Response.DEFLECTION),
                deflection.letter(),
                slope.letter());
        conditions.atOrigin(slope, deflection);
        loads.explain();
        kinks.forEach((hinge, kink) -> sheet.add("initial.hinge", work.point(hinge), kink.letter()));
        loads.drawContinued();
        if (starts.size() > 1 && isRussian()) {
            List<BeamStretch> stretches = BeamStretch.ofBending(work.beam());
            sheet.say(
                    "initial.marks",
                    IntStream.range(0, starts.size())
                            .mapToObj(i -> sheet.text(
                                    "initial.mark",
                                    roman(i + 1),
                                    stretches.get(i).label(work.axis())))
                            .toList());
        } else if (starts.size() > 1) {
            sheet.say("initial.brackets", new Expr.Bracket(work.x(), Expr.length(starts.get(1)), 1));
        }
        state(Response.DEFLECTION);
        if (SymmetricHalf.of(work).isPresent()
                || (!sheet.knows(slope.letter())
                        && work.beam().restraints().stream().anyMatch(Restraint::isCouple))
                || work.beam().restraints().stream()
                        .anyMatch(restraint ->
                                restraint.isCouple() && !restraint.at().isZero())) {
            requireSlope();
        }
        sheet.step(reactions.redundants().isEmpty() ? "initial.conditions-title" : "initial.redundants-title");
        conditions.impose(List.of());
    }

    private boolean isRussian() {
        return work.notation().conventions().russianNotation();
    }

    private static String roman(int number) {
        return number >= 40
                ? Integer.toString(number)
                : "X".repeat(number / 10)
                        + List.of("", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX")
                                .get(number % 10);
    }

    private void requireSlope() {
        if (!equations.containsKey(Response.SLOPE)) {
            sheet.say("initial.slope", Objects.requireNonNull(equations.get(Response.DEFLECTION)));
            state(Response.SLOPE);
        }
    }

    /** From left to right, with the book's sign. A parameter that is zero has no term. */
    private List<CurveTerm> all(Function<CurveConstant, Expr> constant) {
        List<CurveTerm> all = new ArrayList<>(List.of(
                new CurveTerm(constant.apply(deflection), Real.ZERO, 0),
                new CurveTerm(constant.apply(slope), Real.ZERO, 1)));
        kinks.forEach((hinge, kink) -> all.add(new CurveTerm(constant.apply(kink), hinge, 1)));
        terms.forEach(term -> all.add(term.times(work.sign())));
        all.removeIf(term -> sheet.value(term.size()).isZero());
        all.sort(Comparator.comparingInt(term -> work.axis().index(term.start())));
        return all;
    }

    private void state(Response response) {
        List<CurveTerm> all = all(CurveConstant::written).stream()
                .filter(term -> term.powerIn(response) >= 0)
                .toList();
        List<Expr> written = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            CurveTerm term = all.get(i);
            boolean closes = i == all.size() - 1 || !all.get(i + 1).start().equals(term.start());
            written.add(marked(term, response, closes && starts.size() > 1));
        }
        Expr head =
                DisplacementFormula.times(stiffness, call(work.beamNotation().function(response), work.x()));
        equations.put(response, sheet.number(Chain.of(head, sum(written))));
    }

    /** In Russian the last term of each stretch is followed by a bar with its number; in English each has its bracket. */
    private Expr marked(CurveTerm term, Response response, boolean closes) {
        Letter x = work.x();
        Real start = term.start();
        if (!isRussian()) {
            return term.written(
                    response,
                    power -> start.isZero() ? symbol(x).pow(power) : new Expr.Bracket(x, Expr.length(start), power));
        }
        Expr written = term.written(response, symbol(x).minus(Expr.length(start))::pow);
        int sign = written instanceof Expr.Negation ? -1 : 1;
        return new Expr.Onward(written.times(sign), start, closes ? roman(starts.indexOf(start) + 1) : "").times(sign);
    }

    private DisplacementFormula at(Response response, CurvePoint point) {
        List<Expr> written = all(constant -> constant.current(sheet)).stream()
                .filter(term -> point.station().isPast(work.axis(), term.start()))
                .map(term -> withValue(term).written(response, point.distanceFrom(term.start())::pow))
                .toList();
        return DisplacementFormula.scaled(stiffness, sum(written));
    }

    private CurveTerm withValue(CurveTerm term) {
        Real size = sheet.value(term.size());
        return sheet.isOpen(size)
                ? term
                : new CurveTerm(Expr.signed(size, term.dimension()), term.start(), term.power());
    }

    @Override
    public DisplacementFormula formula(Response response, CurvePoint point) {
        if (point.station().at().isZero()) {
            CurveConstant parameter = response == Response.SLOPE ? slope : deflection;
            sheet.add("initial.at-origin", parameter.letter());
            return DisplacementFormula.of(parameter.current(sheet).over(Expr.of(stiffness, Dimension.STIFFNESS)));
        }
        if (response == Response.SLOPE) {
            requireSlope();
        }
        point.cite(work, Objects.requireNonNull(equations.get(response)));
        return at(response, point);
    }

    @Override
    public Optional<DisplacementFormula> slopeAsWritten(CurvePoint point) {
        requireSlope();
        return Optional.of(at(Response.SLOPE, point));
    }

    @Override
    public Optional<WrittenCurve> curveAsWritten(CurvePoint point) {
        return Optional.of(new WrittenCurve(
                Objects.requireNonNull(equations.get(Response.DEFLECTION)),
                at(Response.DEFLECTION, point),
                WrittenCurve.Form.DISTANCES));
    }
}
