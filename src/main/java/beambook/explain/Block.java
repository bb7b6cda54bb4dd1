package beambook.explain;

import beambook.algebra.Chain;
import beambook.draw.Figure;
import beambook.statement.Location;
import beambook.text.Text;
import java.util.List;

/** One thing on the page within a step. Its expressions are in their final, printable form. */
public sealed interface Block {
    record Paragraph(Text text) implements Block {}

    /**
     * A displayed equation.
     *
     * @param number the number that later sentences refer to it by, or 0
     * @param note a few words after it, such as a direction; often empty
     * @param answer whether it ends in something that the problem asked for
     */
    record Equation(Chain chain, int number, Text note, boolean answer) implements Block {}

    /** The author's own Markdown, which starts at the location. */
    record Prose(String markdown, Location location) implements Block {}

    record Table(List<Text> header, List<List<Text>> rows) implements Block {}

    /** @param beside how many of the blocks that follow stand beside it; 0 if it has the width of the page */
    record Drawing(Figure figure, int beside) implements Block {}
}
