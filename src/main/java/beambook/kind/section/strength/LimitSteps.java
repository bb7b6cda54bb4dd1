package beambook.kind.section.strength;

import static beambook.algebra.Expr.symbol;

import beambook.algebra.Assumptions;
import beambook.algebra.Chain;
import beambook.algebra.DecidedOrder;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.algebra.Sign;
import beambook.algebra.UnitSystem;
import beambook.explain.FalseEquation;
import beambook.explain.Notation;
import beambook.explain.Sheet;
import beambook.kind.section.task.SectionDesign;
import beambook.problem.AnswerNotation;
import beambook.problem.Query;
import beambook.problem.design.LetterLimit;
import beambook.problem.design.RootLimit;
import beambook.text.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;

/** Turns each condition into a limit on a letter, and takes the strictest. */
public record LimitSteps(Sheet sheet, AnswerNotation reporting, LetterLimit limit) {
    /** Opens a solution that is written for the last trial, whose value would otherwise come from nowhere. */
    public static void announceTrial(Sheet sheet, AnswerNotation reporting, SectionDesign design) {
        LetterLimit limit = design.limit();
        if (limit == null || !limit.byTrial()) {
            return;
        }
        Notation notation = sheet.notation();
        Expr value = reporting
                .unit(limit.query())
                .map(unit -> notation.in(limit.value(), unit))
                .orElse(Expr.of(limit.value()));
        sheet.step("strength.limit.trial-title");
        sheet.say(
                "strength.limit.trial",
                limit.query().letter(),
                Chain.of(symbol(limit.query().letter())).then(Chain.Relation.WITH_NUMBERS, value));
    }

    public void write(List<StrengthCondition> conditions) {
        Query.Limit query = limit.query();
        Notation notation = sheet.notation();
        Letter answer = StrengthAnswers.letter(notation, query);
        sheet.step("answer.step", new StrengthAnswers(sheet, reporting).describe(query));
        if (limit.byTrial()) {
            sheet.say("strength.limit.by-trial", query.letter());
            result(answer, Expr.of(limit.value()));
            return;
        }
        sheet.say("strength.limit.intro", query.letter());
        if (limit.root() != null) {
            roots(distinct(conditions), answer, limit.root());
            return;
        }
        UnitSystem units = notation.units();
        if (units.named()) {
            sheet.add("common.units", units.force(), units.length());
        }
        Map<Real, Letter> bounds = new LinkedHashMap<>();
        List<StrengthCondition> others = new ArrayList<>();
        List<StrengthCondition> distinct = distinct(conditions);
        for (StrengthCondition condition : distinct) {
            Optional<Expr> formula = formula(condition);
            if (formula.isEmpty()) {
                others.add(condition);
                continue;
            }
            Letter bound = distinct.size() == 1
                    ? answer
                    : StrengthAnswers.marked(query.letter(), "(" + (bounds.size() + 1) + ")");
            sheet.say("strength.limit.condition", condition.label());
            Real size = notation.known().withNumbers(condition.size().substitute(query.letter(), bound.real()));
            Real allowed = notation.known().withNumbers(condition.allowed().substitute(query.letter(), bound.real()));
            sheet.show(Chain.of(Expr.of(size))
                    .then(Chain.Relation.WITH_NUMBERS, condition.measure(allowed, reporting))
                    .then(
                            Chain.Relation.WITH_NUMBERS,
                            notation.withUnit(allowed, condition.query().dimension())));
            if (formula.get() instanceof Expr.Value) {
                sheet.say("strength.limit.root");
            }
            bounds.putIfAbsent(result(bound, formula.get()), bound);
        }
        if (!sheet.has(answer)) {
            sheet.say(
                    bounds.size() == 1
                            ? "strength.limit.so"
                            : query.largest() ? "strength.limit.least" : "strength.limit.greatest");
            result(
                    answer,
                    symbol(Objects.requireNonNull(bounds.get(DecidedOrder.greatest(
                            List.copyOf(bounds.keySet()),
                            value -> value.times(query.largest() ? -1 : 1),
                            notation.known())))));
        }
        others.forEach(condition -> verify(condition, sheet.resolve(answer.real())));
    }

    /** The sheet cannot hold a higher root of letters, so here the radicand is what must match the solver's. */
    private void roots(List<StrengthCondition> conditions, Letter answer, RootLimit solver) {
        Query.Limit query = limit.query();
        List<RootLimit> roots = new ArrayList<>();
        for (StrengthCondition condition : conditions) {
            RootLimit root = RootLimit.of(condition.ratio(), query).orElseThrow();
            roots.add(root);
            Letter bound =
                    conditions.size() == 1 ? answer : StrengthAnswers.marked(query.letter(), "(" + roots.size() + ")");
            sheet.say("strength.limit.condition", condition.label());
            sheet.show(Chain.of(
                    Expr.of(condition.size().substitute(query.letter(), bound.real())),
                    Expr.of(condition.allowed().substitute(query.letter(), bound.real()))));
            sheet.abbreviate(bound, sheet.notation().tidy(root.formula()));
        }
        RootLimit strictest = RootLimit.strictest(roots, query, sheet.notation().known());
        if (!strictest.radicand().pow(solver.degree()).agrees(solver.radicand().pow(strictest.degree()))) {
            throw new FalseEquation("the solution finds " + strictest + ", but the solver " + solver);
        }
        if (roots.size() > 1) {
            sheet.say(query.largest() ? "strength.limit.least" : "strength.limit.greatest");
            sheet.abbreviate(answer, sheet.notation().tidy(strictest.formula()));
        }
    }

    /** A symmetric section gives the same condition in tension and in compression. */
    private List<StrengthCondition> distinct(List<StrengthCondition> conditions) {
        Map<Real, StrengthCondition> byRatio = new LinkedHashMap<>();
        conditions.forEach(condition -> byRatio.merge(
                condition.ratio(),
                condition,
                (first, second) -> new StrengthCondition(
                        sheet.text("strength.limit.also", first.label(), second.label()),
                        first.query(),
                        first.size(),
                        first.allowed())));
        return List.copyOf(byRatio.values());
    }

    private Real result(Letter letter, Expr formula) {
        Query.Limit query = limit.query();
        return sheet.result(letter, query.dimension(), reporting.unit(query), value -> Text.EMPTY, formula);
    }

    /** The value at which a condition is just met, if it bounds the letter on the side that is sought. */
    private Optional<Expr> formula(StrengthCondition condition) {
        Letter letter = limit.query().letter();
        Assumptions known = sheet.notation().known();
        UnaryOperator<Real> numbers = value -> known.withNumbers(
                        value.substitute(letter, Letter.coordinate("t").real()))
                .substitute(Letter.coordinate("t"), letter.real());
        Real ratio = numbers.apply(condition.ratio());
        Real size = condition.allowed().mentions(letter::equals) ? ratio : numbers.apply(condition.size());
        Real allowed = condition.allowed().mentions(letter::equals) ? Real.ONE : known.withNumbers(condition.allowed());
        int side = limit.query().largest() ? 1 : -1;
        OptionalInt power = LetterLimit.power(ratio, letter);
        if (power.isPresent()) {
            Real factor = size.substitute(letter, Real.ONE);
            Expr raised = side > 0
                    ? Expr.of(allowed).over(Expr.of(factor))
                    : Expr.of(factor).over(Expr.of(allowed));
            int degree = power.getAsInt() * side;
            return degree <= 0 ? Optional.empty() : Optional.of(degree == 1 ? raised : new Expr.Root(raised, degree));
        }
        if (LetterLimit.unitAt(ratio, letter, known).isPresent()) {
            Real rate = size.coefficient(letter, 1);
            return Optional.of(Expr.of(allowed)
                            .minus(Expr.of(size.coefficient(letter, 0)))
                            .over(Expr.of(rate)))
                    .filter(formula -> known.sign(rate.times(side)) == Sign.POSITIVE);
        }
        return Optional.of(Expr.of(limit.value()))
                .filter(root -> ratio.substitute(letter, known.withNumbers(limit.value()))
                        .agrees(Real.ONE));
    }

    private void verify(StrengthCondition condition, Real value) {
        Letter letter = limit.query().letter();
        sheet.say("strength.limit.other", condition.label());
        sheet.show(Chain.of(condition.measure(condition.size().substitute(letter, value), reporting))
                .then(
                        Chain.Relation.AT_MOST,
                        condition.measure(condition.allowed().substitute(letter, value), reporting)));
    }
}
