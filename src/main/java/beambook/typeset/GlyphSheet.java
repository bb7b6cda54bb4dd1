package beambook.typeset;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The glyphs, words and terms that the formulas of one page use. A glyph's id means the same on every page, and the
 * others' on this page only. Write {@link #defs()} into the page after its last formula is made.
 */
public final class GlyphSheet {

    private static final Group[] GROUPS =
            IntStream.range(0, 1024).mapToObj(Group::of).toArray(Group[]::new);

    private record Group(String startTag, String use) {
        static Group of(int number) {
            return new Group("<g id=\"" + id(number) + "\">", Svg.useStart(id(number)));
        }
    }

    /** The start of a {@code <use>} that draws a term, and how far from the term's origin to put it. */
    private record Use(String start, int x, int y) {}

    /** A word with digits in its blanks, or with none as it is. */
    private record Filled(Word word, String digits) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Filled that && digits.equals(that.digits) && word.equals(that.word);
        }

        @Override
        public int hashCode() {
            return 31 * word.hashCode() + digits.hashCode();
        }
    }

    private final Map<String, Glyph> glyphs = new HashMap<>(256);
    private final Map<Filled, String> words = new HashMap<>(512);
    private final Map<Slug, Use> terms = new HashMap<>(512);
    private final StringBuilder groups = new StringBuilder(1 << 12);
    private int count;

    public GlyphSheet() {}

    /** Appends the marks as SVG, and takes in what that SVG refers to. */
    synchronized void write(List<Mark> marks, StringBuilder out) {
        for (int i = 0; i < marks.size(); i++) {
            Mark mark = marks.get(i);
            if (mark instanceof Mark.Cast cast) {
                Use use = use(cast.slug());
                Svg.position(out.append(use.start()), cast.x() + use.x(), cast.y() + use.y())
                        .append("/>");
            } else if (mark instanceof Mark.Placed placed) {
                Svg.position(out.append(use(placed.glyph())), Svg.units(placed.x()), Svg.units(placed.y()))
                        .append("/>");
            } else if (mark instanceof Mark.Transformed turned) {
                out.append(use(turned.glyph()))
                        .append(" transform=\"")
                        .append(turned.transform())
                        .append("\"/>");
            } else {
                out.append(((Mark.Markup) mark).svg());
            }
        }
    }

    private Use use(Slug slug) {
        Use use = terms.get(slug);
        if (use == null) {
            use = define(slug.mould(), slug.digits());
            terms.put(slug, use);
        }
        return use;
    }

    private Use define(Mould mould, String digits) {
        String[] starts = new String[mould.size()];
        for (int i = 0, next = 0; i < starts.length; i++) {
            Word word = mould.word(i);
            int blanks = digits.isEmpty() ? 0 : word.blanks();
            starts[i] = word.size() == 1
                    ? use(blanks == 0 ? word.glyph(0) : word.glyph(0).filled(digits.charAt(next)))
                    : use(new Filled(word, digits.substring(next, next + blanks)));
            next += blanks;
        }
        if (starts.length == 1 && mould.rest().isEmpty()) {
            return new Use(starts[0], mould.x(0), mould.y(0));
        }
        String start = openGroup();
        for (int i = 0; i < starts.length; i++) {
            Svg.position(groups.append(starts[i]), mould.x(i), mould.y(i)).append("/>");
        }
        write(mould.rest(), groups);
        groups.append("</g>");
        return new Use(start, 0, 0);
    }

    private String use(Filled filled) {
        String start = words.get(filled);
        if (start == null) {
            start = openGroup();
            for (int i = 0, next = 0; i < filled.word.size(); i++) {
                Glyph glyph = filled.word.glyph(i);
                boolean blank = glyph.isBlank() && !filled.digits.isEmpty();
                groups.append(use(blank ? glyph.filled(filled.digits.charAt(next++)) : glyph))
                        .append(filled.word.offset(i));
            }
            groups.append("</g>");
            words.put(filled, start);
        }
        return start;
    }

    private String use(Glyph glyph) {
        Glyph fullSize = glyph.fullSize();
        if (glyphs.putIfAbsent(glyph.id(), glyph) == null && fullSize != null) {
            glyphs.put(fullSize.id(), fullSize);
        }
        return glyph.use();
    }

    private String openGroup() {
        Group group = count < GROUPS.length ? GROUPS[count] : Group.of(count);
        count++;
        groups.append(group.startTag());
        return group.use();
    }

    /** A small letter and capitals, as no anchor, glyph or part of a template has. */
    private static String id(int number) {
        return (number < 26 * 26 ? String.valueOf((char) ('a' + number / 26)) : id(number / 26 - 26))
                + (char) ('A' + number % 26);
    }

    /** A hidden {@code <svg>} that defines each outline, word and term once; empty if no glyph was used. */
    public synchronized String defs() {
        if (glyphs.isEmpty() && count == 0) {
            return "";
        }
        StringBuilder defs = new StringBuilder(groups.length() + 300 * glyphs.size())
                .append("<svg width=\"0\" height=\"0\" style=\"position:absolute\" aria-hidden=\"true\"><defs>");
        new TreeMap<>(glyphs).values().forEach(glyph -> defs.append(glyph.definition()));
        return defs.append(groups).append("</defs></svg>").toString();
    }
}
