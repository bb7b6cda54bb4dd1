package beambook.kind.beam.figure;

import beambook.draw.AxisRoom;
import beambook.draw.FigureRow;
import beambook.draw.FigureScale;
import beambook.draw.Panel;
import java.util.List;

/** A stepped beam seen from the side or from above, with the outline of the beam of equal strength laid over it. */
public record EqualStrengthPanel(String description, List<OutlineSize> stepped, List<OutlineSize> ideal)
        implements Panel {
    /** The beam's size across, to any scale, at a share of its length. */
    public record OutlineSize(double at, double size) {}

    @Override
    public AxisRoom room() {
        return AxisRoom.USUAL;
    }

    @Override
    public List<FigureRow> paint(FigureScale scale) {
        return List.of(EqualStrengthPainter.row(this, scale));
    }
}
