package beambook.kind.beam.figure;

import beambook.algebra.Expr;
import beambook.draw.AxisRoom;
import beambook.draw.FigureRow;
import beambook.draw.FigureScale;
import beambook.draw.Panel;
import beambook.draw.diagram.PiecewiseCurve;
import java.util.List;

/** A diagram by parts: numbered simple figures on one scale. */
public record DiagramPartsPanel(String description, Expr name, boolean positiveDown, List<PartShape> shapes)
        implements Panel {
    /** One figure, with the height that is written at {@code tallest}. */
    public record PartShape(int number, PiecewiseCurve.CurveArc arc, double centroid, double tallest, Expr height) {}

    @Override
    public AxisRoom room() {
        return AxisRoom.USUAL;
    }

    @Override
    public List<FigureRow> paint(FigureScale scale) {
        return DiagramPartsPainter.rows(this, scale);
    }
}
