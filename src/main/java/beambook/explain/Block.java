package beambook.explain;

import beambook.algebra.Chain;
import beambook.draw.Figure;
import beambook.statement.Location;
import beambook.text.Text;
import java.util.List;

/** One thing on the page within a step. Its expressions are in their final, printable form. */
public sealed interface Block {
    record Paragraph(Text text) implements Block {}

    /** A displayed equation. Only a sheet can make one, and it hands over none that is false. */
    final class Equation implements Block {
        private final Chain chain;
        private final int number;
        private final Text note;
        private final boolean answer;

        Equation(Chain chain, int number, Text note, boolean answer) {
            this.chain = chain;
            this.number = number;
            this.note = note;
            this.answer = answer;
        }

        public Chain chain() {
            return chain;
        }

        /** The same, as a step on the way to another answer. */
        public Equation unmarked() {
            return new Equation(chain, number, note, false);
        }

        /** The number that later sentences refer to it by, or 0. */
        public int number() {
            return number;
        }

        /** A few words after it, such as a direction; often empty. */
        public Text note() {
            return note;
        }

        /** Whether it ends in something that the problem asked for. */
        public boolean answer() {
            return answer;
        }

        @Override
        public String toString() {
            return chain.toString();
        }
    }

    /** The author's own Markdown, which starts at the location. */
    record Prose(String markdown, Location location) implements Block {}

    record Table(List<Text> header, List<List<Text>> rows) implements Block {}

    /**
     * A figure.
     *
     * @param beside how many of the blocks that follow stand beside it; 0 if it has the width of the page */
    record Drawing(Figure figure, int beside) implements Block {}
}
