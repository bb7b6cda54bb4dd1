package beambook.kind.section.strength;

import beambook.algebra.Chain;
import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.explain.Sheet;
import beambook.kind.section.model.BendingSense;
import beambook.kind.section.model.StressType;
import beambook.kind.section.steps.SectionSteps;
import beambook.kind.section.steps.page.SectionQuantity;
import beambook.kind.section.task.CrossSection;
import beambook.kind.section.task.SectionValue;
import beambook.problem.design.Comparison;
import beambook.problem.design.Demand;
import beambook.problem.design.MeasuredLines;
import beambook.problem.design.VerdictSteps;
import beambook.statement.Language;
import beambook.text.Text;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes the stresses at critical sections and the largest deflection, each against what is allowed. */
final class CheckSteps {
    private final StrengthSheet page;
    private final Sheet sheet;
    private final VerdictSteps verdict;
    private final Map<StressType, List<Real>> found = new EnumMap<>(StressType.class);
    private final Map<StressType, List<Text>> materials = new EnumMap<>(StressType.class);
    private final Set<SectionSteps> loaded = new HashSet<>();

    CheckSteps(StrengthSheet page) {
        this.page = page;
        this.sheet = page.sheet();
        this.verdict = new VerdictSteps(
                sheet,
                page.lines(),
                sheet.text(page.isAlone() ? "strength.subject.section" : "strength.subject.beam"),
                this::together);
    }

    VerdictSteps verdict() {
        return verdict;
    }

    /** The stresses at each section, under the section's own titles, with their diagrams. */
    void stresses(List<CriticalSection> sections, boolean comparing) {
        for (CriticalSection at : sections) {
            Real size = comparing ? page.known().withNumbers(at.size()) : at.size();
            List<StressCondition> conditions =
                    write(at, at.steps(), page.seeks(at.size()) ? size : at.size(), comparing);
            at.kinds()
                    .forEach(kind -> found.computeIfAbsent(kind, first -> new ArrayList<>())
                            .add(at.steps().stress(kind, at.size(), at.load())));
            at.kinds()
                    .forEach(kind -> materials
                            .computeIfAbsent(kind, first -> new ArrayList<>())
                            .add(at.steps().where(kind)));
            page.append(at.steps());
            if (comparing) {
                compare(conditions);
            }
            // A section on its own has both forces at once, and one drawing.
            if (!page.isAlone() || at.equals(sections.get(sections.size() - 1))) {
                at.steps().drawStresses();
                at.steps().absorbInto(sheet);
            }
        }
    }

    private List<StressCondition> write(CriticalSection at, SectionSteps steps, Real force, boolean stating) {
        if (!page.isAlone() || (loaded.add(steps) && !steps.equals(at.steps()))) {
            steps.newLoad(at.sense());
        }
        Text lead = page.hasOpened(at)
                ? (stating ? sheet.text("strength.check-chosen") : Text.EMPTY)
                : page.opening(at, stating ? conditions(at) : Text.EMPTY);
        if (!lead.equals(Text.EMPTY)) {
            steps.announce(lead);
        }
        return at.conditions(steps, force, page.known());
    }

    /** The sentence that writes them out. */
    private Text conditions(CriticalSection at) {
        List<Text> conditions = page.foresee(at, at.cross()).stream()
                .map(one -> at.steps().isAlikeBothWays()
                        ? page.condition(one)
                        : page.condition(
                                one.stress().stress(),
                                Optional.empty(),
                                one.stress().allowable()))
                .toList();
        String key = conditions.size() > 1
                ? "strength.condition.several"
                : at.isShear() ? "strength.condition.shear" : "strength.condition.bending";
        return conditions.isEmpty() ? Text.EMPTY : sheet.text(key, conditions);
    }

    /** Checks a section of a finished design, within the present step. */
    void confirm(CriticalSection at, SectionSteps steps, Real force) {
        List<StressCondition> conditions = write(at, steps, force, false);
        steps.absorbInto(sheet);
        compare(conditions);
    }

    void compare(List<StressCondition> conditions) {
        conditions.forEach(page::derive);
        verdict.compare(conditions.stream().map(page::comparison).toList());
    }

    /** Names the two checks of strength in one phrase. */
    private List<Text> together(List<Text> checks) {
        List<Text> strength = List.of(sheet.text("strength.check.bending"), sheet.text("strength.check.shear"));
        return checks.containsAll(strength) && sheet.notation().messages().language() == Language.RU
                ? Stream.concat(
                                Stream.of(sheet.text("strength.check.both")),
                                checks.stream().filter(check -> !strength.contains(check)))
                        .toList()
                : checks;
    }

    /** The greatest stress of a kind over all sections, which needs a line if there are several. */
    void largest(StressType kind, Letter letter) {
        List<Real> sizes = found.getOrDefault(kind, List.of()).stream()
                .map(page.known()::withNumbers)
                .toList();
        Real greatest = Demand.greatest(sizes, page.known());
        MeasuredLines lines = page.lines();
        Chain chain = Chain.of(lines.bind(letter, greatest, Dimension.STRESS));
        if (sizes.size() > 1) {
            page.step("largest");
            sheet.say("strength.greatest." + kind.name().toLowerCase(Locale.ROOT));
            if (sizes.stream().allMatch(Real::isNumber)) {
                chain = chain.then(
                        Chain.Relation.WITH_NUMBERS,
                        new Expr.Extremum(
                                true,
                                sizes.stream()
                                        .map(size -> lines.amount(size, Dimension.STRESS))
                                        .toList()));
            }
            sheet.conclude(
                    letter,
                    chain.then(
                            greatest.isNumber() ? Chain.Relation.WITH_NUMBERS : Chain.Relation.EQUALS,
                            lines.amount(greatest, Dimension.STRESS)),
                    Text.EMPTY);
        }
    }

    Real largest(StressType kind) {
        return Demand.greatest(
                found.getOrDefault(kind, List.of()).stream()
                        .map(page.known()::withNumbers)
                        .toList(),
                page.known());
    }

    /** The material that has the greatest stress of a kind; empty unless its section has several. */
    Text material(StressType kind) {
        List<Real> sizes = found.getOrDefault(kind, List.of());
        Real greatest = largest(kind);
        return IntStream.range(0, sizes.size())
                .filter(index -> page.known().withNumbers(sizes.get(index)).agrees(greatest))
                .mapToObj(index -> materials.getOrDefault(kind, List.of()).get(index))
                .findFirst()
                .orElse(Text.EMPTY);
    }

    /** A step for a deflection that the page has as a number. */
    void deflection(DeflectionLimit limit) {
        page.step("stiffness-check");
        page.derive(limit);
        sheet.say(
                "strength.condition.stiffness",
                page.condition(limit.letter(), Optional.empty(), page.allowedDeflection()));
        compare(limit, limit.size(), limit.allowed().value());
    }

    /** Puts a chosen section's second moment into a deflection that was found in EI. */
    void deflection(DeflectionLimit limit, CrossSection cross, SectionSteps steps, UnaryOperator<Real> sized) {
        MeasuredLines lines = page.lines();
        sheet.say("strength.deflection-then");
        Real value = sized.apply(steps.find(SectionValue.IX, BendingSense.SAGGING));
        steps.absorbInto(sheet);
        Letter secondMoment = steps.letter(new SectionQuantity.Property(SectionValue.IX));
        Expr stiffness = Expr.product(page.modulus(cross), lines.bind(secondMoment, value, Dimension.SECOND_MOMENT));
        Real size = lines.find(
                limit.letter(),
                Dimension.LENGTH,
                limit.unit(),
                page.timesStiffness(limit).over(stiffness));
        compare(limit, size, limit.allowed().value());
    }

    void compare(DeflectionLimit limit, Real size, Real allowed) {
        page.derive(limit);
        verdict.compare(List.of(new Comparison(
                sheet.text("strength.check.stiffness"),
                limit.letter(),
                size,
                page.allowedDeflection(),
                allowed,
                Dimension.LENGTH,
                limit.unit())));
    }
}
