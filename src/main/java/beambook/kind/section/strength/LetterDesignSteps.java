package beambook.kind.section.strength;

import beambook.algebra.Chain;
import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.ExprTrees;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.algebra.Sign;
import beambook.algebra.Unit;
import beambook.algebra.WrittenForms;
import beambook.explain.CheckedChain;
import beambook.explain.FalseEquation;
import beambook.explain.Sheet;
import beambook.kind.section.model.BendingSense;
import beambook.kind.section.steps.SectionSteps;
import beambook.kind.section.steps.page.SectionQuantity;
import beambook.kind.section.task.CrossSection;
import beambook.kind.section.task.SectionValue;
import beambook.kind.section.task.SectionedTask;
import beambook.problem.Query;
import beambook.problem.Solution;
import beambook.problem.StockSizes;
import beambook.problem.design.Comparison;
import beambook.problem.design.LetterLimit;
import beambook.problem.design.LimitAnswer;
import beambook.problem.design.LimitSteps;
import beambook.problem.design.MeasuredLines;
import beambook.problem.design.RootLimit;
import beambook.problem.design.VerdictSteps;
import beambook.text.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Finds an allowable load or a required size: the limit that each condition sets, the strictest, the size to use and
 * its check. Where no formula gives the limit, the solver's value is a trial, which the check must prove.
 */
final class LetterDesignSteps {
    private final StrengthSheet page;
    private final Sheet sheet;
    private final MeasuredLines lines;
    private final CheckSteps checks;
    private final StrengthCase member;
    private final LetterLimit hint;
    private final Query.Limit query;
    private final Letter answer;
    private final Map<String, SectionSteps> sized = new LinkedHashMap<>();
    private Optional<Real> taken = Optional.empty();

    LetterDesignSteps(StrengthSheet page, StrengthCase member, LetterLimit hint) {
        this.page = page;
        this.sheet = page.sheet();
        this.lines = page.lines();
        this.checks = new CheckSteps(page);
        this.member = member;
        this.hint = hint;
        this.query = hint.query();
        this.answer = LimitAnswer.letter(page.notation(), query);
    }

    /** Returns the words on the size to use, if one is chosen. The stresses may be on the page already. */
    Text write(boolean stressed) {
        List<StressCondition> conditions = member.sections().stream()
                .flatMap(at -> page.foresee(at, at.cross()).stream())
                .toList();
        Map<StressCondition, RootLimit> bounds = new LinkedHashMap<>();
        conditions.forEach(one -> bound(one.ratio()).ifPresent(limit -> bounds.put(one, limit)));
        Optional<RootLimit> stiffness = member.deflection().map(this::ratio).flatMap(this::bound);
        List<RootLimit> all =
                Stream.concat(bounds.values().stream(), stiffness.stream()).toList();
        if (all.isEmpty() || !strictest(all).agrees(hint, page.known())) {
            return byTrial(conditions);
        }
        // As in a textbook, shear is only checked, unless it governs.
        List<RootLimit> first = Stream.concat(
                        bounds.entrySet().stream()
                                .filter(entry -> !entry.getKey().at().isShear())
                                .map(Map.Entry::getValue),
                        stiffness.stream())
                .toList();
        if (!stressed
                && !first.isEmpty()
                && strictest(first).agrees(hint, page.known())
                && strictest(first).radicand().isNumber()) {
            bounds.keySet().removeIf(one -> one.at().isShear());
        }
        RootLimit found = solve(List.copyOf(bounds.keySet()), stiffness.isPresent(), stressed);
        if (!found.agrees(hint, page.known())) {
            throw new FalseEquation("the solution finds " + found + ", but the solver " + hint.value());
        }
        List<CriticalSection> unsolved = conditions.stream()
                .filter(one -> !bounds.containsKey(one))
                .map(StressCondition::at)
                .distinct()
                .toList();
        return found.value()
                .map(value -> finish(value, conditions, unsolved, stiffness.isEmpty(), stressed))
                .orElse(Text.EMPTY);
    }

    private RootLimit strictest(List<RootLimit> limits) {
        return RootLimit.strictest(limits, query, page.known());
    }

    private Optional<RootLimit> bound(Real ratio) {
        return LimitSteps.bound(lines.numbers(ratio), query, page.known());
    }

    private Real ratio(DeflectionLimit limit) {
        Real size = limit.size();
        if (limit.open()) {
            CrossSection cross = member.uniform().orElseThrow().section();
            size = limit.timesStiffness().orElseThrow().over(page.stiffness(cross));
        }
        return size.over(limit.allowed().value());
    }

    private RootLimit solve(List<StressCondition> conditions, boolean stiffness, boolean stressed) {
        Map<Object, List<StressCondition>> groups = new LinkedHashMap<>();
        for (StressCondition one : conditions) {
            boolean shared = BoundSteps.limitsForce(one, query.letter())
                    && lines.numbers(one.ratio().over(one.at().size())).isNumber()
                    && page.isFlexure(one);
            groups.computeIfAbsent(shared ? one.at() : one, key -> new ArrayList<>())
                    .add(one);
        }
        int count = groups.size() + (stiffness ? 1 : 0);
        LimitSteps limits = new LimitSteps(sheet, page.reporting(), query, count);
        BoundSteps steps = new BoundSteps(page, checks, query, limits, stressed ? member.sections() : List.of());
        steps.moduli(conditions);
        groups.values().forEach(steps::stress);
        member.deflection().filter(limit -> stiffness).ifPresent(limit -> {
            SectionFindAnswers uniform =
                    member.uniform().filter(section -> limit.open()).orElse(null);
            if (uniform == null) {
                steps.deflection(limit);
            } else if (isInSection()
                    && !limit.size().times(limit.allowed().value()).mentions(query.letter()::equals)) {
                steps.secondMoment(limit, uniform.section(), uniform.steps());
            } else {
                steps.deflection(limit, uniform.section(), uniform.steps());
            }
        });
        if (count > 1) {
            page.step("limit", new StrengthAnswers(page.reporting()).describe(query));
        }
        return limits.conclude(lines);
    }

    private boolean isInSection() {
        return page.reporting().problem().task(SectionedTask.class).sections().stream()
                .anyMatch(cross ->
                        cross.section().lengths().stream().anyMatch(length -> length.mentions(query.letter()::equals)));
    }

    /** The next stock size or, with none stated, the next round one if the letter is a size of the section that the forces do not depend on. */
    private Optional<Real> adopted(Real least) {
        StockSizes stock = page.reporting().problem().terms().stock();
        if (stock != null) {
            return stock.above(least);
        }
        boolean free = member.sections().stream().noneMatch(at -> at.size().mentions(query.letter()::equals));
        return free
                        && !query.largest()
                        && least.isNumber()
                        && query.dimension().equals(Dimension.LENGTH)
                        && isInSection()
                        && page.notation().units().named()
                ? Optional.of(RoundSize.above(least, page.notation().units(), unit().orElseThrow()))
                : Optional.empty();
    }

    private Optional<Unit> unit() {
        return page.reporting().unit(query);
    }

    private Text use(Real size) {
        return new SizeChoiceSteps(
                        page,
                        query,
                        member.uniform().map(uniform -> uniform.section().section()))
                .write(sheet.resolve(answer.real()), size);
    }

    private Text finish(
            Real limit,
            List<StressCondition> conditions,
            List<CriticalSection> unsolved,
            boolean deflection,
            boolean stressed) {
        Optional<Real> adopted = adopted(limit).filter(size -> isStocked() || (!stressed && passes(conditions, size)));
        Text note = adopted.map(this::use).orElse(Text.EMPTY);
        taken = Optional.of(adopted.orElse(limit));
        // A size that was rounded up needs no second look at the condition that gave it, except in the Russian school.
        boolean all = adopted.isPresent()
                && (unsolved.isEmpty()
                        || isStocked()
                        || page.notation().conventions().russianNotation());
        List<CriticalSection> sections =
                all ? conditions.stream().map(StressCondition::at).distinct().toList() : unsolved;
        Optional<DeflectionLimit> sag = member.deflection().filter(own -> all || deflection);
        if (!sections.isEmpty() || sag.isPresent()) {
            boolean shear = sag.isEmpty() && sections.stream().allMatch(CriticalSection::isShear);
            page.step(shear ? "shear-check" : adopted.isPresent() ? "size-check" : "other-checks");
            check(adopted.orElse(limit), sections, sag);
            checks.verdict().requirePassed();
            if (shear && checks.verdict().isDecided()) {
                sheet.add("strength.shear-yields");
            }
        }
        adopted.ifPresent(this::draw);
        return note;
    }

    private boolean passes(List<StressCondition> conditions, Real size) {
        return Stream.concat(
                        conditions.stream().map(StressCondition::ratio), member.deflection().map(this::ratio).stream())
                .map(ratio -> at(ratio, size))
                .allMatch(ratio -> ratio.agrees(Real.ONE) || page.known().compare(ratio, Real.ONE) == Sign.NEGATIVE);
    }

    private Real at(Real value, Real letter) {
        return lines.numbers(value).substitute(query.letter(), letter);
    }

    private SectionSteps steps(CrossSection cross, String index, SectionSteps shared, Real value) {
        return cross.section().letters().contains(query.letter())
                ? sized.computeIfAbsent(index, key -> page.sized(cross, index, value))
                : shared;
    }

    private void check(Real value, List<CriticalSection> sections, Optional<DeflectionLimit> deflection) {
        for (CriticalSection at : sections) {
            restate(at.load(), at.size(), at.dimension(), page.unit(at.dimension()), value);
            SectionSteps steps = steps(at.cross(), at.index(), at.steps(), value);
            List<StressCondition> own = page.foresee(at, at.cross());
            if (own.stream().allMatch(one -> page.isFlexure(one) && isInLetter(one))) {
                own.forEach(one -> byModulus(one, value));
            } else {
                checks.confirm(at, steps, at(at.size(), value));
            }
        }
        deflection.ifPresent(limit -> {
            if (limit.open()) {
                SectionFindAnswers uniform = member.uniform().orElseThrow();
                SectionSteps steps = steps(uniform.section(), "", uniform.steps(), value);
                checks.deflection(
                        limit.map(quantity -> at(quantity, value)),
                        uniform.section(),
                        steps,
                        found -> at(found, value));
            } else {
                restate(limit.letter(), limit.size(), Dimension.LENGTH, limit.unit(), value);
                checks.compare(
                        limit, at(limit.size(), value), at(limit.allowed().value(), value));
            }
        });
    }

    /** Whether the page has worked out the section modulus in terms of the letter. */
    private boolean isInLetter(StressCondition condition) {
        return isInSection() && condition.at().steps().page().sheet().has(condition.modulusLetter());
    }

    private void byModulus(StressCondition condition, Real value) {
        Real modulus = lines.numbers(
                condition.at().steps().find(condition.modulus(), condition.at().sense()));
        Expr size = lines.bind(Letter.working(query.letter().name()), value, query.dimension());
        lines.find(
                condition.modulusLetter(),
                Dimension.SECTION_MODULUS,
                replaced(lines.formula(modulus, Dimension.SECTION_MODULUS), size));
        SectionSteps.LimitedStress stress = condition.stress();
        Real found = lines.find(
                stress.stress(),
                Dimension.STRESS,
                page.load(condition.at()).over(Expr.symbol(condition.modulusLetter())));
        checks.compare(List.of(new StressCondition(
                condition.at(),
                condition.kind(),
                new SectionSteps.LimitedStress(
                        found, stress.allowed(), stress.stress(), stress.allowable(), stress.material()))));
    }

    /** Puts the value of the letter into a quantity that the page has in terms of it. */
    private void restate(Letter letter, Real quantity, Dimension dimension, Optional<Unit> unit, Real value) {
        if (lines.numbers(quantity).mentions(query.letter()::equals) && letter.role() == Letter.Role.WORKING) {
            sheet.say(
                    dimension.equals(Dimension.FORCE)
                            ? "strength.then.shear"
                            : dimension.equals(Dimension.MOMENT) ? "strength.then.moment" : "strength.then.deflection");
            put(letter, quantity, dimension, unit, value);
        }
    }

    private Real put(Letter letter, Real quantity, Dimension dimension, Optional<Unit> unit, Real value) {
        MeasuredLines writer = dimension.equals(Dimension.STRESS) || page.isAlone() ? lines : page.memberLines();
        Expr put = writer.recall(name(value), value, query.dimension(), unit());
        return writer.find(letter, dimension, unit, replaced(writer.formula(writer.numbers(quantity), dimension), put));
    }

    private Letter name(Real value) {
        return value.equals(sheet.resolve(answer.real()))
                ? answer
                : Letter.working(query.letter().name());
    }

    /** As {@link StrengthSteps#atDesign}. */
    Solution.Result evaluate(Solution.Result found, Letter letter, Real quantity, Optional<Real> stiffness) {
        Query asked = found.find().query();
        Optional<SectionFindAnswers> section = member.uniform().filter(own -> stiffness.isPresent());
        Real formula = lines.numbers(
                section.map(own -> quantity.times(stiffness.orElseThrow()).over(page.stiffness(own.section())))
                        .orElse(quantity));
        CheckedChain line = section.isEmpty()
                ? found.line()
                : sheet.checked(Chain.of(lines.bind(letter, formula, asked.dimension()))
                        .then(Chain.Relation.WITH_NUMBERS, page.memberLines().formula(formula, asked.dimension())));
        Real value = taken.orElse(query.letter().real());
        if (!page.seeks(formula)
                || page.known().given().containsKey(query.letter())
                || !at(formula, value).isNumber()) {
            return new Solution.Result(found.find(), found.what(), line, found.direction());
        }
        Optional<Unit> unit = page.reporting().unit(asked);
        Text setting = sheet.cell(Chain.of(lines.bind(name(value), value, query.dimension()))
                .then(Chain.Relation.WITH_NUMBERS, lines.amount(value, query.dimension(), unit())));
        if (page.step("at-design")) {
            sheet.say("strength.at-design", setting);
        }
        Real number = section.map(own -> lines.find(
                        letter,
                        asked.dimension(),
                        unit,
                        lines.formula(
                                        at(quantity.times(stiffness.orElseThrow()), value),
                                        asked.dimension().times(Dimension.STIFFNESS))
                                .over(stiffness(own, value))))
                .orElseGet(() -> put(letter, quantity, asked.dimension(), unit, value));
        Text note = sheet.text(
                "strength.at-design-note",
                sheet.cell(sheet.checked(Chain.of(Expr.symbol(letter))
                        .then(Chain.Relation.WITH_NUMBERS, lines.amount(number, asked.dimension(), unit)))),
                setting);
        return new Solution.Result(
                found.find(),
                found.what(),
                line,
                found.direction().equals(Text.EMPTY)
                        ? note
                        : sheet.text("strength.two-notes", found.direction(), note));
    }

    /** EI of the finished design. */
    private Expr stiffness(SectionFindAnswers uniform, Real value) {
        SectionSteps steps = steps(uniform.section(), "", uniform.steps(), value);
        Real found = at(steps.find(SectionValue.IX, BendingSense.SAGGING), value);
        steps.absorbInto(sheet);
        return Expr.product(
                page.modulus(uniform.section()),
                lines.bind(
                        steps.letter(new SectionQuantity.Property(SectionValue.IX)), found, Dimension.SECOND_MOMENT));
    }

    private Expr replaced(Expr formula, Expr put) {
        if (formula instanceof Expr.Value value && !value.value().isNumber()) {
            return replaced(WrittenForms.of(value.value(), page.notation().style()), put);
        }
        return formula instanceof Expr.Symbol symbol && symbol.letter().equals(query.letter())
                ? put
                : ExprTrees.mapOperands(formula, operand -> replaced(operand, put));
    }

    private void draw(Real size) {
        page.reporting().problem().task(SectionedTask.class).sections().stream()
                .filter(cross -> cross.section().letters().contains(query.letter()))
                .forEach(cross -> sheet.draw(page.sized(
                        cross.with(cross.section().map(length -> at(length, size))), "", size)::figure));
    }

    private Text byTrial(List<StressCondition> conditions) {
        Real value = page.known().withNumbers(hint.value());
        if (!value.isNumber()) {
            throw new FalseEquation("no condition on the page gives the solver's limit " + hint.value());
        }
        page.step("trial");
        Chain chain = Chain.of(lines.bind(answer, value, query.dimension()))
                .then(Chain.Relation.WITH_NUMBERS, lines.amount(value, query.dimension(), unit()));
        List<Text> written = Stream.concat(
                        conditions.stream()
                                .map(one -> one.at().steps().isAlikeBothWays()
                                        ? page.condition(one)
                                        : page.condition(
                                                one.stress().stress(),
                                                Optional.empty(),
                                                one.stress().allowable())),
                        member
                                .deflection()
                                .map(limit ->
                                        page.condition(limit.letter(), Optional.empty(), page.allowedDeflection()))
                                .stream())
                .distinct()
                .toList();
        sheet.say(
                written.size() > 1 ? "strength.trial.solve-several" : "strength.trial.solve", query.letter(), written);
        sheet.conclude(answer, chain, Text.EMPTY);
        page.step("trial-check");
        check(value, conditions.stream().map(StressCondition::at).distinct().toList(), member.deflection());
        prove(page, checks.verdict());
        Optional<Real> adopted = adopted(value).filter(size -> isStocked() || passes(conditions, size));
        Text note = adopted.map(this::use).orElse(Text.EMPTY);
        if (isStocked()) {
            sized.clear();
            page.step("size-check");
            check(
                    adopted.orElseThrow(),
                    conditions.stream().map(StressCondition::at).distinct().toList(),
                    member.deflection());
            checks.verdict().requirePassed();
        }
        taken = Optional.of(adopted.orElse(value));
        draw(adopted.orElse(value));
        return note;
    }

    /** A trial is the limit if no check fails and one is only just met. */
    static void prove(StrengthSheet page, VerdictSteps verdict) {
        verdict.requirePassed();
        Comparison reached = verdict.made().stream()
                .filter(one -> one.excess(page.known()) == Sign.ZERO)
                .findFirst()
                .orElseThrow(() -> new FalseEquation("at the solver's limit no condition is only just met"));
        page.sheet().say("strength.trial.reached", reached.demand());
    }

    private boolean isStocked() {
        return page.reporting().problem().terms().stock() != null;
    }
}
