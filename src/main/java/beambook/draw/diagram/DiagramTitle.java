package beambook.draw.diagram;

import beambook.algebra.Expr;
import beambook.algebra.Unit;
import beambook.draw.Canvas;
import beambook.draw.geometry.PageBox;
import beambook.draw.geometry.PageVector;
import beambook.draw.label.Label;
import beambook.draw.label.Lettering;
import org.jspecify.annotations.Nullable;

/** The name of a diagram's quantity, over the unit of its values if they are bare numbers. */
public record DiagramTitle(Expr name, @Nullable Unit unit) {
    /**
     * Writes it before the start of the canvas's line: at the far edge of a margin, but at least {@code clear} of the
     * line. Call it before any label is settled.
     */
    public void paint(Canvas canvas, double margin, double clear) {
        Lettering lettering = canvas.uprightAt(PageVector.ORIGIN).lettering();
        Label symbol = lettering.of(name);
        Label under = unit == null ? null : lettering.small(unit);
        double width = Math.max(symbol.width(), under == null ? 0 : under.width());
        double height = under == null ? symbol.height() : 2 * (Math.max(symbol.height(), under.height()) + 3);
        PageVector line = canvas.line().direction();
        double half = (Math.abs(line.x()) * width + Math.abs(line.y()) * height) / 2;

        Canvas upright = canvas.uprightAt(new PageVector(Math.min(Math.max(half, 18) - margin, -clear - half), 0));
        PageVector middle = PageVector.ORIGIN;
        upright.write(symbol, symbol.beside(middle.plus(0, under == null ? 0 : -2), 0, under == null ? 0 : -1));
        // A value right above or below the name would be read as part of it.
        upright.reserve(symbol.beside(middle, 0, 0).union(new PageBox(-8, -28, 8, 28)));
        if (under != null) {
            upright.write(under, under.beside(middle.plus(0, 3), 0, 1));
        }
    }
}
