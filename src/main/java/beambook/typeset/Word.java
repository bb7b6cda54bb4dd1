package beambook.typeset;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A number, or what stands between numbers: a unit, a letter with its index. A page defines each of its words once. */
final class Word {
    private static final double LONGEST_STEP = 1.5;
    private static final double SCRIPT_SHIFT = 0.45;

    /** A word with digits in its blanks. Words of any moulds that look alike are equal. */
    record Filled(Word word, String digits) {
        /** The glyph of a place in the word. */
        Glyph glyph(int index) {
            Glyph glyph = word.marks[index].glyph();
            return glyph.isBlank() && !digits.isEmpty() ? glyph.filled(digits.charAt(word.blanksBefore[index])) : glyph;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Filled that && digits.equals(that.digits) && word.looks.equals(that.word.looks);
        }

        @Override
        public int hashCode() {
            return 31 * word.looks.hashCode() + digits.hashCode();
        }
    }

    private final Mark.Placed[] marks;
    private final int[] blanksBefore;
    private final String[] offsets;
    private final String position;
    private final String looks;

    private Word(List<Mark.Placed> run) {
        marks = run.toArray(new Mark.Placed[0]);
        blanksBefore = new int[marks.length + 1];
        offsets = new String[marks.length];
        position = Svg.useEnding(x(), y());
        StringBuilder all = new StringBuilder();
        for (int i = 0; i < marks.length; i++) {
            blanksBefore[i + 1] = blanksBefore[i] + (marks[i].glyph().isBlank() ? 1 : 0);
            offsets[i] = Svg.useEnding(Svg.units(marks[i].x() - marks[0].x()), Svg.units(marks[i].y() - marks[0].y()));
            all.append(marks[i].glyph().id()).append(offsets[i]);
        }
        looks = all.toString().intern();
    }

    /** The words that the placed glyphs among these marks make up. */
    static List<Word> among(List<Mark> marks) {
        List<Word> words = new ArrayList<>();
        List<Mark.Placed> run = new ArrayList<>();
        for (Mark mark : marks) {
            if (mark instanceof Mark.Placed next) {
                if (!run.isEmpty() && !continues(run.get(0), run.get(run.size() - 1), next)) {
                    words.add(new Word(run));
                    run.clear();
                }
                run.add(next);
            }
        }
        if (!run.isEmpty()) {
            words.add(new Word(run));
        }
        return words;
    }

    private static boolean continues(Mark.Placed first, Mark.Placed last, Mark.Placed next) {
        double step = next.x() - last.x();
        double shift = next.glyph().fullSize() == null ? 0.001 : SCRIPT_SHIFT;
        return step > 0
                && step < LONGEST_STEP
                && Math.abs(next.y() - first.y()) <= shift
                && last.glyph().numeral() == next.glyph().numeral();
    }

    int x() {
        return Svg.units(marks[0].x());
    }

    int y() {
        return Svg.units(marks[0].y());
    }

    int size() {
        return marks.length;
    }

    int blanks() {
        return blanksBefore[marks.length];
    }

    /** The end of a {@code <use>} that puts the word in its place within its term. */
    String position() {
        return position;
    }

    /** The end of a {@code <use>} that puts a glyph in its place within the word. */
    String offset(int index) {
        return offsets[index];
    }
}
