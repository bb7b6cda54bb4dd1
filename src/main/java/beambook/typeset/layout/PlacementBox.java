package beambook.typeset.layout;

import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scilab.forge.jlatexmath.Box;
import org.scilab.forge.jlatexmath.HorizontalRule;
import org.scilab.forge.jlatexmath.TeXFont;

/** A box of a given size with things placed freely on it; x runs right and y down from the start of its baseline. */
final class PlacementBox extends Box {
    static final double RULE = 0.04;

    private interface Piece {
        void draw(MarkRecorder recorder, float x, float y);
    }

    private final List<Piece> pieces = new ArrayList<>();

    PlacementBox(double width, double height, double depth) {
        this.width = (float) width;
        this.height = (float) height;
        this.depth = (float) depth;
    }

    /** An empty collage of the size of a box. */
    static PlacementBox sizedAs(Box box) {
        return new PlacementBox(box.getWidth(), box.getHeight(), box.getDepth());
    }

    PlacementBox place(Box box, double dx, double dy) {
        pieces.add((recorder, x, y) -> box.draw(recorder, (float) (x + dx), (float) (y + dy)));
        return this;
    }

    /** Draws what follows in a CSS colour; null goes back to the colour before. */
    PlacementBox colour(@Nullable String colour) {
        pieces.add((recorder, x, y) -> recorder.colour(colour));
        return this;
    }

    /** Places a box at the origin, in a CSS colour or, if that is empty, in the colour around it. */
    PlacementBox paint(String colour, Box box) {
        return colour.isEmpty()
                ? place(box, 0, 0)
                : colour(colour).place(box, 0, 0).colour(null);
    }

    PlacementBox rectangle(double left, double top, double across, double down) {
        return across > 0 && down > 0
                ? place(new HorizontalRule((float) down, (float) across, 0), left, top + down)
                : this;
    }

    PlacementBox line(double x1, double y1, double x2, double y2) {
        double length = Math.max(RULE, StrictMath.hypot(x2 - x1, y2 - y1));
        double nx = (y2 - y1) / length * RULE / 2;
        double ny = (x1 - x2) / length * RULE / 2;
        pieces.add((recorder, x, y) -> {
            Path2D.Double band = new Path2D.Double();
            band.moveTo(x + x1 + nx, y + y1 + ny);
            band.lineTo(x + x2 + nx, y + y2 + ny);
            band.lineTo(x + x2 - nx, y + y2 - ny);
            band.lineTo(x + x1 - nx, y + y1 - ny);
            recorder.fill(band);
        });
        return this;
    }

    /** Centres text for the browser to draw. */
    PlacementBox text(String text, double size) {
        pieces.add((recorder, x, y) -> recorder.text(text, x + width / 2, y, size));
        return this;
    }

    @Override
    public void draw(Graphics2D graphics, float x, float y) {
        for (Piece piece : pieces) {
            piece.draw((MarkRecorder) graphics, x, y);
        }
    }

    @Override
    public int getLastFontId() {
        return TeXFont.NO_FONT;
    }
}
