package beambook.explain;

import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.Lists;
import beambook.algebra.NumberStyle;
import beambook.algebra.Real;
import beambook.algebra.Tidy;
import beambook.algebra.Unit;
import beambook.explain.step.Notation;
import beambook.kind.beam.notation.BeamNotation;
import beambook.kind.beam.task.BeamTask;
import beambook.problem.Answer;
import beambook.problem.Problem;
import beambook.problem.Query;
import beambook.statement.Letters;
import java.util.Optional;
import java.util.Set;

/** The units and forms in which a problem's answers are reported. */
public record AnswerNotation(Problem problem, Notation notation) {
    /** For a problem as the author stated it. */
    public AnswerNotation(Problem problem) {
        this(problem, of(problem));
    }

    /** The notation of a problem as the author stated it. */
    public static Notation of(Problem problem) {
        return of(problem, problem.letters(), isInDecimals(problem));
    }

    /** The notation of a problem whose solution adds letters of its own or needs decimals. */
    public static Notation of(Problem problem, Letters letters, boolean decimal) {
        return new Notation(
                problem.settings(),
                problem.units(),
                letters,
                problem.beam() == null ? Set.of() : problem.beam().beam().letters(),
                new NumberStyle(decimal, problem.settings().digits()));
    }

    /** Whether the way that a problem is stated calls for decimals. */
    public static boolean isInDecimals(Problem problem) {
        BeamTask task = problem.beam();
        boolean inLetters = task != null && !Lists.all(task.beam().axis().positions(), Real::isNumber);
        boolean formulasAlone = task == null
                && problem.section() == null
                && problem.calculation() != null
                && !problem.units().named()
                && problem.letters().given().isEmpty();
        return !inLetters && !formulasAlone;
    }

    /** The unit in which the answer to a query is reported, once it is a number. */
    public Optional<Unit> unit(Query query) {
        if (query instanceof Query.Calculated result && result.unit() != null) {
            return Optional.of(result.unit());
        }
        if (query instanceof Query.ValueAt value) {
            return new BeamNotation(notation).unit(value.response());
        }
        if (query instanceof Query.Largest largest) {
            return new BeamNotation(notation).unit(largest.response());
        }
        boolean size = query instanceof Query.Limit limit
                && (limit.dimension().equals(Dimension.STRESS)
                        || (!limit.largest()
                                && limit.dimension().force() == 0
                                && limit.dimension().length() > 0));
        if (!problem.sections().isEmpty()
                && (size || query instanceof Query.OfSection || query instanceof Query.LargestStress)) {
            return Optional.of(problem.sections().get(0).unit(query.dimension(), problem.units()))
                    .filter(unit -> problem.units().named() || unit.equals(Unit.DEGREE));
        }
        return problem.units().named() && !query.dimension().equals(Dimension.NONE)
                ? Optional.of(problem.units().unit(query.dimension()))
                : Optional.empty();
    }

    /** An answer as it is reported, printable: the given numbers put in, with its unit. */
    public Expr reported(Answer answer) {
        Expr unevaluated = answer.unevaluated();
        if (unevaluated != null) {
            return unevaluated;
        }
        Real value = notation.known().withNumbers(answer.value());
        NumberStyle style = notation.style();
        Query query = answer.find().query();
        return value.isNumber()
                ? Tidy.of(
                        Optional.ofNullable(answer.unit())
                                .or(() -> unit(query))
                                .map(unit -> notation.in(value, unit))
                                .orElse(Expr.of(value)),
                        style.inDecimals())
                : Tidy.of(
                        notation.withUnit(value, query.dimension()),
                        value.equals(answer.value()) ? style : style.inDecimals());
    }
}
