package beambook.kind.section.strength;

import static beambook.algebra.Expr.symbol;

import beambook.algebra.Chain;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.algebra.Sign;
import beambook.explain.FalseEquation;
import beambook.explain.Notation;
import beambook.explain.Sheet;
import beambook.kind.section.model.StressType;
import beambook.kind.section.task.SectionQuery;
import beambook.problem.Answer;
import beambook.problem.AnswerNotation;
import beambook.problem.Query;
import beambook.problem.Solution;
import beambook.text.Text;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The letters, words and answer lines of the finds about strength and design. */
public record StrengthAnswers(Sheet sheet, AnswerNotation reporting) {
    public static boolean covers(Query query) {
        return query instanceof SectionQuery.LargestStress || query instanceof Query.Utilisation || isDesign(query);
    }

    public static boolean isDesign(Query query) {
        return query instanceof Query.Limit || query instanceof SectionQuery.LightestProfile;
    }

    public static String key(StressType kind) {
        return kind.name().toLowerCase(Locale.ROOT);
    }

    /** Of the whole beam, not of one section of it. */
    public static Letter letter(Notation notation, Query query) {
        if (query instanceof Query.Limit limit) {
            return marked(limit.letter(), limit.largest() ? "max" : "min");
        }
        if (query instanceof SectionQuery.LargestStress stress) {
            String mark = notation.messages()
                    .words(stress.kind() == StressType.TENSILE ? "cross.mark.tension" : "cross.mark.compression");
            return Letter.working(stress.kind() == StressType.SHEAR ? "τ_max" : "σ_" + mark + "^max");
        }
        return Letter.working("u_max");
    }

    /** The author's letter with one more subscript. */
    static Letter marked(Letter letter, String mark) {
        Matcher indexed = Pattern.compile("(.+?)(?:_(.+)|(\\d+))").matcher(letter.name());
        return Letter.working(
                indexed.matches()
                        ? indexed.group(1) + "_" + Objects.requireNonNullElse(indexed.group(2), indexed.group(3)) + "^"
                                + mark
                        : letter.name() + "_" + mark);
    }

    public Text describe(Query query) {
        if (query instanceof Query.Limit limit) {
            return sheet.text(limit.largest() ? "strength.find.allowable" : "strength.find.required", limit.letter());
        }
        if (query instanceof SectionQuery.LargestStress stress) {
            return sheet.text("cross.find." + key(stress.kind()));
        }
        return sheet.text(query instanceof Query.Utilisation ? "cross.find.utilisation" : "strength.find.profile");
    }

    public Text wanted(Query query) {
        return isDesign(query)
                ? describe(query)
                : sheet.text("answer.wanted", describe(query), letter(sheet.notation(), query));
    }

    /** The line of the answer, once the steps have arrived at the solver's value. */
    public Solution.Result result(Answer answer) {
        Query query = answer.find().query();
        Notation notation = sheet.notation();
        if (query instanceof SectionQuery.LightestProfile) {
            return new Solution.Result(
                    answer.find(), describe(query), sheet.checked(Chain.of(Expr.of(answer.value()))), Text.EMPTY);
        }
        Letter letter = letter(notation, query);
        if (answer.unevaluated() != null) {
            return new Solution.Result(
                    answer.find(),
                    describe(query),
                    sheet.verbatim(Chain.of(symbol(letter), answer.unevaluated())),
                    Text.EMPTY);
        }
        Real value = sheet.resolve(letter.real());
        Real number = notation.known().withNumbers(value);
        if (!number.agrees(notation.known().withNumbers(answer.value()))) {
            throw new FalseEquation(
                    "the solution finds " + letter + " = " + number + ", but the solver " + answer.value());
        }
        Expr shown = number.isNumber()
                ? reporting.unit(query).map(unit -> notation.in(number, unit)).orElse(Expr.of(number))
                : notation.withUnit(value, query.dimension());
        Sign excess = query instanceof Query.Utilisation ? notation.known().compare(value, Real.ONE) : Sign.OPEN;
        Text verdict = excess == Sign.OPEN
                ? Text.EMPTY
                : sheet.text(excess == Sign.POSITIVE ? "strength.fails" : "strength.passes");
        Chain chain = Chain.of(symbol(letter))
                .then(number.isNumber() ? Chain.Relation.WITH_NUMBERS : Chain.Relation.EQUALS, shown);
        return new Solution.Result(answer.find(), describe(query), sheet.checked(chain), verdict);
    }
}
