package beambook.typeset;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A typeset formula. It is immutable and may appear on any number of pages. Lengths are in em. The page's style sheet
 * must give the class {@code math} the rules {@code fill: currentColor; overflow: visible}.
 */
public final class Formula {
    /** What a formula's box draws, and its size. */
    record Drawing(double width, double height, double depth, List<Mark> marks) {}

    /** The start tag of its {@code <svg>}, with its label in one language. */
    private record Spoken(String language, String startTag) {}

    private final String tex;
    private final Meaning meaning;
    private final Drawing drawing;

    private volatile @Nullable Spoken spoken;

    /** What a formula says. */
    interface Meaning {
        String speech(Speaker speaker);
    }

    Formula(String tex, Node meaning, Drawing drawing) {
        this(tex, speaker -> speaker.say(meaning), drawing);
    }

    Formula(String tex, Meaning meaning, Drawing drawing) {
        this.tex = tex;
        this.meaning = meaning;
        this.drawing = drawing;
    }

    /** The TeX as it was given. */
    public String tex() {
        return tex;
    }

    public double width() {
        return Math.max(0, drawing.width());
    }

    /** The extent above the baseline. */
    public double height() {
        return Math.max(0, drawing.height());
    }

    /** The extent below the baseline. */
    public double depth() {
        return Math.max(0, drawing.depth());
    }

    /** An inline {@code <svg>} on the baseline of the text, labelled with what {@link Speech} says for it. */
    public String spokenSvg(GlyphSheet sheet, String language) {
        Spoken last = spoken;
        if (last == null || !last.language().equals(language)) {
            last = new Spoken(language, startTag(speech(language)));
            spoken = last;
        }
        return element(last.startTag(), sheet);
    }

    String speech(String language) {
        return meaning.speech(Speech.speaker(language));
    }

    /** An inline {@code <svg>} on the baseline of the text, labelled with its TeX. */
    public String svg(GlyphSheet sheet) {
        return svg(sheet, tex);
    }

    /** An inline {@code <svg>} on the baseline of the text, with the label that a screen reader speaks. */
    public String svg(GlyphSheet sheet, String label) {
        return element(startTag(label), sheet);
    }

    private String element(String startTag, GlyphSheet sheet) {
        StringBuilder out =
                new StringBuilder(startTag.length() + 40 * drawing.marks().size()).append(startTag);
        sheet.write(drawing.marks(), out);
        return out.append("</svg>").toString();
    }

    private String startTag(String label) {
        // A browser draws nothing of an SVG with an empty view box, even what overflows it.
        int across = Math.max(1, Svg.units(width()));
        int below = Svg.units(depth());
        int above = Math.max(1, Svg.units(height() + depth()) - below);
        StringBuilder out = new StringBuilder(200 + label.length() + tex.length());
        Svg.escape(out.append("<svg class=\"math\" role=\"img\" aria-label=\""), label);
        Svg.escape(out.append("\" data-tex=\""), tex);
        em(out.append("\" width=\""), across);
        em(out.append("\" height=\""), above + below);
        out.append("\" viewBox=\"0 ").append(-above).append(' ').append(across);
        out.append(' ').append(above + below);
        if (below != 0) {
            em(out.append("\" style=\"vertical-align:"), -below);
        }
        return out.append("\">").toString();
    }

    private static void em(StringBuilder out, int units) {
        Svg.decimal(out, (double) units / Svg.UNITS_PER_EM, 3).append("em");
    }

    /** Appends a {@code <g>} for use inside a figure, with its left end at {@code x}. It inherits its fill and stroke. */
    public void group(StringBuilder out, GlyphSheet sheet, double x, double baselineY, double fontSizePx) {
        Svg.escape(out.append("<g data-tex=\""), tex);
        Svg.decimal(out.append("\" transform=\"translate("), x, 1);
        Svg.decimal(out.append(' '), baselineY, 1);
        Svg.decimal(out.append(") scale("), fontSizePx / Svg.UNITS_PER_EM, 5);
        sheet.write(drawing.marks(), out.append(")\">"));
        out.append("</g>");
    }
}
