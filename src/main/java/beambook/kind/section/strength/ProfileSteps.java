package beambook.kind.section.strength;

import beambook.algebra.DecidedOrder;
import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.explain.CheckedChain;
import beambook.explain.FalseEquation;
import beambook.explain.Notation;
import beambook.explain.Sheet;
import beambook.kind.section.model.BendingSense;
import beambook.kind.section.model.Profile;
import beambook.kind.section.steps.SectionSteps;
import beambook.kind.section.steps.page.SectionNames;
import beambook.kind.section.steps.page.SectionQuantity;
import beambook.kind.section.task.CrossSection;
import beambook.kind.section.task.ProfileHint;
import beambook.kind.section.task.SectionValue;
import beambook.problem.design.Comparison;
import beambook.problem.design.VerdictSteps;
import beambook.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Chooses a rolled profile: what the conditions require, and the lightest that has it. The solver says which one that
 * is; these steps work out that each lighter one fails, and the checks that follow show that this one passes.
 */
final class ProfileSteps {
    private final StrengthSheet page;
    private final Sheet sheet;
    private final StrengthCase member;
    private final ProfileHint hint;
    private final SectionFindAnswers chosen;
    private final List<Need> needs = new ArrayList<>();

    /** A property that must reach a value, or come near enough to keep the overstress within a tolerance. */
    private record Need(SectionValue property, Letter letter, Letter required, Real least, Real tolerance) {}

    ProfileSteps(StrengthSheet page, StrengthCase member, ProfileHint hint) {
        this.page = page;
        this.sheet = page.sheet();
        this.member = member;
        this.hint = hint;
        this.chosen = member.uniform().orElseThrow();
    }

    static Text name(Notation notation, Profile profile) {
        return new Text("", List.of(new Text.Words(SectionNames.profile(notation, profile))));
    }

    void write() {
        page.step("profile");
        requirements();
        needs.replaceAll(this::relaxed);
        List<Profile> lighter = hint.lighter();
        lighter.forEach(this::requireFailure);
        List<Profile> sufficient =
                lighter.stream().filter(profile -> lacking(profile).isEmpty()).toList();
        if (sufficient.isEmpty()) {
            sheet.say(
                    needs.isEmpty() ? "strength.profile.first" : "strength.profile.lightest",
                    name(hint.chosen()),
                    properties(hint.chosen()));
            if (!lighter.isEmpty()) {
                Profile next = lighter.get(lighter.size() - 1);
                Need need = lacking(next).orElseThrow();
                sheet.add(
                        need.property() == SectionValue.IX
                                ? "strength.profile.too-flexible"
                                : "strength.profile.too-weak",
                        name(next),
                        compared(need, next));
            }
            sheet.add(
                    "strength.profile.use",
                    name(hint.chosen()),
                    SectionNames.mass(
                            page.notation(), chosen.section().section().mass().orElseThrow()));
        } else {
            reject(sufficient);
            sheet.say(
                    needs.isEmpty() ? "strength.profile.next-bare" : "strength.profile.next",
                    name(hint.chosen()),
                    properties(hint.chosen()));
        }
        // The table's values have been quoted, so the section's steps need not look them up again. A pair's are worked
        // out.
        needs.forEach(need -> chosen.steps().find(need.property(), BendingSense.SAGGING));
        if (isPair()) {
            page.append(chosen.steps());
        } else {
            chosen.steps().appendTo(sheet.fork());
        }
        if (member.sections().isEmpty()) {
            sheet.draw(chosen.steps()::figure);
        }
    }

    private Text name(Profile profile) {
        Text one = name(page.notation(), profile);
        return isPair() ? sheet.text("strength.profile.pair", one) : one;
    }

    private void requirements() {
        for (CriticalSection at : member.sections()) {

            for (StressCondition condition : page.foresee(at, at.cross())) {
                if (page.isFlexure(condition)) {
                    need(condition.modulus(), page.requiredModulus(condition), condition.tolerance());
                }
            }
        }
        member.deflection()
                .filter(limit -> limit.stiffness().isPresent())
                .ifPresent(limit -> need(
                        SectionValue.IX,
                        page.requiredSecondMoment(limit, chosen.section(), letter(SectionValue.IX)),
                        Real.ZERO));
    }

    private Letter letter(SectionValue property) {
        return chosen.steps().letter(new SectionQuantity.Property(property));
    }

    private void need(SectionValue property, Letter required, Real tolerance) {
        needs.add(new Need(property, letter(property), required, sheet.resolve(required.real()), tolerance));
    }

    private CrossSection with(Profile profile) {
        return chosen.section().with(chosen.section().section().withProfile(profile));
    }

    private Optional<Need> lacking(Profile profile) {
        return needs.stream()
                .filter(need ->
                        DecidedOrder.compare(page.property(with(profile), need.property()), need.least(), page.known())
                                < 0)
                .findFirst();
    }

    private Optional<StressCondition> exceeded(Profile profile) {
        return member.sections().stream()
                .flatMap(at -> page.foresee(at, with(profile)).stream())
                .filter(condition ->
                        DecidedOrder.compare(condition.ratio(), Real.ONE.plus(condition.tolerance()), page.known()) > 0)
                .findFirst();
    }

    private void requireFailure(Profile profile) {
        if (lacking(profile).isEmpty() && exceeded(profile).isEmpty()) {
            throw new FalseEquation(
                    "the solver takes " + hint.chosen().name() + ", but the lighter " + profile.name() + " passes");
        }
    }

    private List<CheckedChain> properties(Profile profile) {
        return needs.stream().map(need -> compared(need, profile)).toList();
    }

    private CheckedChain compared(Need need, Profile profile) {
        Dimension dimension = need.property().dimension();
        return new Comparison(
                        Text.EMPTY,
                        need.letter(),
                        page.property(with(profile), need.property()),
                        need.required(),
                        need.least(),
                        dimension,
                        page.unit(dimension))
                .line(sheet, page.lines());
    }

    /** Works out the stress that rules out the heaviest of the profiles that have the required properties. */
    private void reject(List<Profile> sufficient) {
        Profile last = sufficient.get(sufficient.size() - 1);
        if (!needs.isEmpty()) {
            sheet.say("strength.profile.lightest", name(sufficient.get(0)), properties(sufficient.get(0)));
        }
        CriticalSection at = exceeded(last).orElseThrow().at();
        sheet.add(
                sufficient.size() == 1 && !needs.isEmpty() ? "strength.profile.but" : "strength.profile.even",
                name(last),
                sheet.text(at.isShear() ? "strength.profile.in-shear" : "strength.profile.in-bending"));
        SectionSteps steps = SectionFindAnswers.of(page.reporting(), with(last), at.index(), List.of())
                .steps();
        steps.newLoad(at.sense());
        StressCondition worst = DecidedOrder.greatest(
                at.conditions(steps, at.size(), page.known()), StressCondition::ratio, page.known());
        steps.absorbInto(sheet);
        sheet.say("design.fails", page.comparison(worst).line(sheet, page.lines()));
    }

    /** Writes the least modulus that keeps the overstress within what is allowed. */
    private Need relaxed(Need need) {
        if (need.tolerance().isZero()) {
            return need;
        }
        Letter lowest = page.notation()
                .letter(need.required()
                        .name()
                        .replace(page.notation().messages().words("strength.mark.required"), "min"));
        sheet.say("strength.profile.overstress", page.notation().in(need.tolerance(), VerdictSteps.PERCENT));
        Real value = page.lines()
                .find(
                        lowest,
                        need.property().dimension(),
                        Expr.symbol(need.required()).over(Expr.of(Real.ONE.plus(need.tolerance()))));
        return new Need(need.property(), need.letter(), lowest, value, Real.ZERO);
    }

    private boolean isPair() {
        return chosen.section().section().parts().size() > 1;
    }
}
