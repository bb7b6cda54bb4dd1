package beambook.draw;

import beambook.typeset.Formula;
import beambook.typeset.GlyphSheet;

/**
 * A typeset label at its size.
 *
 * @param ringed whether it stands in a circle, as the number of a figure does
 */
record Label(Formula formula, double size, Ink ink, boolean ringed) {
    Label in(Ink other) {
        return new Label(formula, size, other, ringed);
    }

    Label inRing() {
        return new Label(formula, size, ink, true);
    }

    double width() {
        return ringed ? Math.max(formula.width() * size + 5, size + 2) : formula.width() * size;
    }

    double height() {
        return ringed ? width() : (formula.height() + formula.depth()) * size;
    }

    /**
     * Its box when it stands beside a place. Each part of the direction runs from -1 to 1: (0, -1) centres it above,
     * and (1, 1) puts its top left corner there.
     */
    Box beside(Vec place, double dx, double dy) {
        double left = place.x() + (dx - 1) * width() / 2;
        double top = place.y() + (dy - 1) * height() / 2;
        return new Box(left, top, left + width(), top + height());
    }

    void write(StringBuilder svg, Box box, GlyphSheet sheet) {
        Vec centre = box.centre();
        formula.group(
                svg,
                sheet,
                centre.x() - formula.width() * size / 2,
                centre.y() + (formula.height() - formula.depth()) * size / 2,
                size);
    }
}
