package beambook.typeset;

import java.util.Arrays;
import java.util.HashMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The glyphs, words and terms that the formulas of one page use. A glyph's id means the same on every page, and the
 * others' on this page only. Write {@link #defs()} into the page after its last formula is made.
 */
public final class GlyphSheet {
    /** What draws a term, and how far from the term's origin to put it. */
    private record Use(String id, int x, int y) {}

    /** A word with the digits from an index on in its blanks, or with none as it is. */
    private static final class Filled {
        private final Word word;
        private final byte[] digits;
        private final int from;
        private final int count;

        Filled(Word word, byte[] digits, int from) {
            this.word = word;
            this.digits = digits;
            this.from = from;
            this.count = digits.length == 0 ? 0 : word.blanks();
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Filled that
                    && word.equals(that.word)
                    && Arrays.equals(digits, from, from + count, that.digits, that.from, that.from + that.count);
        }

        @Override
        public int hashCode() {
            int hash = word.hashCode();
            for (int i = from; i < from + count; i++) {
                hash = 31 * hash + digits[i];
            }
            return hash;
        }
    }

    private final HashMap<String, Glyph> glyphs = new HashMap<>(256);
    private final HashMap<Filled, String> words = new HashMap<>(512);
    private final HashMap<Slug, Use> terms = new HashMap<>(512);
    private final MarkupWriter groups = new MarkupWriter(1 << 16);
    private int count;

    public GlyphSheet() {}

    /** Adds the marks as SVG, and takes in what that SVG refers to. */
    synchronized void write(Mark[] marks, MarkupWriter out) {
        for (Mark mark : marks) {
            if (mark instanceof Mark.Cast cast) {
                Use use = use(cast.slug());
                out.use(use.id(), cast.x() + use.x(), cast.y() + use.y());
            } else if (mark instanceof Mark.Placed placed) {
                out.use(id(placed.glyph()), Svg.units(placed.x()), Svg.units(placed.y()));
            } else if (mark instanceof Mark.Transformed turned) {
                out.use(id(turned.glyph()))
                        .add(" transform=\"")
                        .add(turned.transform())
                        .add("\"/>");
            } else {
                out.add(((Mark.Markup) mark).svg());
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

    private Use define(Mould mould, byte[] digits) {
        String[] ids = new String[mould.size()];
        for (int i = 0, next = 0; i < ids.length; i++) {
            Filled word = new Filled(mould.word(i), digits, next);
            ids[i] = id(word);
            next += word.count;
        }
        if (ids.length == 1 && mould.rest().length == 0) {
            return new Use(ids[0], mould.x(0), mould.y(0));
        }
        String id = openGroup();
        for (int i = 0; i < ids.length; i++) {
            groups.use(ids[i], mould.x(i), mould.y(i));
        }
        write(mould.rest(), groups);
        groups.add("</g>");
        return new Use(id, 0, 0);
    }

    private String id(Filled filled) {
        Word word = filled.word;
        if (word.size() == 1) {
            return id(filled.count == 0 ? word.glyph(0) : word.glyph(0).filled(filled.digits[filled.from]));
        }
        String id = words.get(filled);
        if (id == null) {
            id = openGroup();
            for (int i = 0, next = filled.from; i < word.size(); i++) {
                Glyph glyph = word.glyph(i);
                boolean blank = glyph.isBlank() && filled.count > 0;
                groups.use(id(blank ? glyph.filled(filled.digits[next++]) : glyph), word.x(i), word.y(i));
            }
            groups.add("</g>");
            words.put(filled, id);
        }
        return id;
    }

    private String id(Glyph glyph) {
        Glyph fullSize = glyph.fullSize();
        if (glyphs.putIfAbsent(glyph.id(), glyph) == null && fullSize != null) {
            glyphs.put(fullSize.id(), fullSize);
        }
        return glyph.id();
    }

    private String openGroup() {
        String id = id(new MarkupWriter(4), count++).toString();
        groups.add("<g id=\"").add(id).add('"').add('>');
        return id;
    }

    /** A small letter and capitals, as no anchor, glyph or part of a template has. */
    private static MarkupWriter id(MarkupWriter out, int number) {
        return (number < 26 * 26 ? out.add((char) ('a' + number / 26)) : id(out, number / 26 - 26))
                .add((char) ('A' + number % 26));
    }

    /** A hidden {@code <svg>} that defines each outline, word and term once; empty if no glyph was used. */
    public synchronized MarkupWriter defs() {
        if (glyphs.isEmpty() && count == 0) {
            return new MarkupWriter(0);
        }
        MarkupWriter defs = new MarkupWriter(groups.size() + 400 * glyphs.size())
                .add("<svg width=\"0\" height=\"0\" style=\"position:absolute\" aria-hidden=\"true\"><defs>");
        new TreeMap<>(glyphs).values().forEach(glyph -> defs.add(glyph.definition()));
        return defs.add(groups).add("</defs></svg>");
    }
}
