package beambook.kind.section.strength;

import beambook.algebra.Assumptions;
import beambook.algebra.Chain;
import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.algebra.Unit;
import beambook.algebra.UnitSystem;
import beambook.explain.Notation;
import beambook.explain.Sheet;
import beambook.explain.SolverResults;
import beambook.kind.section.model.BendingSense;
import beambook.kind.section.model.Material;
import beambook.kind.section.model.Section;
import beambook.kind.section.steps.SectionSteps;
import beambook.kind.section.steps.page.SectionRequest;
import beambook.kind.section.task.CrossSection;
import beambook.kind.section.task.SectionTask;
import beambook.kind.section.task.SectionValue;
import beambook.kind.section.task.SectionedTask;
import beambook.problem.AnswerNotation;
import beambook.problem.design.Comparison;
import beambook.problem.design.MeasuredLines;
import beambook.statement.Letters;
import beambook.statement.SchoolSymbol;
import beambook.text.Text;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The sheet that the checks and the design of one problem share, with their letters and units. */
final class StrengthSheet {
    private static final Dimension DEFLECTION_TIMES_STIFFNESS = Dimension.STIFFNESS.times(Dimension.LENGTH);

    private final AnswerNotation reporting;
    private final Sheet sheet;
    private final Optional<Letter> sought;
    private final MeasuredLines lines;
    private final MeasuredLines memberLines;
    private final boolean alone;
    private final Set<Letter> derived = new HashSet<>();
    private final Set<CriticalSection> opened = new HashSet<>();
    private String step = "";

    /** The working units are those of the section, or of the member if it has none. */
    StrengthSheet(AnswerNotation reporting, Optional<Letter> sought, Set<Letter> wanted, UnitSystem working) {
        this.reporting = reporting;
        this.sought = sought;
        UnitSystem units = reporting.notation().units();
        sheet = new Sheet(reporting.notation(), SolverResults.of(Map.of()), wanted);
        lines = new MeasuredLines(sheet, working, this::unit, sought);
        memberLines = new MeasuredLines(sheet, units, this::unit, sought);
        alone = reporting.problem().task() instanceof SectionTask;
    }

    AnswerNotation reporting() {
        return reporting;
    }

    Sheet sheet() {
        return sheet;
    }

    Notation notation() {
        return sheet.notation();
    }

    Assumptions known() {
        return notation().known();
    }

    /** In the units of the section. */
    MeasuredLines lines() {
        return lines;
    }

    /** In the units of the member. */
    MeasuredLines memberLines() {
        return memberLines;
    }

    boolean isAlone() {
        return alone;
    }

    /** The unit that a quantity is reported in: a force as on the member's diagrams, the rest as on its section. */
    Optional<Unit> unit(Dimension dimension) {
        UnitSystem units = notation().units();
        if (!units.named() || dimension.equals(Dimension.NONE)) {
            return Optional.empty();
        }
        List<CrossSection> sections =
                reporting.problem().task(SectionedTask.class).sections();
        boolean stress = dimension.equals(Dimension.STRESS);
        if (sections.isEmpty() || (dimension.force() != 0 && !stress && !alone)) {
            return Optional.of((stress ? stressUnits() : units).usualUnit(dimension));
        }
        return Optional.of(sections.get(0).unit(dimension, units));
    }

    /** Begins a step, unless it is the one being written, and tells whether it has. */
    boolean step(String key, Object... arguments) {
        boolean fresh = !key.equals(step);
        if (fresh) {
            sheet.step("strength.title." + key, arguments);
        }
        step = key;
        return fresh;
    }

    /** Takes over what a section has written, under its own titles. */
    void append(SectionSteps steps) {
        Sheet own = sheet.fork();
        steps.appendTo(own);
        if (sheet.continueWith(own)) {
            step = "";
        }
    }

    /** The letter of what a design requires of a quantity. */
    Letter required(Letter letter) {
        return required(notation(), letter);
    }

    static Letter required(Notation notation, Letter letter) {
        String mark = notation.messages().words("strength.mark.required");
        return notation.letter(
                letter.name().replaceFirst("\\^.*", "") + (letter.name().contains("_") ? "^" : "_") + mark);
    }

    /** The size of the force at a section, for a formula in the section's units. */
    Expr load(CriticalSection at) {
        return lines.recall(at.load(), at.size(), at.dimension(), unit(at.dimension()));
    }

    Expr allowed(StressCondition condition) {
        return lines.recall(
                condition.stress().allowable(), stated(condition), Dimension.STRESS, unit(Dimension.STRESS));
    }

    /** An allowable value that is stated by a formula, such as a yield stress over a factor of safety, is worked out once. */
    void derive(StressCondition condition) {
        Material material = condition.at().isShear()
                ? Material.UNSTATED
                : condition.stress().material();
        derive(condition.stress().allowable(), stated(condition), material);
    }

    void derive(Letter allowable, Real value, Material material) {
        if (!material.isAllowedByYield() || seeks(value)) {
            derive("strength.allowable-stress", allowable, value, Dimension.STRESS, unit(Dimension.STRESS));
        } else if (derived.add(allowable)) {
            new MaterialSteps(this).allowable(allowable, material.constants());
        }
    }

    MeasuredLines linesIn(UnitSystem working) {
        return new MeasuredLines(sheet, working, this::unit, sought);
    }

    void derive(DeflectionLimit limit) {
        derive(
                "strength.allowable-deflection",
                allowedDeflection(),
                limit.allowed().value(),
                Dimension.LENGTH,
                limit.unit());
    }

    /** The modulus of a section of one material. */
    Expr modulus(CrossSection cross) {
        Real modulus = cross.section().materials().get(0).tension();
        Optional<Unit> stated = unit(Dimension.STRESS)
                .map(unit -> cross.modulusUnit(sheet.notation().units()));
        return lines.numbers(modulus).isNumber()
                ? lines.recall(Letter.working("E"), modulus, Dimension.STRESS, stated)
                : lines.formula(modulus, Dimension.STRESS);
    }

    Expr timesStiffness(DeflectionLimit limit) {
        return lines.formula(lines.numbers(limit.timesStiffness().orElseThrow()), DEFLECTION_TIMES_STIFFNESS);
    }

    /** Writes the second moment at which the deflection is the allowed one, and returns its letter. */
    Letter requiredSecondMoment(DeflectionLimit limit, CrossSection cross, Letter secondMoment) {
        derive(limit);
        Expr modulus = modulus(cross);
        Expr formula = timesStiffness(limit).over(Expr.product(modulus, Expr.symbol(secondMoment)));
        sheet.say("strength.require.stiffness", condition(limit.letter(), Optional.of(formula), allowedDeflection()));
        Letter required = required(secondMoment);
        lines.find(
                required,
                Dimension.SECOND_MOMENT,
                timesStiffness(limit).over(Expr.product(modulus, allowed(lines, limit))));
        return required;
    }

    /** Writes the section modulus at which a stress is the allowed one, and returns its letter. */
    Letter requiredModulus(StressCondition condition) {
        derive(condition);
        open(condition.at(), "strength.require.bending", condition(condition));
        Letter required = required(condition.modulusLetter());
        lines.find(required, Dimension.SECTION_MODULUS, load(condition.at()).over(allowed(condition)));
        return required;
    }

    /** Begins a paragraph about a section, after the sentence that says where it is if that is still to be said. */
    void open(CriticalSection at, String key, Object... arguments) {
        sheet.say("answer.step", opening(at, sheet.text(key, arguments)));
    }

    Text opening(CriticalSection at, Text sentence) {
        boolean first = opened.add(at);
        if (!first || at.opening().equals(Text.EMPTY)) {
            return sentence;
        }
        return sentence.equals(Text.EMPTY)
                ? at.opening()
                : sheet.text("strength.two-sentences", at.opening(), sentence);
    }

    /** Whether the page has turned to a section and stated its conditions. */
    boolean hasOpened(CriticalSection at) {
        return opened.contains(at);
    }

    /** The allowable stress in the author's letters, which a section's steps may have replaced by their numbers. */
    Real stated(StressCondition condition) {
        return condition.at().cross().section().materials().stream()
                .flatMap(material -> material.allowable(condition.kind()).stream())
                .filter(own -> known().withNumbers(own)
                        .agrees(known().withNumbers(condition.stress().allowed())))
                .findFirst()
                .orElse(condition.stress().allowed());
    }

    Letter allowedDeflection() {
        return notation().letter(SchoolSymbol.ALLOWABLE_DEFLECTION);
    }

    Expr allowed(MeasuredLines writer, DeflectionLimit limit) {
        return writer.recall(allowedDeflection(), limit.allowed().value(), Dimension.LENGTH, limit.unit());
    }

    private void derive(String key, Letter letter, Real value, Dimension dimension, Optional<Unit> unit) {
        if (isFormula(value) && derived.add(letter)) {
            sheet.say(key);
            MeasuredLines plain = dimension.equals(Dimension.STRESS) ? stressLines() : memberLines;
            plain.find(letter, dimension, unit, plain.formula(value, dimension));
        }
    }

    /** For lines in stresses alone. */
    MeasuredLines stressLines() {
        return linesIn(stressUnits());
    }

    /** Those in which a stress is what it is reported in. */
    private UnitSystem stressUnits() {
        UnitSystem units = notation().units();
        return units.isImperial()
                ? new UnitSystem(units.force(), Unit.INCH, true)
                : new UnitSystem(Unit.NEWTON, Unit.MILLIMETRE, true);
    }

    private boolean isFormula(Real value) {
        return !value.isNumber()
                && lines.numbers(value).isNumber()
                && !value.equals(value.letters().first().real());
    }

    /** A condition as it is written out, such as σ_max = M_max/S ≤ σ_allow. */
    Text condition(Letter demand, Optional<Expr> formula, Letter allowed) {
        return formula.map(own -> notation()
                        .condition(demand, notation().tidy(own), Chain.Relation.AT_MOST, Expr.symbol(allowed)))
                .orElseGet(
                        () -> notation().condition(Expr.symbol(demand), Chain.Relation.AT_MOST, Expr.symbol(allowed)));
    }

    /** The same for a stress, with its formula if that is a moment over a section modulus. */
    Text condition(StressCondition condition) {
        return condition(
                condition.stress().stress(),
                Optional.of(Expr.symbol(condition.at().load()))
                        .filter(load -> isFlexure(condition))
                        .map(load -> load.over(Expr.symbol(condition.modulusLetter()))),
                condition.stress().allowable());
    }

    /** Whether a stress is the moment over a section modulus. */
    boolean isFlexure(StressCondition condition) {
        CriticalSection at = condition.at();
        Section section = at.cross().section();
        return !at.isShear()
                && !section.isBimodular()
                && !section.isComposite()
                && known().withNumbers(at.size().over(property(at.cross(), condition.modulus())))
                        .agrees(known().withNumbers(condition.stress().size()));
    }

    /** Steps that go on no page. They are checked all the same. */
    private SectionSteps scratch(CrossSection cross, String index) {
        return new SectionSteps(new SectionRequest(
                notation(), cross, alone, index, Set.of(), sought.map(Set::of).orElse(Set.of())));
    }

    /** Steps for a cross-section with a value for the sought letter. */
    SectionSteps sized(CrossSection cross, String index, Real size) {
        Letters letters = notation().letters();
        Letters sized = new Letters(
                known().withGiven(Map.of(sought.orElseThrow(), size)), letters.dimensions(), letters.given());
        return SectionFindAnswers.of(
                        new AnswerNotation(reporting.problem(), AnswerNotation.of(reporting.problem(), sized, true)),
                        cross,
                        index,
                        List.of())
                .steps();
    }

    /** The conditions at a section, with this cross-section in its place, worked out off the page. */
    List<StressCondition> foresee(CriticalSection at, CrossSection cross) {
        SectionSteps steps = scratch(cross, at.index());
        steps.newLoad(at.sense());
        List<StressCondition> conditions = at.conditions(steps, at.size(), known());
        steps.verify();
        return conditions;
    }

    /** The same for a property. */
    Real property(CrossSection cross, SectionValue value) {
        SectionSteps steps = scratch(cross, "");
        Real found = steps.find(value, BendingSense.SAGGING);
        steps.verify();
        return found;
    }

    Comparison comparison(StressCondition condition) {
        SectionSteps.LimitedStress stress = condition.stress();
        return new Comparison(
                sheet.text(condition.at().isShear() ? "strength.check.shear" : "strength.check.bending"),
                stress.stress(),
                stress.size(),
                stress.allowable(),
                stress.allowed(),
                Dimension.STRESS,
                unit(Dimension.STRESS),
                condition.tolerance());
    }

    /** Whether a value holds the letter whose limit is sought. */
    boolean seeks(Real value) {
        return sought.filter(letter -> value.mentions(letter::equals)).isPresent();
    }

    /** EI of a section of one material, worked out off the page. */
    Real stiffness(CrossSection cross) {
        return cross.section().materials().get(0).tension().times(property(cross, SectionValue.IX));
    }
}
