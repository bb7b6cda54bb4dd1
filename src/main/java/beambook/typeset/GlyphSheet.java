package beambook.typeset;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The glyphs, words and terms that the formulas of one page use. A glyph's id means the same on every page, and the
 * others' on this page only. Write {@link #defs()} into the page after its last formula is made.
 */
public final class GlyphSheet {

    private static final List<String> IDS =
            IntStream.range(0, 1024).mapToObj(GlyphSheet::id).toList();

    /** The start of a {@code <use>} that draws a term, and how far from the term's origin to put it. */
    private record Use(String start, int x, int y) {}

    private final Map<String, Glyph> glyphs = new HashMap<>(256);
    private final Map<Word.Filled, String> words = new HashMap<>(512);
    private final Map<Slug, Use> terms = new HashMap<>(512);
    private final StringBuilder groups = new StringBuilder();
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
            use = define(slug.words(), slug.rest().marks());
            terms.put(slug, use);
        }
        return use;
    }

    private Use define(Word.Filled[] term, List<Mark> rest) {
        String[] starts = new String[term.length];
        for (int i = 0; i < term.length; i++) {
            starts[i] = use(term[i]);
        }
        if (term.length == 1 && rest.isEmpty()) {
            return new Use(starts[0], term[0].word().x(), term[0].word().y());
        }
        String start = openGroup();
        for (int i = 0; i < term.length; i++) {
            groups.append(starts[i]).append(term[i].word().position());
        }
        write(rest, groups);
        groups.append("</g>");
        return new Use(start, 0, 0);
    }

    private String use(Word.Filled word) {
        if (word.word().size() == 1) {
            return use(word.glyph(0));
        }
        String start = words.get(word);
        if (start == null) {
            start = openGroup();
            for (int i = 0; i < word.word().size(); i++) {
                groups.append(use(word.glyph(i))).append(word.word().offset(i));
            }
            groups.append("</g>");
            words.put(word, start);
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

    /** Its id is a small letter and capitals, as no anchor, glyph or part of a template has. */
    private String openGroup() {
        String id = count < IDS.size() ? IDS.get(count) : id(count);
        count++;
        groups.append("<g id=\"").append(id).append("\">");
        return Svg.useStart(id);
    }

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
