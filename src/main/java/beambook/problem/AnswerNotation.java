package beambook.problem;

import beambook.algebra.Chain;
import beambook.algebra.Expr;
import beambook.algebra.ExprTidier;
import beambook.algebra.Letter;
import beambook.algebra.NumberStyle;
import beambook.algebra.Real;
import beambook.algebra.Unit;
import beambook.explain.CheckedChain;
import beambook.explain.Notation;
import beambook.explain.Sheet;
import beambook.explain.SolverResults;
import beambook.statement.Letters;
import java.util.Map;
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
        return of(problem, problem.letters(), problem.task().isInDecimals(problem));
    }

    /** The notation of a problem whose solution adds letters of its own or needs decimals. */
    public static Notation of(Problem problem, Letters letters, boolean decimal) {
        return new Notation(
                problem.settings(),
                Kinds.messages(problem.settings().language()),
                problem.units(),
                letters,
                problem.task().letters(),
                new NumberStyle(decimal, problem.settings().digits()));
    }

    /** The unit in which the answer to a query is reported, once it is a number. */
    public Optional<Unit> unit(Query query) {
        return problem.unit(query);
    }

    /** "letter = value" for an answer that is the solver's own, with no steps behind it. */
    public CheckedChain line(Letter letter, Answer answer) {
        Sheet sheet = new Sheet(notation, SolverResults.of(Map.of()), Set.of());
        sheet.bind(letter, notation.known().withNumbers(answer.value()));
        return sheet.verbatim(Chain.of(Expr.symbol(letter), reported(answer)));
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
                ? ExprTidier.of(
                        Optional.ofNullable(answer.unit())
                                .or(() -> unit(query))
                                .map(unit -> notation.in(value, unit))
                                .orElse(Expr.of(value)),
                        style.inDecimals())
                : ExprTidier.of(
                        notation.withUnit(value, query.dimension()),
                        value.equals(answer.value()) ? style : style.inDecimals());
    }
}
