package beambook.typeset;

import beambook.algebra.Lists;
import beambook.algebra.Memo;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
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

    private static final Mark[] NO_MARKS = {};
    private static final Memo<Shape, Mould> MOULDS = new Memo<>(1 << 15, Mould::new);

    @SuppressWarnings("ArrayRecordComponent") // It is never compared or changed.
    private record Spoken(SpokenWords language, byte[] words) {}

    private final Shape shape;
    private final byte[] tex;
    private final boolean fixedBrackets;
    private final double width;
    private final double height;
    private final double depth;
    private final Word[] words;

    /** The x and y of each word in turn. */
    private final int[] places;

    private final Mark[] rest;
    private final int blanks;
    private volatile @Nullable Spoken spoken;

    private Mould(Shape shape) {
        this.shape = shape;
        String source = shape.tex();
        tex = encoded(source);
        fixedBrackets = source.contains("\\biggl");
        Formula.Drawing drawing = Layout.draw(meaning(source), shape.display(), Integer.MAX_VALUE);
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
        blanks = count == StringUtils.countMatches(source, BLANK) ? count : -1;
        rest = Lists.filter(Arrays.asList(drawing.marks()), mark -> !(mark instanceof Mark.Placed))
                .toArray(NO_MARKS);
    }

    static Mould of(Shape shape) {
        return MOULDS.get(shape);
    }

    private static Node meaning(String shape) {
        // An empty group stands in for what comes before, from which a sign keeps its distance.
        String tex = shape.startsWith(" ") ? "{}" + shape : shape;
        try {
            return Parser.trusted(tex);
        } catch (TexException e) {
            throw new IllegalArgumentException(e.getMessage() + " at " + e.offset() + " in " + tex, e);
        }
    }

    Shape shape() {
        return shape;
    }

    private static byte[] encoded(String text) {
        return Svg.escaped(text).getBytes(StandardCharsets.UTF_8);
    }

    /** As the value of an attribute, in UTF-8. */
    byte[] tex() {
        return tex;
    }

    /** Whether it opens a bracket that keeps its size, so that a line can break within it. */
    boolean hasFixedBrackets() {
        return fixedBrackets;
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
    Mark[] rest() {
        return rest;
    }

    /** As the value of an attribute, in UTF-8. */
    byte[] speech(Speaker speaker) {
        Spoken last = spoken;
        if (last == null || !last.language().equals(speaker.words())) {
            last = new Spoken(speaker.words(), encoded(speaker.say(meaning(shape.tex()))));
            spoken = last;
        }
        return last.words();
    }
}
