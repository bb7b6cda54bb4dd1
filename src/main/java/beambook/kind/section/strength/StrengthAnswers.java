package beambook.kind.section.strength;

import beambook.algebra.Dimension;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.explain.Notation;
import beambook.kind.section.model.SectionPart;
import beambook.kind.section.model.Shape;
import beambook.kind.section.model.StressType;
import beambook.kind.section.task.RequiredModulus;
import beambook.kind.section.task.SafetyFactor;
import beambook.kind.section.task.SectionDesign;
import beambook.kind.section.task.SectionQuery;
import beambook.kind.section.task.SectionedTask;
import beambook.problem.AnswerNotation;
import beambook.problem.Query;
import beambook.problem.design.AdoptedSize;
import beambook.problem.design.LetterLimit;
import beambook.problem.design.LimitAnswer;
import beambook.problem.design.VerdictSteps;
import beambook.statement.SchoolSymbol;
import beambook.text.Text;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** The letters and words of the finds about strength and design. */
public record StrengthAnswers(AnswerNotation reporting) {
    public static boolean covers(Query query) {
        return query instanceof SectionQuery.LargestStress || isJudgement(query);
    }

    /** Whether a find comes from holding demands against what is allowed. */
    public static boolean isJudgement(Query query) {
        return query instanceof Query.Utilisation
                || query instanceof SafetyFactor
                || query instanceof RequiredModulus
                || SectionDesign.answers(query);
    }

    /** Of the whole beam, not of one section of it. */
    public static Letter letter(Notation notation, Query query) {
        if (query instanceof Query.Adopted adopted) {
            return AdoptedSize.letter(adopted);
        }
        if (query instanceof SafetyFactor) {
            return notation.letter(notation.free("n", "n_0"), Dimension.NONE);
        }
        if (query instanceof RequiredModulus) {
            return StrengthSheet.required(notation, notation.letter(SchoolSymbol.SECTION_MODULUS));
        }
        if (query instanceof Query.Limit limit) {
            return LimitAnswer.letter(notation, limit);
        }
        if (query instanceof SectionQuery.LargestStress stress) {
            String mark = notation.messages()
                    .words(stress.kind() == StressType.TENSILE ? "cross.mark.tension" : "cross.mark.compression");
            return Letter.working(stress.kind() == StressType.SHEAR ? "τ_max" : "σ_" + mark + ",max");
        }
        return VerdictSteps.utilisation(notation);
    }

    public Text describe(Query query) {
        Notation notation = reporting.notation();
        if (query instanceof Query.Adopted adopted) {
            return role(adopted.required())
                    .map(role -> notation.text(
                            "strength.find.adopted-" + role, adopted.required().letter()))
                    .orElseGet(() -> AdoptedSize.describe(notation, adopted));
        }
        if (query instanceof SafetyFactor || query instanceof RequiredModulus) {
            return notation.text(
                    query instanceof SafetyFactor ? "strength.find.safety-factor" : "strength.find.modulus");
        }
        if (query instanceof Query.Limit limit) {
            return isSafetyFactor(limit)
                    ? notation.text("strength.find.safety", limit.letter())
                    : role(limit)
                            .map(role -> notation.text("strength.find.required-" + role, limit.letter()))
                            .orElseGet(() -> LimitAnswer.describe(notation, limit));
        }
        if (query instanceof SectionQuery.LargestStress stress) {
            return notation.text("cross.find." + stress.kind().name().toLowerCase(Locale.ROOT));
        }
        return notation.text(query instanceof Query.Utilisation ? "design.utilisation-title" : profileKey());
    }

    /** Whether the letter divides an allowable stress. */
    private boolean isSafetyFactor(Query.Limit limit) {
        return limit.dimension().equals(Dimension.NONE)
                && reporting.problem().task(SectionedTask.class).sections().stream()
                        .flatMap(cross -> cross.section().materials().stream())
                        .flatMap(material ->
                                Stream.of(StressType.values()).flatMap(kind -> material.allowable(kind).stream()))
                        .anyMatch(allowed ->
                                LetterLimit.power(allowed, limit.letter()).equals(OptionalInt.of(-1)));
    }

    public Text wanted(Query query) {
        return SectionDesign.answers(query)
                ? describe(query)
                : reporting.notation().text("answer.wanted", describe(query), letter(reporting.notation(), query));
    }

    private Stream<Shape> shapes() {
        return reporting.problem().task(SectionedTask.class).sections().stream()
                .flatMap(cross -> cross.section().parts().stream())
                .map(SectionPart::shape);
    }

    private String profileKey() {
        boolean channel = shapes().anyMatch(shape ->
                shape instanceof Shape.Rolled rolled && rolled.profile().channel());
        boolean angle = shapes().anyMatch(shape ->
                shape instanceof Shape.Rolled rolled && rolled.profile().isAngle());
        return angle ? "strength.find.angle" : channel ? "strength.find.channel" : "strength.find.profile";
    }

    /** What a required size is of its section, such as the width, if it is that and nothing else. */
    private Optional<String> role(Query.Limit limit) {
        List<String> roles = shapes().map(shape -> role(shape, limit.letter().real()))
                .filter(role -> !role.isEmpty())
                .distinct()
                .toList();
        boolean whole = reporting.problem().task(SectionedTask.class).sections().stream()
                .allMatch(cross -> cross.section().lone().isPresent());
        return whole && !limit.largest() && roles.size() == 1 ? Optional.of(roles.get(0)) : Optional.empty();
    }

    private static String role(Shape shape, Real size) {
        if (shape instanceof Shape.Rectangle rectangle) {
            boolean wide = rectangle.width().equals(size);
            boolean deep = rectangle.height().equals(size);
            return wide ? (deep ? "side" : "width") : deep ? "depth" : "";
        }
        if (shape instanceof Shape.Round round && round.diameter().equals(size)) {
            return round.innerDiameter().isZero() ? "diameter" : "outer-diameter";
        }
        return "";
    }
}
