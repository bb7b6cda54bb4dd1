package beambook.typeset;

import java.util.List;
import org.apache.commons.text.StringEscapeUtils;
import org.jspecify.annotations.Nullable;

/**
 * A typeset formula. It is immutable and may appear on any number of pages. Lengths are in em. The page's style sheet
 * must give the class {@code math} the rules {@code fill: currentColor; overflow: visible}.
 */
public final class Formula {
    private static final int ROOM = 320;
    private static final MarkupWriter LABELLED = MarkupWriter.of("<svg class=\"math\" role=\"img\" aria-label=\"");

    /** What a formula's box draws, and its size. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared or changed.
    record Drawing(double width, double height, double depth, Mark[] marks) {
        Drawing(double width, double height, double depth, List<Mark> marks) {
            this(width, height, depth, array(marks));
        }

        private static Mark[] array(List<Mark> marks) {
            Mark[] array = new Mark[marks.size()];
            for (int i = 0; i < array.length; i++) {
                array[i] = marks.get(i);
            }
            return array;
        }
    }

    /** The start tag of its {@code <svg>}, with its label in one language. */
    private record Spoken(String language, MarkupWriter startTag) {}

    private final Wording wording;
    private final Drawing drawing;
    private volatile @Nullable Spoken spoken;

    /** What a formula says, appended as the value of an attribute. */
    interface Wording {
        void writeTex(MarkupWriter out);

        void writeSpeech(MarkupWriter out, Speaker speaker);
    }

    private record Parsed(String tex, Node meaning) implements Wording {
        @Override
        public void writeTex(MarkupWriter out) {
            out.text(tex);
        }

        @Override
        public void writeSpeech(MarkupWriter out, Speaker speaker) {
            out.text(speaker.say(meaning));
        }
    }

    Formula(String tex, Node meaning, Drawing drawing) {
        this(new Parsed(tex, meaning), drawing);
    }

    Formula(Wording wording, Drawing drawing) {
        this.wording = wording;
        this.drawing = drawing;
    }

    /** The TeX as a reader can copy it from the page. */
    public String tex() {
        MarkupWriter tex = new MarkupWriter(ROOM);
        wording.writeTex(tex);
        return StringEscapeUtils.unescapeXml(tex.toString());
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
    public MarkupWriter spokenSvg(GlyphSheet sheet, String language) {
        Spoken last = spoken;
        if (last == null || !last.language().equals(language)) {
            MarkupWriter tag = new MarkupWriter(ROOM).add(LABELLED);
            wording.writeSpeech(tag, Speech.speaker(language));
            last = new Spoken(language, afterLabel(tag));
            spoken = last;
        }
        return element(last.startTag(), sheet);
    }

    String speech(String language) {
        MarkupWriter speech = new MarkupWriter(ROOM);
        wording.writeSpeech(speech, Speech.speaker(language));
        return StringEscapeUtils.unescapeXml(speech.toString());
    }

    /** An inline {@code <svg>} on the baseline of the text, labelled with its TeX. */
    public String svg(GlyphSheet sheet) {
        return svg(sheet, tex());
    }

    /** An inline {@code <svg>} on the baseline of the text, with the label that a screen reader speaks. */
    public String svg(GlyphSheet sheet, String label) {
        return element(afterLabel(new MarkupWriter(ROOM).add(LABELLED).text(label)), sheet)
                .toString();
    }

    private MarkupWriter element(MarkupWriter startTag, GlyphSheet sheet) {
        MarkupWriter out = new MarkupWriter(startTag.size() + 40 * drawing.marks().length + 16).add(startTag);
        sheet.write(drawing.marks(), out);
        return out.add("</svg>");
    }

    /** Finishes a start tag that has got to the end of its label. */
    private MarkupWriter afterLabel(MarkupWriter out) {
        // A browser draws nothing of an SVG with an empty view box, even what overflows it.
        int across = Math.max(1, Svg.units(width()));
        int below = Svg.units(depth());
        int above = Math.max(1, Svg.units(height() + depth()) - below);
        wording.writeTex(out.add("\" data-tex=\""));
        em(out.add("\" width=\""), across);
        em(out.add("\" height=\""), above + below);
        out.add("\" viewBox=\"0 ").add(-above).add(' ').add(across);
        out.add(' ').add(above + below);
        if (below != 0) {
            em(out.add("\" style=\"vertical-align:"), -below);
        }
        return out.add("\">");
    }

    private static void em(MarkupWriter out, int units) {
        out.decimal((double) units / Svg.UNITS_PER_EM, 3).add("em");
    }

    /** Appends a {@code <g>} for use inside a figure, with its left end at {@code x}. It inherits its fill and stroke. */
    public void group(MarkupWriter out, GlyphSheet sheet, double x, double baselineY, double fontSizePx) {
        wording.writeTex(out.add("<g data-tex=\""));
        out.add("\" transform=\"translate(").decimal(x, 1).add(' ').decimal(baselineY, 1);
        out.add(") scale(").decimal(fontSizePx / Svg.UNITS_PER_EM, 5).add(")\">");
        sheet.write(drawing.marks(), out);
        out.add("</g>");
    }
}
