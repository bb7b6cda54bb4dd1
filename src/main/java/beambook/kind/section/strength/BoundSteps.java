package beambook.kind.section.strength;

import beambook.algebra.Chain;
import beambook.algebra.DecidedOrder;
import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.explain.Notation;
import beambook.explain.Sheet;
import beambook.kind.section.model.BendingSense;
import beambook.kind.section.model.Section;
import beambook.kind.section.model.Shape;
import beambook.kind.section.model.StressType;
import beambook.kind.section.steps.SectionSteps;
import beambook.kind.section.steps.page.SectionQuantity;
import beambook.kind.section.task.CrossSection;
import beambook.kind.section.task.SectionValue;
import beambook.problem.Query;
import beambook.problem.design.LimitAnswer;
import beambook.problem.design.LimitSteps;
import beambook.problem.design.MeasuredLines;
import beambook.text.Text;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Writes the limit that one condition sets on the sought letter, by way of the quantity that it limits. */
final class BoundSteps {
    private final StrengthSheet page;
    private final Sheet sheet;
    private final MeasuredLines lines;
    private final Query.Limit query;
    private final LimitSteps limits;
    private final CheckSteps checks;
    private final Set<SectionSteps> described = new LinkedHashSet<>();
    private final Set<CriticalSection> stressed;
    private final Set<CriticalSection> worked = new HashSet<>();

    /** The stresses of some sections may be on the page already. */
    BoundSteps(
            StrengthSheet page,
            CheckSteps checks,
            Query.Limit query,
            LimitSteps limits,
            List<CriticalSection> stressed) {
        this.page = page;
        this.sheet = page.sheet();
        this.lines = page.lines();
        this.checks = checks;
        this.query = query;
        this.limits = limits;
        this.stressed = new HashSet<>(stressed);
    }

    private boolean depends(Real value) {
        return lines.numbers(value).mentions(query.letter()::equals);
    }

    /** Whether the letter is in the load alone, so that a condition limits the force at its section. */
    static boolean limitsForce(StressCondition condition, Letter letter) {
        return condition.at().size().mentions(letter::equals)
                && !condition.at().cross().section().letters().contains(letter);
    }

    /** Works out every section modulus that the conditions will need, so that the properties stand together. */
    void moduli(List<StressCondition> conditions) {
        for (StressCondition condition : conditions) {
            CriticalSection at = condition.at();
            if (page.isFlexure(condition)
                    && !(SolidShape.is(at.cross().section())
                            && at.cross().section().letters().contains(query.letter()))) {
                if (!at.steps().page().sheet().has(at.steps().letter(new SectionQuantity.Property(SectionValue.IX)))
                        || described.contains(at.steps())) {
                    described.add(at.steps());
                    at.steps().find(condition.modulus(), at.sense());
                }
            }
        }
        described.forEach(page::append);
    }

    /** For conditions at one section; several only if they all limit its force. */
    void stress(List<StressCondition> conditions) {
        StressCondition condition = conditions.get(0);
        CriticalSection at = condition.at();
        Section section = at.cross().section();
        boolean sized = !depends(at.size()) && !depends(condition.stress().allowed());
        boolean solid = at.isShear() && SolidShape.is(section);
        if (!(solid || page.isFlexure(condition)) || !(sized || limitsForce(condition, query.letter()))) {
            byStress(conditions);
        } else if (sized && solid) {
            area(condition);
        } else if (sized) {
            modulus(condition);
        } else {
            force(conditions);
        }
    }

    private void modulus(StressCondition condition) {
        CriticalSection at = condition.at();
        boolean solid = SolidShape.is(at.cross().section());
        page.step("bending");
        Real value = solid ? Real.ZERO : lines.numbers(at.steps().find(condition.modulus(), at.sense()));
        at.steps().absorbInto(sheet);
        Letter required = page.requiredModulus(condition);
        size(
                condition.modulusLetter(),
                solid ? shape(at.cross()).modulus() : lines.formula(value, Dimension.SECTION_MODULUS),
                Dimension.SECTION_MODULUS,
                required);
    }

    private SolidShape shape(CrossSection cross) {
        return SolidShape.of(cross.section(), page.notation(), lines);
    }

    /** Solves a property's formula for the size at which it is the required one. */
    private void size(Letter property, Expr formula, Dimension dimension, Letter required) {
        Real value = formula.evaluate();
        Chain premise = Chain.of(lines.bind(property, value, dimension), formula, lines.formula(value, dimension));
        limits.solve(lines, List.of(premise), value, dimension, Expr.symbol(required));
    }

    private Letter areaLetter(CriticalSection at) {
        return at.steps().letter(new SectionQuantity.Property(SectionValue.AREA));
    }

    /** The largest shear stress over the mean one, as the numerator and the denominator of a fraction. */
    private static List<Expr> shearFactor(CriticalSection at) {
        boolean round = at.cross().section().parts().get(0).shape() instanceof Shape.Round;
        return List.of(Expr.whole(round ? 4 : 3), Expr.whole(round ? 3 : 2));
    }

    private Text shearCondition(StressCondition condition) {
        CriticalSection at = condition.at();
        List<Expr> factor = shearFactor(at);
        Expr formula = Expr.product(factor.get(0), Expr.symbol(at.load()))
                .over(Expr.product(factor.get(1), Expr.symbol(areaLetter(at))));
        return page.condition(
                condition.stress().stress(),
                Optional.of(formula),
                condition.stress().allowable());
    }

    private void area(StressCondition condition) {
        CriticalSection at = condition.at();
        page.step("shear");
        page.derive(condition);
        page.open(at, "strength.require.shear", shearCondition(condition));
        Letter required = page.required(areaLetter(at));
        List<Expr> factor = shearFactor(at);
        lines.find(
                required,
                Dimension.AREA,
                Expr.product(factor.get(0), page.load(at)).over(Expr.product(factor.get(1), page.allowed(condition))));
        size(areaLetter(at), shape(at.cross()).area(), Dimension.AREA, required);
    }

    /** The force that the section can carry, and the load that causes it. */
    private void force(List<StressCondition> conditions) {
        CriticalSection at = conditions.get(0).at();

        Map<StressCondition, Real> properties = new LinkedHashMap<>();
        conditions.forEach(one ->
                properties.put(one, at.steps().find(at.isShear() ? SectionValue.AREA : one.modulus(), at.sense())));

        page.step(at.isShear() ? "shear" : "bending");
        at.steps().absorbInto(sheet);
        conditions.forEach(page::derive);
        page.open(
                at,
                at.isShear()
                        ? "strength.allow.shear"
                        : conditions.size() > 1 ? "strength.allow.several" : "strength.allow.bending",
                conditions.stream()
                        .map(one -> at.isShear() ? shearCondition(one) : page.condition(one))
                        .toList());
        Map<StressCondition, Expr> formulas = new LinkedHashMap<>();
        properties.forEach((one, value) -> formulas.put(one, capacity(one, value)));
        Real force = lines.numbers(at.size());
        if (conditions.size() == 1 && force.equals(query.letter().real()) && page.isAlone()) {
            limits.solve(
                    lines, List.of(), force, at.dimension(), Objects.requireNonNull(formulas.get(conditions.get(0))));
            return;
        }
        Map<Letter, Real> capacities = new LinkedHashMap<>();
        formulas.forEach((one, formula) -> {
            Letter letter = capacityLetter(one, conditions.size() > 1);
            capacities.put(letter, lines.find(letter, at.dimension(), formula));
        });
        Map.Entry<Letter, Real> least = DecidedOrder.greatest(
                List.copyOf(capacities.entrySet()), entry -> entry.getValue().negate(), page.known());
        MeasuredLines member = page.memberLines();
        limits.solve(
                member,
                premise(member, at.load(), force, at.dimension()),
                force,
                at.dimension(),
                member.bind(least.getKey(), least.getValue(), at.dimension()));
    }

    private Expr capacity(StressCondition condition, Real property) {
        CriticalSection at = condition.at();
        Expr allowed = page.allowed(condition);
        if (!at.isShear()) {
            return Expr.product(allowed, lines.bind(condition.modulusLetter(), property, Dimension.SECTION_MODULUS));
        }
        List<Expr> factor = shearFactor(at);
        return Expr.product(factor.get(1), allowed, lines.bind(areaLetter(at), property, Dimension.AREA))
                .over(factor.get(0));
    }

    private Letter capacityLetter(StressCondition condition, boolean marked) {
        Notation notation = page.notation();
        String base = condition.at().isShear() ? notation.shearForce() : "M";
        String mark = !marked
                ? ""
                : "_"
                        + notation.messages()
                                .words(
                                        condition.kind() == StressType.TENSILE
                                                ? "cross.mark.tension"
                                                : "cross.mark.compression");
        Letter letter = Letter.working(
                notation.conventions().russianNotation() ? "[" + base + "]" + mark : base + "_allow" + mark);
        return letter.equals(LimitAnswer.letter(notation, query)) ? Letter.working(base + "_lim") : letter;
    }

    private static List<Chain> premise(MeasuredLines writer, Letter letter, Real value, Dimension dimension) {
        return letter.real().equals(value)
                ? List.of()
                : List.of(Chain.of(writer.bind(letter, value, dimension), writer.formula(value, dimension)));
    }

    /** The way that suits any section: its stresses in terms of the letter, each set equal to what is allowed. */
    private void byStress(List<StressCondition> conditions) {
        CriticalSection at = conditions.get(0).at();
        if (stressed.add(at)) {
            checks.stresses(List.of(at), false);
            worked.add(at);
        }
        if (!worked.contains(at)) {
            page.step(at.isShear() ? "shear" : "bending");
        }
        StressCondition condition = DecidedOrder.greatest(conditions, StressCondition::ratio, page.known());
        SectionSteps.LimitedStress stress = condition.stress();

        page.derive(condition);
        sheet.say("strength.reach", page.condition(stress.stress(), Optional.empty(), stress.allowable()));
        Real size = lines.numbers(stress.size());
        if (depends(size)) {
            limits.solve(
                    lines,
                    premise(lines, stress.stress(), size, Dimension.STRESS),
                    size,
                    Dimension.STRESS,
                    page.allowed(condition));
        } else {
            Real allowed = page.stated(condition);
            MeasuredLines plain = page.stressLines();
            Expr target = plain.bind(stress.stress(), size, Dimension.STRESS);
            limits.solve(
                    plain,
                    premise(plain, stress.allowable(), allowed, Dimension.STRESS),
                    allowed,
                    Dimension.STRESS,
                    target);
        }
    }

    /** For a section whose stiffness the page has left as a letter. */
    void secondMoment(DeflectionLimit limit, CrossSection cross, SectionSteps steps) {
        boolean solid = SolidShape.is(cross.section());
        page.step("stiffness");
        Real value = solid ? Real.ZERO : lines.numbers(steps.find(SectionValue.IX, BendingSense.SAGGING));
        steps.absorbInto(sheet);
        Letter letter = steps.letter(new SectionQuantity.Property(SectionValue.IX));
        Letter required = page.requiredSecondMoment(limit, cross, letter);
        size(
                letter,
                solid ? shape(cross).secondMoment() : lines.formula(value, Dimension.SECOND_MOMENT),
                Dimension.SECOND_MOMENT,
                required);
    }

    /** For a page that has the stiffness, or seeks a factor of it. */
    void deflection(DeflectionLimit limit) {
        MeasuredLines member = page.memberLines();
        page.step("stiffness");
        page.derive(limit);
        sheet.say(
                "strength.condition.stiffness",
                page.condition(limit.letter(), Optional.empty(), page.allowedDeflection()));
        Real size = member.numbers(limit.size());
        Real stiffness = limit.stiffness().map(member::numbers).orElse(Real.ONE);
        Letter named = Letter.working("EI");
        if (limit.stiffness().isPresent() && stiffness.isNumber()) {
            reach(
                    member,
                    limit,
                    size.times(stiffness)
                            .over(member.bind(named, stiffness, Dimension.STIFFNESS)
                                    .evaluate()));
        } else if (depends(stiffness)
                && !depends(size.times(stiffness))
                && stiffness.letters().size() == 1
                && !stiffness.equals(query.letter().real())) {
            Letter required = page.required(named);
            member.find(
                    required, Dimension.STIFFNESS, page.timesStiffness(limit).over(page.allowed(member, limit)));
            limits.solve(
                    member,
                    premise(member, named, stiffness, Dimension.STIFFNESS),
                    stiffness,
                    Dimension.STIFFNESS,
                    Expr.symbol(required));
        } else {
            reach(member, limit, size);
        }
    }

    /** For a section that is given, on a page that has left its stiffness as a letter. */
    void deflection(DeflectionLimit limit, CrossSection cross, SectionSteps steps) {
        page.step("stiffness");
        page.derive(limit);
        sheet.say(
                "strength.condition.stiffness",
                page.condition(limit.letter(), Optional.empty(), page.allowedDeflection()));
        Real found = steps.find(SectionValue.IX, BendingSense.SAGGING);
        steps.absorbInto(sheet);
        Expr secondMoment =
                lines.bind(steps.letter(new SectionQuantity.Property(SectionValue.IX)), found, Dimension.SECOND_MOMENT);
        Real stiffness = Expr.product(page.modulus(cross), secondMoment).evaluate();
        reach(lines, limit, lines.numbers(limit.timesStiffness().orElseThrow()).over(stiffness));
    }

    private void reach(MeasuredLines writer, DeflectionLimit limit, Real size) {
        List<Chain> premises = premise(writer, limit.letter(), size, Dimension.LENGTH);
        Real allowed = writer.numbers(limit.allowed().value());
        if (depends(allowed)) {
            writer.bind(page.allowedDeflection(), allowed, Dimension.LENGTH);
            Expr ratio = Expr.symbol(limit.letter()).over(Expr.symbol(page.allowedDeflection()));
            sheet.say("strength.ratio-is-one", Chain.of(ratio, writer.formula(size.over(allowed), Dimension.NONE)));
            limits.solve(writer, List.of(), size.over(allowed), Dimension.NONE, Expr.ONE);
        } else {
            limits.solve(writer, premises, size, Dimension.LENGTH, page.allowed(writer, limit));
        }
    }
}
