package beambook.kind.section.strength;

import beambook.algebra.Chain;
import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.algebra.Unit;
import beambook.explain.Sheet;
import beambook.kind.section.model.Material;
import beambook.kind.section.model.MaterialConstants;
import beambook.kind.section.task.RequiredModulus;
import beambook.kind.section.task.SafetyFactor;
import beambook.kind.section.task.SectionedTask;
import beambook.problem.Query;
import beambook.problem.design.MeasuredLines;
import beambook.problem.design.VerdictSteps;
import beambook.statement.SchoolSymbol;
import beambook.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** What follows from a material's yield stress and its allowable one, with no section in the formula. */
record MaterialSteps(StrengthSheet page) {

    private Sheet sheet() {
        return page.sheet();
    }

    private SectionedTask task() {
        return page.reporting().problem().task(SectionedTask.class);
    }

    /** The author's own letter for a value, or else the school's. */
    private Letter named(Real value, String... names) {
        return value.letters().stream()
                .filter(own -> own.real().equals(value))
                .findFirst()
                .orElseGet(() -> page.notation().letter(page.notation().free(names)));
    }

    private boolean isRussian() {
        return page.notation().conventions().russianNotation();
    }

    private Letter yieldLetter(Real value) {
        return named(value, isRussian() ? "σ_т" : "σ_Y", "σ_0");
    }

    private Letter factorLetter(Real value) {
        return isRussian() ? named(value, "[n]", "n_0") : named(value, "FS", "n_0");
    }

    List<Text> given(List<Query> asked) {
        Optional<RequiredModulus> modulus = asked.stream()
                .filter(RequiredModulus.class::isInstance)
                .map(RequiredModulus.class::cast)
                .findFirst();
        Material material = task().soleMaterial()
                .or(() -> modulus.map(RequiredModulus::material))
                .orElse(Material.UNSTATED);
        MaterialConstants constants = material.constants();
        List<Text> given = new ArrayList<>();
        Optional.ofNullable(constants.yieldStress())
                .ifPresent(value -> given.add(datum(yieldLetter(value), value, Dimension.STRESS)));
        Optional.ofNullable(constants.safetyFactor())
                .ifPresent(value -> given.add(datum(factorLetter(value), value, Dimension.NONE)));
        if (task().sections().isEmpty() && modulus.isPresent() && constants.safetyFactor() == null) {
            given.add(datum(allowableLetter(modulus.get()), modulus.get().allowable(), Dimension.STRESS));
        }
        if (!constants.overstress().isZero()) {
            given.add(sheet().text(
                            "strength.given.overstress",
                            page.notation().in(constants.overstress(), VerdictSteps.PERCENT)));
        }
        if (constants.modulusFollows()) {
            given.add(datum(
                    named(Objects.requireNonNull(constants.shearModulus()), "G", "G_0"),
                    constants.shearModulus(),
                    Dimension.STRESS));
            given.add(datum(
                    named(Objects.requireNonNull(constants.poissonRatio()), isRussian() ? "μ" : "ν", "ν_0"),
                    constants.poissonRatio(),
                    Dimension.NONE));
        }
        return given;
    }

    private Text datum(Letter letter, Real value, Dimension dimension) {
        if (letter.real().equals(value)) {
            return sheet().cell(letter);
        }
        Real number = page.lines().numbers(value);
        return sheet().where(
                        Map.of(letter, number),
                        () -> sheet().cell(Chain.of(Expr.symbol(letter))
                                .then(
                                        Chain.Relation.WITH_NUMBERS,
                                        page.lines().amount(number, dimension, unit(letter, dimension)))));
    }

    private Letter allowableLetter(RequiredModulus query) {
        Letter usual = page.notation().letter(SchoolSymbol.ALLOWABLE_STRESS);
        return named(query.allowable(), usual.name());
    }

    /** Writes the allowable stress of a material that states a yield stress and a factor of safety. */
    void allowable(Letter letter, MaterialConstants constants) {
        Real strength = Objects.requireNonNull(constants.yieldStress());
        Real factor = Objects.requireNonNull(constants.safetyFactor());
        MeasuredLines lines = page.stressLines();
        sheet().say("strength.allowable-stress");
        lines.find(
                letter,
                Dimension.STRESS,
                lines.bind(yieldLetter(strength), strength, Dimension.STRESS)
                        .over(lines.bind(factorLetter(factor), factor, Dimension.NONE)));
    }

    void safetyFactor(Real largest) {
        Real strength = SafetyFactor.yieldStress(task());
        MeasuredLines lines = page.stressLines();
        page.step("safety");
        sheet().say("strength.safety");
        lines.find(
                StrengthAnswers.letter(page.notation(), new SafetyFactor()),
                Dimension.NONE,
                lines.bind(yieldLetter(strength), strength, Dimension.STRESS)
                        .over(lines.bind(page.notation().letter("σ_max"), largest, Dimension.STRESS)));
    }

    void requiredModulus(RequiredModulus query, Letter moment, Real size) {
        Letter required = StrengthAnswers.letter(page.notation(), query);
        if (sheet().has(required)) {
            return;
        }
        MeasuredLines lines = page.linesIn(query.working(page.notation().units()));
        Letter allowable = allowableLetter(query);
        page.step("modulus");
        page.derive(allowable, query.allowable(), query.material());
        Expr modulus = Expr.symbol(page.notation().letter(SchoolSymbol.SECTION_MODULUS));
        sheet().say(
                        "strength.require.bending",
                        page.condition(
                                page.notation().letter("σ_max"),
                                Optional.of(Expr.symbol(moment).over(modulus)),
                                allowable));
        lines.find(
                required,
                Dimension.SECTION_MODULUS,
                page.reporting().unit(query),
                lines.recall(moment, size, Dimension.MOMENT, page.unit(Dimension.MOMENT))
                        .over(lines.recall(
                                allowable, query.allowable(), Dimension.STRESS, page.unit(Dimension.STRESS))));
    }

    private Optional<Unit> unit(Letter letter, Dimension dimension) {
        return page.unit(dimension)
                .map(unit -> letter.name().startsWith("G") && unit.equals(Unit.MEGAPASCAL) ? Unit.GIGAPASCAL : unit);
    }
}
