package beambook.typeset.layout;

import beambook.typeset.font.GlyphOutline;
import beambook.typeset.font.GlyphOutline.Point;
import beambook.typeset.font.OutlineFont;
import beambook.typeset.glyph.DrawnMark;
import beambook.typeset.glyph.Glyph;
import beambook.typeset.glyph.MarkedBox;
import beambook.typeset.markup.MarkupWriter;
import beambook.typeset.markup.SvgNotation;
import beambook.typeset.tree.FormulaLimits;
import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scilab.forge.jlatexmath.Box;
import org.scilab.forge.jlatexmath.TeXFormula;

/** Takes down what a box draws: a mark for each glyph and one path for all the rules. */
final class MarkRecorder extends NarrowGraphics {
    private final List<DrawnMark> marks = new ArrayList<>();
    private final List<List<Point>> rules = new ArrayList<>();
    private final AffineTransform current = new AffineTransform();
    private int glyphsLeft;

    private MarkRecorder(int glyphLimit) {
        this.glyphsLeft = glyphLimit;
    }

    static MarkedBox record(Box box, int glyphLimit) {
        MarkRecorder recorder = new MarkRecorder(glyphLimit);
        box.draw(recorder, 0, 0);
        recorder.flushRules();
        return new MarkedBox(box.getWidth(), box.getHeight(), box.getDepth(), recorder.marks);
    }

    @Override
    public void drawChars(char[] characters, int offset, int length, int x, int y) {
        if (--glyphsLeft < 0) {
            throw new FormulaLimits.TooLarge();
        }
        // The library draws one character at the origin, in a font that it takes to be this many units high.
        double size = TeXFormula.FONT_SCALE_FACTOR;
        double scale = current.getScaleX() * size;
        int tenths = (int) Math.round(scale * 10);
        boolean standardSize = (tenths == 10 || tenths == 7 || tenths == 5)
                && Math.abs(scale * 10 - tenths) < 1e-3
                && Math.abs(current.getScaleY() * size - scale) < 1e-4;
        Glyph glyph = OutlineFont.selected().glyph(characters[offset], standardSize ? tenths : 10);
        marks.add(
                standardSize
                        ? new DrawnMark.Placed(glyph, current.getTranslateX(), current.getTranslateY())
                        : new DrawnMark.Transformed(glyph, matrix(size)));
    }

    /** Leaves a character that no bundled font has to the reader's browser. */
    void text(String text, double centreX, double y, double size) {
        MarkupWriter svg = new MarkupWriter(64)
                .add("<text")
                .position(
                        SvgNotation.units(current.getTranslateX() + centreX * current.getScaleX()),
                        SvgNotation.units(current.getTranslateY() + y * current.getScaleY()));
        svg.add(" font-size=\"").add(SvgNotation.units(size * current.getScaleY()));
        svg.add("\" text-anchor=\"middle\">").text(text);
        marks.add(new DrawnMark.Markup(svg + "</text>"));
    }

    /** Starts a CSS colour, or with null ends the last one started. */
    void colour(@Nullable String colour) {
        flushRules();
        marks.add(new DrawnMark.Markup(colour == null ? "</g>" : "<g fill=\"" + SvgNotation.escaped(colour) + "\">"));
    }

    private String matrix(double size) {
        double[] matrix = new double[6];
        current.getMatrix(matrix);
        MarkupWriter text = new MarkupWriter(64).add("matrix(");
        for (int i = 0; i < 4; i++) {
            text.decimal(matrix[i] * size, 3).add(' ');
        }
        return text.toString() + SvgNotation.units(matrix[4]) + " " + SvgNotation.units(matrix[5]) + ")";
    }

    /** Fills a polygon. All must run clockwise, or they leave a hole where they cross. */
    @Override
    public void fill(Shape polygon) {
        List<Point> corners = new ArrayList<>();
        double[] point = new double[6];
        for (PathIterator path = polygon.getPathIterator(current); !path.isDone(); path.next()) {
            if (path.currentSegment(point) != PathIterator.SEG_CLOSE) {
                corners.add(new Point(point[0], -point[1], true));
            }
        }
        rules.add(corners);
    }

    private void flushRules() {
        if (!rules.isEmpty()) {
            marks.add(new DrawnMark.Markup("<path d=\"" + GlyphOutline.of(rules) + "\"/>"));
            rules.clear();
        }
    }

    @Override
    public void translate(int x, int y) {
        current.translate(x, y);
    }

    @Override
    public void translate(double x, double y) {
        current.translate(x, y);
    }

    @Override
    public void rotate(double angle) {
        current.rotate(angle);
    }

    @Override
    public void rotate(double angle, double x, double y) {
        current.rotate(angle, x, y);
    }

    @Override
    public void scale(double x, double y) {
        current.scale(x, y);
    }

    @Override
    public AffineTransform getTransform() {
        return new AffineTransform(current);
    }

    @Override
    public void setTransform(AffineTransform transform) {
        current.setTransform(transform);
    }

    @Override
    public @Nullable Color getColor() {
        return null;
    }

    @Override
    public void setColor(@Nullable Color colour) {
        // Boxes only save and restore it. Colour comes through colour(), as AWT's colours load a native library.
    }

    @Override
    public @Nullable Font getFont() {
        return null;
    }
}
