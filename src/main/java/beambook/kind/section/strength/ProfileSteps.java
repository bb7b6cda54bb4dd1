package beambook.kind.section.strength;

import static beambook.algebra.Expr.symbol;

import beambook.algebra.Chain;
import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.ExprTidier;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.algebra.Unit;
import beambook.explain.Notation;
import beambook.explain.Sheet;
import beambook.kind.section.model.Material;
import beambook.kind.section.model.Profile;
import beambook.kind.section.model.Shape;
import beambook.kind.section.model.SolvedSection;
import beambook.kind.section.model.StressType;
import beambook.kind.section.task.CrossSection;
import beambook.kind.section.task.ProfileChoice;
import beambook.kind.section.task.SectionDesign;
import beambook.kind.section.task.SectionQuery;
import beambook.kind.section.task.SectionedTask;
import beambook.problem.AnswerNotation;
import beambook.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Says which profile is taken, and why no lighter one will do. The checks that follow prove that it does. */
public record ProfileSteps(Sheet sheet, AnswerNotation reporting, ProfileChoice choice) {
    private static final int MOST_REJECTED = 3;

    /** The size of the largest bending moment is null if it is not known yet. */
    public void write(@Nullable Real moment) {
        Notation notation = sheet.notation();
        CrossSection cross = choice.problem().task(SectionedTask.class).sections().stream()
                .filter(each -> each.section()
                        .lone()
                        .filter(part -> part.shape() instanceof Shape.Rolled rolled
                                && rolled.profile().equals(choice.chosen()))
                        .isPresent())
                .findFirst()
                .orElseThrow();
        Material material = cross.section().materials().get(0);
        Optional<Real> allowed = material.allowable(StressType.TENSILE)
                .filter(limit -> material.allowable(StressType.COMPRESSIVE).equals(Optional.of(limit)));
        Optional<Unit> unit = Optional.of(cross.unit(Dimension.SECTION_MODULUS, notation.units()));
        sheet.step("strength.profile.title");
        if (moment != null && allowed.isPresent() && !material.isBimodular()) {
            sheet.say("strength.profile.modulus");
            StrengthCondition condition = new StrengthCondition(
                    Text.EMPTY, new SectionQuery.LargestStress(StressType.TENSILE), moment, allowed.get());
            Letter needed = notation.letter("W_min");
            Real modulus = notation.known().withNumbers(moment.over(allowed.get()));
            sheet.bind(needed, modulus);
            Expr quotient = notation.withUnit(notation.known().withNumbers(moment), Dimension.MOMENT)
                    .over(condition.measure(allowed.get(), reporting));
            sheet.show(Chain.of(symbol(needed))
                    .then(Chain.Relation.WITH_NUMBERS, quotient)
                    .equalTo(notation.in(modulus, unit.orElseThrow())));
        }
        int rejected = choice.failures().size();
        sheet.say(rejected == 0 ? "strength.profile.first" : "strength.profile.table", name(choice.chosen()));
        List<List<Text>> rows = new ArrayList<>();
        for (int i = Math.max(0, rejected - MOST_REJECTED); i <= rejected; i++) {
            Profile profile = choice.family().get(i);
            SolvedSection section = new SolvedSection(cross.section().withProfile(profile), notation.known());
            rows.add(List.of(
                    sheet.cell(name(profile)),
                    sheet.cell(decimal(Expr.of(profile.mass()))),
                    sheet.cell(decimal(notation.in(section.modulus(true), unit.orElseThrow()))),
                    i < rejected
                            ? sheet.text(
                                    "strength.profile.rejected",
                                    decimal(Expr.of(choice.failures().get(i))))
                            : sheet.text("strength.passes")));
        }
        sheet.table(
                Stream.of("name", "mass", "modulus", "verdict")
                        .map(key -> sheet.text("strength.profile.column." + key))
                        .toList(),
                rows);
    }

    private Expr decimal(Expr value) {
        return ExprTidier.of(value, sheet.notation().style().inDecimals());
    }

    private static Letter name(Profile profile) {
        return Letter.label(profile.name());
    }

    /** The family that a profile is to be chosen from, which no figure shows. */
    public static List<Text> given(Sheet sheet, SectionDesign design) {
        return Stream.ofNullable(design.profile())
                .map(choice -> sheet.text(
                        "strength.given.family", Letter.label(choice.chosen().family())))
                .toList();
    }
}
