package beambook.kind.beam.method.initialparameters;

import static beambook.algebra.Expr.call;
import static beambook.algebra.Expr.signed;
import static beambook.algebra.Expr.sum;
import static beambook.algebra.Expr.symbol;
import static beambook.algebra.Expr.whole;

import beambook.algebra.Chain;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.explain.Notation;
import beambook.explain.Sheet;
import beambook.kind.beam.model.Load;
import beambook.kind.beam.model.Response;
import beambook.kind.beam.model.Restraint;
import beambook.kind.beam.model.Side;
import beambook.kind.beam.working.BeamStation;
import beambook.kind.beam.working.BeamWork;
import beambook.kind.beam.working.LoadTerms;
import beambook.kind.beam.working.ReactionSteps;
import beambook.kind.beam.working.ResponseWriter;
import beambook.kind.beam.working.SupportConditions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Predicate;

/** The elastic curve of a uniform beam in Macaulay's brackets, with its initial parameters found from the supports. */
public final class UniversalEquation implements ResponseWriter {
    private static final int[] FACTORIALS = {1, 1, 2, 6, 24, 120};

    private final BeamWork work;
    private final Sheet sheet;
    private final Letter deflection;
    private final Letter slope;
    private final List<Term> kinks = new ArrayList<>();
    private final List<Term> terms = new ArrayList<>();
    private final Map<Response, Integer> equations = new EnumMap<>(Response.class);

    /** Adds size·⟨x − start⟩^power / power! to the deflection. */
    private record Term(Expr size, Real start, int power) {}

    private UniversalEquation(BeamWork work, List<Load> loads) {
        this.work = work;
        this.sheet = work.sheet();
        this.deflection = work.letter(work.beamNotation().base(Response.DEFLECTION) + "_0");
        this.slope = work.letter(work.beamNotation().base(Response.SLOPE) + "_0");
        work.beam().hinges().forEach(hinge -> kinks.add(new Term(symbol(kink(hinge)), hinge, 1)));
        for (Load load : loads) {
            if (load instanceof Load.Distributed spread) {
                add(spread.start(), spread.from(), 4);
                add(spread.gradient(), spread.from(), 5);
                add(spread.end().negate(), spread.to(), 4);
                add(spread.gradient().negate(), spread.to(), 5);
            } else if (load instanceof Load.Couple couple) {
                add(couple.value().negate(), couple.at(), 2);
            } else {
                add(load.force(), load.from(), 3);
            }
        }
        terms.sort(Comparator.comparingInt((Term term) -> work.axis().index(term.start()))
                .thenComparingInt(Term::power));
    }

    /**
     * Writes the equation and finds its unknowns, the redundant reactions among them.
     *
     * @param loads all that acts on a beam that has the first segment's stiffness throughout
     */
    public static ResponseWriter solve(BeamWork work, ReactionSteps reactions, List<Load> loads) {
        UniversalEquation equation = new UniversalEquation(work, loads);
        equation.write(loads);
        equation.applyConditions(reactions);
        return equation;
    }

    private Letter kink(Real hinge) {
        return work.letter("Δ" + work.beamNotation().base(Response.SLOPE) + "_"
                + work.axis().name(hinge));
    }

    private void add(Real size, Real start, int power) {
        if (!size.isZero() && !start.equals(work.beam().length())) {
            terms.add(new Term(signed(size).times(work.sign()), start, power));
        }
    }

    private void write(List<Load> loads) {
        Letter x = work.x();
        Notation notation = work.notation();
        sheet.step("initial.title");
        sheet.say(
                "initial.intro",
                work.point(Real.ZERO),
                deflection,
                slope,
                work.directions().positive(Response.DEFLECTION),
                work.directions().positive(Response.SLOPE));
        sheet.say(work.sign() > 0 ? "initial.rule-up" : "initial.rule-down");
        if (loads.stream().anyMatch(load -> load.from().equals(work.beam().length()))) {
            sheet.add("initial.right-end", work.point(work.beam().length()));
        }
        terms.stream()
                .map(Term::start)
                .filter(start -> !start.isZero())
                .findFirst()
                .or(() -> work.beam().hinges().stream().findFirst())
                .ifPresent(start -> sheet.say("initial.brackets", new Expr.Bracket(x, Expr.of(start), 1), x, start));
        for (Load load : loads) {
            if (load instanceof Load.Distributed spread && !spread.isUniform()) {
                sheet.add(
                        "initial.gradient",
                        signed(spread.gradient().times(work.sign())),
                        work.point(spread.from()),
                        work.point(spread.to()),
                        work.directions().positive(Response.DEFLECTION));
            }
        }
        if (loads.stream()
                .anyMatch(load -> load instanceof Load.Distributed
                        && !load.to().equals(work.beam().length()))) {
            sheet.add("initial.extended");
        }
        if (!kinks.isEmpty()) {
            sheet.add(
                    "initial.hinges",
                    work.beam().hinges().stream().map(this::kink).toList());
        }
        for (Response response : List.of(Response.DEFLECTION, Response.SLOPE)) {
            if (response == Response.SLOPE) {
                sheet.say("initial.slope");
            }
            Expr formula = formula(
                    response,
                    term -> true,
                    (start, power) ->
                            start.isZero() ? symbol(x).pow(power) : new Expr.Bracket(x, Expr.of(start), power));
            equations.put(
                    response, sheet.number(Chain.of(call(work.beamNotation().function(response), x), formula)));
        }
    }

    private int equation(Response response) {
        return Objects.requireNonNull(equations.get(response));
    }

    private Expr formula(Response response, Predicate<Term> counted, BiFunction<Real, Integer, Expr> power) {
        int lower = response == Response.SLOPE ? 1 : 0;

        Expr initial = response == Response.SLOPE
                ? sheet.term(slope)
                : sheet.term(deflection).plus(sheet.term(slope).times(power.apply(Real.ZERO, 1)));
        return initial.plus(written(kinks, lower, counted, power))
                .plus(written(terms, lower, counted, power).over(work.stiffness(0)));
    }

    private static Expr written(
            List<Term> some, int lower, Predicate<Term> counted, BiFunction<Real, Integer, Expr> power) {
        List<Expr> written = new ArrayList<>();
        for (Term term : some) {
            if (counted.test(term)) {
                written.add(term.size()
                        .times(power.apply(term.start(), term.power() - lower))
                        .over(whole(FACTORIALS[term.power() - lower])));
            }
        }
        return sum(written);
    }

    private Expr formula(Response response, BeamStation station) {
        return formula(
                response,
                term -> station.isPast(work.axis(), term.start()),
                (start, power) -> LoadTerms.distance(start, station.at()).pow(power));
    }

    private void applyConditions(ReactionSteps reactions) {
        List<Letter> own = new ArrayList<>(List.of(deflection, slope));
        work.beam().hinges().forEach(hinge -> own.add(kink(hinge)));
        own.forEach(reactions.elimination()::unknown);
        sheet.step(reactions.redundants().isEmpty() ? "initial.conditions-title" : "initial.redundants-title");
        for (Restraint restraint : SupportConditions.inOrder(work)) {
            Letter held = SupportConditions.held(work, restraint);
            Expr allowed = SupportConditions.allowed(work, restraint);
            Expr formula = formula(restraint.held(), BeamStation.at(work.axis(), restraint.at(), Side.AT));
            boolean needed = !reactions
                    .elimination()
                    .open(formula.minus(allowed), reactions.after(own))
                    .isEmpty();
            if (needed && restraint.at().isZero() && !sheet.isOpen(sheet.value(allowed))) {
                SupportConditions.explain(work, restraint);
                sheet.define(restraint.isCouple() ? slope : deflection, allowed);
            } else if (needed) {
                SupportConditions.explain(work, restraint);
                sheet.add("initial.at", work.notation().setting(work.x(), restraint.at()), equation(restraint.held()));
                reactions.elimination().impose(symbol(held), formula, allowed, reactions.after(own));
            }
            if (needed) {
                sheet.bind(held, sheet.value(allowed));
            }
        }
        reactions.finish();
    }

    @Override
    public Real derive(Response response, BeamStation station) {
        if (station.isRunning()) {
            sheet.add("initial.running", equation(response));
        } else {
            sheet.add("initial.put", work.notation().setting(work.x(), station.at()), equation(response));
        }
        return work.response(response, station, formula(response, station));
    }

    @Override
    public boolean givesSlopeDirectly() {
        return true;
    }
}
