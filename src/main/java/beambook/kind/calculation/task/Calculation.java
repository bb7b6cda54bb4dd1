package beambook.kind.calculation.task;

import beambook.algebra.Chain;
import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.problem.Find;
import beambook.problem.Query;
import beambook.statement.Location;
import beambook.statement.Stated;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The author's own steps. Their dimensions have been checked, and their expressions are in printable form.
 *
 * @param basis the finds that the beam or section before it has to work out
 * @param references the letters that stand in formulas for such finds
 * @param borrowed letters that the beam or section gives values, such as E
 */
public record Calculation(
        List<Line> lines, List<Find> basis, Map<Letter, Find> references, Map<Letter, Stated> borrowed) {

    /** Whether a letter is one of its results. */
    public boolean finds(Letter letter) {
        return lines.stream()
                .anyMatch(line -> line instanceof Formula formula
                        && formula.result().letter().equals(letter));
    }

    public sealed interface Line {}

    /** The title of the step that starts here. */
    public record Heading(Sentence title) implements Line {}

    /** The author's Markdown, which may be empty. */
    public record Sentence(String markdown, Location location) implements Line {}

    /**
     * A result and its formula.
     *
     * @param name what it is, in words
     * @param small whether it may be multiplied out in letters
     */
    public record Formula(Query.Calculated result, Expr formula, Sentence name, boolean small, Location location)
            implements Line {}

    /** A comparison, and what is concluded if it holds and if it does not. */
    public record Check(
            String text,
            Expr left,
            Chain.Relation relation,
            Expr right,
            Dimension dimension,
            @Nullable Sentence pass,
            @Nullable Sentence fail,
            Location location)
            implements Line {}
}
