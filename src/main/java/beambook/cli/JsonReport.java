package beambook.cli;

import beambook.algebra.Dimension;
import beambook.algebra.PlainText;
import beambook.algebra.Real;
import beambook.algebra.Unit;
import beambook.algebra.UnitSystem;
import beambook.kind.calculation.task.Calculation;
import beambook.kind.calculation.task.SolvedCalculation;
import beambook.problem.Answer;
import beambook.problem.Problem;
import beambook.problem.Query;
import beambook.problem.SolvedProblem;
import beambook.statement.Diagnostic;
import com.google.gson.FormattingStyle;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The lines that {@code solve --json} prints. */
final class JsonReport {
    private static final Gson GSON = new GsonBuilder()
            .serializeNulls()
            .disableHtmlEscaping()
            .setFormattingStyle(FormattingStyle.COMPACT.withSpaceAfterSeparators(true))
            .create();

    private JsonReport() {}

    static String answers(Path file, Worked worked) {
        JsonArray answers = new JsonArray();
        SolvedProblem solved = worked.solved();
        if (solved != null) {
            solved.answersOrReactions().forEach(answer -> answers.add(answer(answer, solved.problem())));
        }
        JsonObject line = new JsonObject();
        line.addProperty("file", file.toString());
        line.addProperty("title", worked.document().title());
        line.add("methods", GSON.toJsonTree(worked.methods()));
        line.add("answers", answers);
        if (solved != null && solved.calculation() != null) {
            JsonArray checks = new JsonArray();
            solved.calculation().verdicts().forEach(verdict -> checks.add(check(verdict)));
            line.add("checks", checks);
        }
        return GSON.toJson(line);
    }

    private static JsonObject check(SolvedCalculation.Verdict verdict) {
        Calculation.Sentence words = verdict.words();
        JsonObject json = new JsonObject();
        json.addProperty("check", verdict.check().text());
        json.addProperty("holds", verdict.holds());
        json.addProperty("verdict", words == null ? null : words.markdown());
        return json;
    }

    private static JsonObject answer(Answer answer, Problem problem) {
        Dimension dimension = answer.find().query().dimension();
        UnaryOperator<Real> inSi = value ->
                problem.units().toSi(value, dimension, problem.letters().dimensions());
        Real number = inSi.apply(problem.known().withNumbers(answer.value()));
        JsonObject json = new JsonObject();
        json.addProperty("find", answer.find().text());
        json.addProperty(
                "exact",
                answer.unevaluated() != null
                        ? PlainText.of(answer.unevaluated())
                        : answer.value().isApproximate()
                                ? null
                                : inSi.apply(answer.value()).toString());
        json.addProperty("value", number.isNumber() ? finite(number) : null);
        boolean unitless = answer.find().query() instanceof Query.Calculated result
                && (dimension.equals(Dimension.NONE)
                        ? answer.unit() == null || !answer.unit().isAngle()
                        : !number.isNumber() && result.unit() == null);
        json.addProperty(
                "unit",
                unitless || isPureNumber(answer)
                        ? null
                        : unit(
                                dimension,
                                problem.units().named()
                                        || !number.isNumber()
                                        || (number.isZero() && isInLetters(problem))));
        return json;
    }

    private static boolean isInLetters(Problem problem) {
        return problem.beam() != null
                && !problem.known().withNumbers(problem.beam().beam().length()).isNumber();
    }

    /** Of the finds with no dimension, only angles have a unit. */
    private static boolean isPureNumber(Answer answer) {
        Query query = answer.find().query();
        return query.dimension().equals(Dimension.NONE)
                && (query instanceof Query.Utilisation
                        || query instanceof Query.Limit
                        || answer.label().isPresent());
    }

    /** JSON has no infinity, but its numbers may be larger than a double. */
    private static Number finite(Real number) {
        double value = number.toDecimal().doubleValue();
        if (Double.isFinite(value)) {
            return value;
        }
        return number.toDecimal().round(MathContext.DECIMAL64);
    }

    private static @Nullable String unit(Dimension dimension, boolean known) {
        if (dimension.equals(Dimension.NONE)) {
            return Unit.RADIAN.symbol();
        }
        return known ? UnitSystem.SI.usualUnit(dimension).symbol() : null;
    }

    static String errors(Path file, List<Diagnostic> diagnostics) {
        JsonArray errors = new JsonArray();
        for (Diagnostic diagnostic : diagnostics) {
            if (diagnostic.severity() == Diagnostic.Severity.ERROR) {
                JsonObject error = new JsonObject();
                if (!diagnostic.location().file().equals(file.toString())) {
                    error.addProperty("file", diagnostic.location().file());
                }
                error.addProperty("line", diagnostic.location().line());
                error.addProperty("column", diagnostic.location().column());
                error.addProperty("message", diagnostic.message());
                error.addProperty("hint", diagnostic.hint());
                errors.add(error);
            }
        }
        JsonObject line = new JsonObject();
        line.addProperty("file", file.toString());
        line.add("errors", errors);
        return GSON.toJson(line);
    }
}
