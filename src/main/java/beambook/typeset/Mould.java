package beambook.typeset;

import beambook.algebra.Memo;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A term laid out with blanks for its digits. All digits have one size, so it serves for any numbers, and the whole of a
 * large book needs only some thousands of moulds.
 */
final class Mould {
    /** The digit that stands for any other. No power is spoken with a word of its own for it. */
    static final char BLANK = '8';

    private static final int REMEMBERED = 1 << 14;
    private static final Memo<String, Mould> INLINE = new Memo<>(REMEMBERED, shape -> new Mould(shape, false));
    private static final Memo<String, Mould> DISPLAY = new Memo<>(REMEMBERED, shape -> new Mould(shape, true));

    private record Spoken(SpokenWords language, String words) {}

    private final String tex;
    private final Formula.Drawing rest;
    private final Word[] words;
    private final int blanks;
    private volatile @Nullable Spoken spoken;

    private Mould(String shape, boolean display) {
        // An empty group stands in for what comes before, from which a sign keeps its distance.
        tex = shape.startsWith(" ") ? "{}" + shape : shape;
        Formula.Drawing drawing = Layout.draw(meaning(), display, Integer.MAX_VALUE);
        words = Word.among(drawing.marks()).toArray(new Word[0]);
        List<Mark> others = new ArrayList<>(drawing.marks());
        others.removeIf(Mark.Placed.class::isInstance);
        rest = new Formula.Drawing(drawing.width(), drawing.height(), drawing.depth(), new ArrayList<>(others));
        int count = 0;
        for (Word word : words) {
            count += word.blanks();
        }
        blanks = count;
    }

    static Mould of(String shape, boolean display) {
        return (display ? DISPLAY : INLINE).get(shape);
    }

    private Node meaning() {
        try {
            return Parser.trusted(tex);
        } catch (TexException e) {
            throw new IllegalArgumentException(e.getMessage() + " at " + e.offset() + " in " + tex, e);
        }
    }

    /** Its size, and the marks that are in no word, such as the bar of a fraction. */
    Formula.Drawing rest() {
        return rest;
    }

    int blanks() {
        return blanks;
    }

    boolean isEmpty() {
        return words.length == 0 && rest.marks().isEmpty();
    }

    /** With these digits in the blanks, or with none as it is. */
    Word.Filled[] words(String digits) {
        Word.Filled[] filled = new Word.Filled[words.length];
        int next = 0;
        for (int i = 0; i < filled.length; i++) {
            int count = digits.isEmpty() ? 0 : words[i].blanks();
            filled[i] = new Word.Filled(words[i], count == 0 ? "" : digits.substring(next, next + count));
            next += count;
        }
        return filled;
    }

    String speech(Speaker speaker, String digits) {
        Spoken last = spoken;
        if (last == null || !last.language().equals(speaker.words())) {
            last = new Spoken(speaker.words(), speaker.say(meaning()));
            spoken = last;
        }
        if (digits.isEmpty()) {
            return last.words();
        }
        char[] speech = last.words().toCharArray();
        int next = 0;
        for (int i = 0; i < speech.length && next < digits.length(); i++) {
            if (speech[i] == BLANK) {
                speech[i] = digits.charAt(next++);
            }
        }
        return new String(speech);
    }
}
