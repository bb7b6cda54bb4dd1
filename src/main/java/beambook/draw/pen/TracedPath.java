package beambook.draw.pen;

import beambook.draw.geometry.ObstacleIndex;
import beambook.draw.geometry.PageBox;
import beambook.draw.geometry.PageLine;
import beambook.draw.geometry.PageVector;
import beambook.typeset.markup.MarkupWriter;
import java.util.Arrays;

/** A path laid on the page: its SVG data, and straight strokes that follow it closely enough for labels to avoid. */
public final class TracedPath {
    private static final double STROKE_LENGTH = 8;

    private final MarkupWriter data = new MarkupWriter(64);

    /** The start and the end of each stroke in turn. */
    private PageVector[] strokes = new PageVector[8];

    private int size;
    private PageVector start = PageVector.ORIGIN;
    private PageVector end = PageVector.ORIGIN;

    /** Where the data has got to, in tenths of a pixel. Steps from here are short, and repeat, so they compress well. */
    private int penX;

    private int penY;

    TracedPath() {}

    void move(PageVector to) {
        start = to;
        end = to;
        penX = 0;
        penY = 0;
        step('M', to);
        penAtEnd();
    }

    void line(PageVector to) {
        if (end.distanceTo(to) < 0.01) {
            return;
        }
        if (tenths(to.x()) == penX) {
            data.add('v').tenths(tenths(to.y()) - penY);
        } else if (tenths(to.y()) == penY) {
            data.add('h').tenths(tenths(to.x()) - penX);
        } else {
            step('l', to);
        }
        follow(to);
        penAtEnd();
    }

    void cubic(PageVector first, PageVector second, PageVector to) {
        PageVector from = end;
        int steps = (int) Math.max(4, from.distanceTo(to) / STROKE_LENGTH);
        for (int i = 1; i <= steps; i++) {
            double t = (double) i / steps;
            double s = 1 - t;
            follow(PageVector.ORIGIN
                    .along(from, s * s * s)
                    .along(first, 3 * s * s * t)
                    .along(second, 3 * s * t * t)
                    .along(to, t * t * t));
        }
        step('c', first);
        step(second);
        step(to);
        penAtEnd();
    }

    /** The centre and the angles are the line's own. */
    void arc(PageLine line, PageVector centre, double radius, double from, double to) {
        int steps = (int) Math.ceil(Math.abs(to - from) / 30);
        for (int i = 1; i <= steps; i++) {
            follow(line.toPage(centre.along(PageVector.toward(from + (to - from) * i / steps), radius)));
        }
        next(data.add('a').tenths(tenths(radius)), tenths(radius));
        data.add(Math.abs(to - from) > 180 ? " 0 1 " : " 0 0 ").add(to > from ? '0' : '1');
        step(end);
        penAtEnd();
    }

    void close() {
        follow(start);
        data.add('z');
        penAtEnd();
    }

    private void follow(PageVector to) {
        if (size == strokes.length) {
            strokes = Arrays.copyOf(strokes, 2 * size);
        }
        strokes[size++] = end;
        strokes[size++] = to;
        end = to;
    }

    private void penAtEnd() {
        penX = tenths(end.x());
        penY = tenths(end.y());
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
