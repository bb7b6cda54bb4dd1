package beambook.problem;

import beambook.algebra.Assumptions;
import beambook.algebra.Letter;
import beambook.algebra.NumberStyle;
import beambook.algebra.PlainText;
import beambook.algebra.Real;
import beambook.algebra.Sign;
import beambook.algebra.Unit;
import beambook.algebra.UnitSystem;
import beambook.algebra.WrittenForms;
import beambook.statement.InputException;
import beambook.statement.Location;
import beambook.statement.Stated;
import java.math.RoundingMode;
import java.util.stream.Stream;

/**
 * The author's own answer to a find, in the problem's units and the book's signs.
 *
 * @param text the answer as it was written, at {@code location}
 */
public record Expectation(Find find, String text, Location location, Stated expected, Precision precision) {
    /** How close the answer must be. */
    public sealed interface Precision {
        record Exact() implements Precision {}

        /** The answer must round to the expected value; {@code step} is what one in its last digit comes to. */
        record Rounded(Real step) implements Precision {}

        record Within(Real tolerance) implements Precision {}
    }

    private static final int LEAST_DIGITS_SHOWN = 6;

    public boolean isMetBy(Real answer, Assumptions known) {
        Real found = known.withNumbers(answer);
        Real wanted = known.withNumbers(expected.value());
        if (found.agrees(wanted)) {
            return true;
        }
        if (precision instanceof Precision.Rounded rounded) {
            Real step = known.withNumbers(rounded.step());
            Real steps = found.over(step);
            return steps.isNumber()
                    && Real.of(steps.toDecimal().setScale(0, RoundingMode.HALF_UP))
                            .times(step)
                            .agrees(wanted);
        }
        return precision instanceof Precision.Within within
                && Stream.of(found.minus(wanted), wanted.minus(found))
                        .map(gap -> known.compare(within.tolerance(), gap))
                        .allMatch(sign -> sign == Sign.POSITIVE || sign == Sign.ZERO);
    }

    /** Throws an {@link InputException} that shows both values, unless the answer meets this. */
    void check(Real answer, Problem problem) {
        if (find.query().sought().map(Letter::real).filter(answer::equals).isPresent()) {
            throw new InputException(
                    location,
                    "`" + find.text() + "` stays a formula, so it cannot be compared",
                    "give its letters values under `given`, or remove it from `expect`");
        }
        if (!isMetBy(answer, problem.known())) {
            throw new InputException(
                    location,
                    "`" + find.text() + "` is " + shown(answer, problem) + ", but " + text + " is expected",
                    isMetBy(answer.negate(), problem.known())
                            ? "only the sign differs: "
                                    + find.query().signRule(problem.settings().conventions())
                            : "check the statement and the expected value; `+- 0.01` after a value sets a tolerance");
        }
    }

    /** The answer in the form of the expected value: in letters, or in its unit and to more digits than it has. */
    private String shown(Real answer, Problem problem) {
        Real number = problem.known().withNumbers(answer);
        int digits = Math.max(
                LEAST_DIGITS_SHOWN, Math.min(20, text.replaceAll("\\D", "").length() + 1));
        NumberStyle decimals = new NumberStyle(true, digits);
        if (!number.isNumber()) {
            boolean decimal = text.matches(".*\\d[.,]\\d.*") && !number.equals(Real.ZERO);
            return decimal ? number + " = " + PlainText.of(WrittenForms.of(number, decimals)) : number.toString();
        }
        UnitSystem units = problem.units();
        Unit unit = expected.unit() != null
                ? expected.unit()
                : units.usualUnit(find.query().dimension());
        String symbol = units.named() || expected.unit() != null ? " " + unit.symbol() : "";
        String amount = (PlainText.of(WrittenForms.of(number.over(units.valueOf(unit)), decimals)) + symbol).strip();
        return answer.isNumber() || expected.value().isNumber() ? amount : answer + " = " + amount;
    }
}
