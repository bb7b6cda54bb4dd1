package beambook.draw.chart;

import beambook.draw.geometry.PlanePoint;
import beambook.text.Text;

/** A label at a point. */
public record PointNote(PlanePoint at, Text text, NoteStyle kind) {
    public enum NoteStyle {
        DOT,
        /** The number of a figure, in a ring. */
        NUMBER,
        PLAIN
    }
}
