package beambook.draw.pen;

import beambook.draw.geometry.ObstacleIndex;
import beambook.draw.geometry.PageBox;
import beambook.draw.geometry.PageVector;
import beambook.typeset.MarkupWriter;
import java.util.List;

/** An outline being built: its SVG data, and straight strokes that follow it closely enough for labels to avoid. */
public final class PenPath {
    private static final double STROKE_LENGTH = 8;

    public record Stroke(PageVector from, PageVector to) {}

    private final MarkupWriter data = new MarkupWriter(64);

    /** The start and the end of each stroke in turn. */
    private PageVector[] strokes = new PageVector[8];

    private int size;
    private PageVector start;
    private PageVector end;

    /** Where the data has got to, in tenths of a pixel. Steps from here are short, and repeat, so they compress well. */
    private int penX;

    private int penY;

    public PenPath(PageVector start) {
        this.start = start;
        this.end = start;
        moveTo(start);
    }

    public static PenPath through(PageVector first, PageVector... others) {
        PenPath path = new PenPath(first);
        for (PageVector next : others) {
            path.line(next);
        }
        return path;
    }

    public static PenPath along(List<PageVector> places) {
        return through(places.get(0), places.subList(1, places.size()).toArray(PageVector[]::new));
    }

    public static PenPath around(PageBox box) {
        return through(
                        new PageVector(box.left(), box.top()),
                        new PageVector(box.right(), box.top()),
                        new PageVector(box.right(), box.bottom()),
                        new PageVector(box.left(), box.bottom()))
                .close();
    }

    public static PenPath circle(PageVector centre, double radius) {
        return new PenPath(centre.plus(radius, 0))
                .arc(centre, radius, 0, 180)
                .arc(centre, radius, 180, 360)
                .close();
    }

    /** Adds the data of an upright line, of which a diagram has too many to make each a path. */
    public static void upright(MarkupWriter data, double x, double from, double to) {
        next(data.add('M').tenths(tenths(x)), tenths(from)).add('v').tenths(tenths(to) - tenths(from));
    }

    public PenPath move(PageVector to) {
        start = to;
        end = to;
        moveTo(to);
        return this;
    }

    public PenPath line(PageVector to) {
        if (end.distanceTo(to) < 0.01) {
            return this;
        }
        if (tenths(to.x()) == penX) {
            data.add('v').tenths(tenths(to.y()) - penY);
        } else if (tenths(to.y()) == penY) {
            data.add('h').tenths(tenths(to.x()) - penX);
        } else {
            step('l', to);
        }
        follow(to);
        return penAtEnd();
    }

    public PenPath cubic(PageVector first, PageVector second, PageVector to) {
        PageVector from = end;
        int steps = (int) Math.max(4, from.distanceTo(to) / STROKE_LENGTH);
        for (int i = 1; i <= steps; i++) {
            double t = (double) i / steps;
            double s = 1 - t;
            follow(new PageVector(0, 0)
                    .along(from, s * s * s)
                    .along(first, 3 * s * s * t)
                    .along(second, 3 * s * t * t)
                    .along(to, t * t * t));
        }
        step('c', first);
        step(second);
        step(to);
        return penAtEnd();
    }

    /** Goes round a centre from one angle, where the path now ends, to another. Angles are as in {@link PageVector#toward}. */
    public PenPath arc(PageVector centre, double radius, double from, double to) {
        int steps = (int) Math.ceil(Math.abs(to - from) / 30);
        for (int i = 1; i <= steps; i++) {
            follow(centre.along(PageVector.toward(from + (to - from) * i / steps), radius));
        }
        next(data.add('a').tenths(tenths(radius)), tenths(radius));
        data.add(Math.abs(to - from) > 180 ? " 0 1 " : " 0 0 ").add(to > from ? '0' : '1');
        step(end);
        return penAtEnd();
    }

    public PenPath close() {
        follow(start);
        data.add('z');
        return penAtEnd();
    }

    private void follow(PageVector to) {
        if (size == strokes.length) {
            PageVector[] more = new PageVector[2 * size];
            System.arraycopy(strokes, 0, more, 0, size);
            strokes = more;
        }
        strokes[size++] = end;
        strokes[size++] = to;
        end = to;
    }

    private void moveTo(PageVector place) {
        penX = 0;
        penY = 0;
        step('M', place);
        penAtEnd();
    }

    private PenPath penAtEnd() {
        penX = tenths(end.x());
        penY = tenths(end.y());
        return this;
    }

    private static int tenths(double pixels) {
        return (int) Math.round(pixels * 10);
    }

    private void step(char command, PageVector to) {
        next(data.add(command).tenths(tenths(to.x()) - penX), tenths(to.y()) - penY);
    }

    private void step(PageVector to) {
        next(next(data, tenths(to.x()) - penX), tenths(to.y()) - penY);
    }

    private static MarkupWriter next(MarkupWriter out, int tenths) {
        return (tenths < 0 ? out : out.add(' ')).tenths(tenths);
    }

    public MarkupWriter data() {
        return data;
    }

    public void addTo(ObstacleIndex obstacles) {
        for (int i = 0; i < size; i += 2) {
            obstacles.add(strokes[i], strokes[i + 1]);
        }
    }

    /** A box, grown to hold its strokes. */
    public PageBox heldBy(PageBox box) {
        PageBox grown = box;
        for (int i = 0; i < size; i++) {
            grown = grown.including(strokes[i]);
        }
        return grown;
    }
}
