package beambook.draw.label;

import beambook.draw.geometry.PageBox;
import beambook.draw.geometry.PageVector;
import beambook.draw.pen.Ink;
import beambook.typeset.Formula;
import beambook.typeset.GlyphSheet;
import beambook.typeset.MarkupWriter;

/**
 * A typeset label at its size.
 *
 * @param ringed whether it stands in a circle, as the number of a figure does
 */
public record Label(Formula formula, double size, Ink ink, boolean ringed, double width, double height) {
    public static Label of(Formula formula, double size) {
        return new Label(
                formula, size, Ink.SOLID, false, formula.width() * size, (formula.height() + formula.depth()) * size);
    }

    public Label in(Ink other) {
        return new Label(formula, size, other, ringed, width, height);
    }

    public Label inRing() {
        double across = Math.max(formula.width() * size + 5, size + 2);
        return new Label(formula, size, ink, true, across, across);
    }

    /**
     * Its box when it stands beside a place. Each part of the direction runs from -1 to 1: (0, -1) centres it above,
     * and (1, 1) puts its top left corner there.
     */
    public PageBox beside(PageVector place, double dx, double dy) {
        double left = place.x() + (dx - 1) * width() / 2;
        double top = place.y() + (dy - 1) * height() / 2;
        return new PageBox(left, top, left + width(), top + height());
    }

    public void write(MarkupWriter svg, PageBox box, GlyphSheet sheet) {
        PageVector centre = box.centre();
        formula.group(
                svg,
                sheet,
                centre.x() - formula.width() * size / 2,
                centre.y() + (formula.height() - formula.depth()) * size / 2,
                size);
    }
}
