package beambook.draw;

import beambook.draw.label.Lettering;

/**
 * What the rows of a figure share.
 *
 * @param span the length of the whole beam on the page
 * @param margin the room for labels at each side of it
 */
public record FigureScale(double span, double margin, Lettering lettering) {
    public double x(double position) {
        return position * span;
    }

    public double left() {
        return -margin;
    }

    public double right() {
        return span + margin;
    }

    public Canvas canvas() {
        return new Canvas(left(), right());
    }
}
