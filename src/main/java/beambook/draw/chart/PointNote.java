package beambook.draw.chart;

import beambook.draw.Canvas;
import beambook.draw.geometry.PageBox;
import beambook.draw.geometry.PageVector;
import beambook.draw.geometry.PlanePoint;
import beambook.draw.label.Callout;
import beambook.draw.label.Label;
import beambook.draw.pen.Ink;
import beambook.draw.pen.PenPath;
import beambook.text.Text;
import java.util.ArrayList;
import java.util.List;

/** A label at a point. */
public record PointNote(PlanePoint at, Text text, NoteStyle kind) {
    public enum NoteStyle {
        DOT,
        /** The number of a figure, in a ring. */
        NUMBER,
        PLAIN
    }

    /** Labels its place on the canvas, on the side away from the middle of the drawing if there is room. */
    public void paint(Canvas canvas, PageVector place, PageVector middle) {
        Label label = kind == NoteStyle.NUMBER
                ? canvas.lettering().small(text).inRing()
                : canvas.lettering().of(text);
        int dx = place.x() < middle.x() - 1 ? -1 : 1;
        int dy = place.y() > middle.y() + 1 ? 1 : -1;
        List<PageBox> spots = new ArrayList<>();
        if (kind == NoteStyle.DOT) {
            canvas.draw(Ink.DOT, PenPath.circle(place, 2.4));
            for (int x : new int[] {dx, -dx}) {
                for (int y : new int[] {dy, -dy}) {
                    spots.add(label.beside(place.plus(5 * x, 5 * y), x, y));
                }
            }
        } else {
            spots.add(label.beside(place, 0, 0));
        }
        canvas.label(new Callout(label, place, new PageVector(dx * 0.8, dy * 0.6), spots, Callout.Need.ALWAYS));
    }
}
