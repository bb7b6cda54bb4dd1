package beambook.kind.calculation.task;

import beambook.algebra.Chain;
import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.problem.Find;
import beambook.statement.Location;
import beambook.statement.Stated;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The author's own steps. Their dimensions have been checked, and their expressions are in printable form.
 *
 * @param references the letters that stand in formulas for finds of the problem before it
 * @param borrowed letters that the same problem gives values, such as E
 */
public record Calculation(List<Line> lines, Map<Letter, Find> references, Map<Letter, Stated> borrowed) {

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
    public record Formula(CalculatedResult result, Expr formula, Sentence name, boolean small, Location location)
            implements Line {}

    /** A comparison of two values, or of one with both its bounds, and what is concluded if it holds and if it does not. */
    public record Check(
            String text,
            List<Expr> sides,
            List<Chain.Relation> relations,
            Dimension dimension,
            @Nullable Sentence pass,
            @Nullable Sentence fail,
            Location location)
            implements Line {}
}
