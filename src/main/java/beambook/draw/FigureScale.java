package beambook.draw;

import beambook.draw.geometry.PageLine;
import beambook.draw.geometry.PageVector;
import beambook.typeset.print.TexPrinter;

/** What the rows of a figure share: a level axis that starts at x = 0, and the way that labels are printed. */
public record FigureScale(AxisRoom room, TexPrinter printer) {
    /** The x of a position, which is a share of the axis's length. */
    public double x(double position) {
        return position * room.span();
    }

    public double left() {
        return -room.margin();
    }

    public double right() {
        return room.span() + room.margin();
    }

    /** A new canvas along the axis. Its labels keep between the margins where they can. */
    public Canvas canvas() {
        PageLine axis = new PageLine(PageVector.ORIGIN, PageVector.RIGHT, room.span());
        return new Canvas(new CanvasLayers(left(), right()), axis, printer);
    }

    /** A new canvas with no margins, for a drawing of its own size. The drawing should lie about its origin. */
    public Canvas freeCanvas() {
        return new Canvas(new CanvasLayers(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY), PageLine.PAGE, printer);
    }
}
