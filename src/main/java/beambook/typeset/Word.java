package beambook.typeset;

import beambook.algebra.Memo;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A number, or what stands between numbers: a unit, a letter with its index. A page defines each of its words once.
 * Words that look alike are one object, which keeps the moulds small.
 */
final class Word {
    private static final double LONGEST_STEP = 1.5;
    private static final double SCRIPT_SHIFT = 0.45;
    private static final Memo<Word, Word> SHARED = new Memo<>(1 << 12, word -> word);

    private final Glyph[] glyphs;
    private final String[] offsets;
    private final int blanks;
    private final String looks;

    private Word(List<Mark.Placed> run) {
        glyphs = new Glyph[run.size()];
        offsets = new String[run.size()];
        StringBuilder all = new StringBuilder();
        int count = 0;
        for (int i = 0; i < glyphs.length; i++) {
            Mark.Placed mark = run.get(i);
            glyphs[i] = mark.glyph();
            offsets[i] = Svg.useEnding(
                    Svg.units(mark.x() - run.get(0).x()),
                    Svg.units(mark.y() - run.get(0).y()));
            count += glyphs[i].isBlank() ? 1 : 0;
            all.append(glyphs[i].id()).append(offsets[i]);
        }
        blanks = count;
        looks = all.toString();
    }

    static Word of(List<Mark.Placed> run) {
        return SHARED.get(new Word(run));
    }

    /** The placed glyphs among these marks, in the runs that make words. */
    static List<List<Mark.Placed>> runs(List<Mark> marks) {
        List<List<Mark.Placed>> runs = new ArrayList<>();
        List<Mark.Placed> run = new ArrayList<>();
        for (Mark mark : marks) {
            if (mark instanceof Mark.Placed next) {
                if (run.isEmpty() || !continues(run.get(0), run.get(run.size() - 1), next)) {
                    run = new ArrayList<>();
                    runs.add(run);
                }
                run.add(next);
            }
        }
        return runs;
    }

    private static boolean continues(Mark.Placed first, Mark.Placed last, Mark.Placed next) {
        double step = next.x() - last.x();
        double shift = next.glyph().fullSize() == null ? 0.001 : SCRIPT_SHIFT;
        return step > 0
                && step < LONGEST_STEP
                && Math.abs(next.y() - first.y()) <= shift
                && last.glyph().numeral() == next.glyph().numeral();
    }

    int size() {
        return glyphs.length;
    }

    int blanks() {
        return blanks;
    }

    Glyph glyph(int index) {
        return glyphs[index];
    }

    /** The end of a {@code <use>} that puts a glyph in its place within the word. */
    String offset(int index) {
        return offsets[index];
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Word that && looks.equals(that.looks);
    }

    @Override
    public int hashCode() {
        return looks.hashCode();
    }
}
