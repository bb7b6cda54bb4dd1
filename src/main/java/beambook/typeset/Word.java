package beambook.typeset;

import beambook.algebra.Memo;
import java.util.ArrayList;
import java.util.Arrays;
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

    /** The x and y of each glyph in turn, from the first. */
    private final int[] places;

    private final int blanks;
    private final int hash;

    private Word(List<Mark.Placed> run) {
        glyphs = new Glyph[run.size()];
        places = new int[2 * glyphs.length];
        Mark.Placed first = run.get(0);
        int count = 0;
        int ids = 0;
        for (int i = 0; i < glyphs.length; i++) {
            Mark.Placed mark = run.get(i);
            glyphs[i] = mark.glyph();
            places[2 * i] = Svg.units(mark.x() - first.x());
            places[2 * i + 1] = Svg.units(mark.y() - first.y());
            count += glyphs[i].isBlank() ? 1 : 0;
            ids = 31 * ids + glyphs[i].id().hashCode();
        }
        blanks = count;
        hash = ids + Arrays.hashCode(places);
    }

    static Word of(List<Mark.Placed> run) {
        return SHARED.get(new Word(run));
    }

    /** The placed glyphs among these marks, in the runs that make words. */
    static List<List<Mark.Placed>> runs(Mark[] marks) {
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

    int x(int glyph) {
        return places[2 * glyph];
    }

    int y(int glyph) {
        return places[2 * glyph + 1];
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other == this || (other instanceof Word that && Arrays.equals(places, that.places) && hasGlyphsOf(that));
    }

    private boolean hasGlyphsOf(Word other) {
        boolean same = true;
        for (int i = 0; same && i < glyphs.length; i++) {
            same = glyphs[i].id().equals(other.glyphs[i].id());
        }
        return same;
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
