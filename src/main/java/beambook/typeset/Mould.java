package beambook.typeset;

import beambook.algebra.Lists;
import beambook.algebra.Memo;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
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

    private final String shape;
    private final double width;
    private final double height;
    private final double depth;
    private final Word[] words;

    /** The x and y of each word in turn. */
    private final int[] places;

    private final List<Mark> rest;
    private final int blanks;
    private volatile @Nullable Spoken spoken;

    private Mould(String shape, boolean display) {
        this.shape = shape;
        Formula.Drawing drawing = Layout.draw(meaning(), display, Integer.MAX_VALUE);
        width = drawing.width();
        height = drawing.height();
        depth = drawing.depth();
        List<List<Mark.Placed>> runs = Word.runs(drawing.marks());
        words = new Word[runs.size()];
        places = new int[2 * words.length];
        int count = 0;
        for (int i = 0; i < words.length; i++) {
            words[i] = Word.of(runs.get(i));
            places[2 * i] = Svg.units(runs.get(i).get(0).x());
            places[2 * i + 1] = Svg.units(runs.get(i).get(0).y());
            count += words[i].blanks();
        }
        // With a blank that is drawn in some other font, the order of the rest could not be trusted.
        blanks = count == StringUtils.countMatches(shape, BLANK) ? count : -1;
        rest = Lists.filter(drawing.marks(), mark -> !(mark instanceof Mark.Placed));
    }

    static Mould of(String shape, boolean display) {
        return (display ? DISPLAY : INLINE).get(shape);
    }

    private Node meaning() {
        // An empty group stands in for what comes before, from which a sign keeps its distance.
        String tex = shape.startsWith(" ") ? "{}" + shape : shape;
        try {
            return Parser.trusted(tex);
        } catch (TexException e) {
            throw new IllegalArgumentException(e.getMessage() + " at " + e.offset() + " in " + tex, e);
        }
    }

    double width() {
        return width;
    }

    double height() {
        return height;
    }

    double depth() {
        return depth;
    }

    /** How many digits it takes, or -1 if it can only be taken as it is. */
    int blanks() {
        return blanks;
    }

    /** How many words it has. */
    int size() {
        return words.length;
    }

    Word word(int index) {
        return words[index];
    }

    int x(int word) {
        return places[2 * word];
    }

    int y(int word) {
        return places[2 * word + 1];
    }

    /** The marks that are in no word, such as the bar of a fraction. */
    List<Mark> rest() {
        return rest;
    }

    /** With these digits in the blanks, or with none as it is. */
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
        for (int i = 0; i < speech.length; i++) {
            if (speech[i] == BLANK) {
                speech[i] = digits.charAt(next++);
            }
        }
        return new String(speech);
    }
}
