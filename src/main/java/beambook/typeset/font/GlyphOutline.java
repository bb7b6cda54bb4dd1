package beambook.typeset.font;

import beambook.typeset.markup.SvgNotation;
import java.util.List;

/** Writes contours as short SVG path data: whole units, relative moves, y downwards. */
public final class GlyphOutline {

    /** A point of a quadratic contour, in em, with y upwards. */
    public record Point(double x, double y, boolean onCurve) {}

    /** In units. A curve this short is written as a line. */
    private static final int SHORTEST_CURVE = 4;

    private final StringBuilder data = new StringBuilder();
    private char command;
    private int x;
    private int y;
    private int controlX;
    private int controlY;

    public static String of(List<List<Point>> contours) {
        GlyphOutline outline = new GlyphOutline();
        for (List<Point> contour : contours) {
            if (contour.size() > 2) {
                outline.add(contour);
            }
        }
        return outline.data.toString();
    }

    private void add(List<Point> contour) {
        int size = contour.size();
        Point last = contour.get(size - 1);
        Point start = last.onCurve() ? last : curveEnd(last, contour.get(0));
        x = SvgNotation.units(start.x());
        y = SvgNotation.units(-start.y());
        write('M', x, y);
        for (int i = 0; i < size; i++) {
            Point point = contour.get(i);
            if (!point.onCurve()) {
                curve(point, curveEnd(point, contour.get((i + 1) % size)));
            } else if (i < size - 1) {
                line(SvgNotation.units(point.x()) - x, SvgNotation.units(-point.y()) - y);
            }
        }
        write('z');
    }

    /** Between two control points TrueType implies a point on the curve, halfway. */
    private static Point curveEnd(Point control, Point next) {
        return next.onCurve() ? next : new Point((control.x() + next.x()) / 2, (control.y() + next.y()) / 2, true);
    }

    private void line(int dx, int dy) {
        if (dx != 0 && dy != 0) {
            write('l', dx, dy);
        } else if (dx != 0) {
            write('h', dx);
        } else if (dy != 0) {
            write('v', dy);
        }
        x += dx;
        y += dy;
    }

    private void curve(Point control, Point end) {
        int cx = SvgNotation.units(control.x());
        int cy = SvgNotation.units(-control.y());
        int dx = SvgNotation.units(end.x()) - x;
        int dy = SvgNotation.units(-end.y()) - y;
        if (Math.abs(dx) + Math.abs(dy) <= SHORTEST_CURVE && Math.abs(cx - x) + Math.abs(cy - y) <= SHORTEST_CURVE) {
            line(dx, dy);
            return;
        }
        int mirroredX = 2 * x - controlX;
        int mirroredY = 2 * y - controlY;
        if ((command == 'q' || command == 't') && Math.abs(mirroredX - cx) <= 1 && Math.abs(mirroredY - cy) <= 1) {
            write('t', dx, dy);
            controlX = mirroredX;
            controlY = mirroredY;
        } else {
            write('q', cx - x, cy - y, dx, dy);
            controlX = cx;
            controlY = cy;
        }
        x += dx;
        y += dy;
    }

    private void write(char next, int... numbers) {
        boolean afterNumber = next == command;
        if (!afterNumber) {
            data.append(next);
        }
        command = next;
        for (int number : numbers) {
            if (afterNumber && number >= 0) {
                data.append(' ');
            }
            data.append(number);
            afterNumber = true;
        }
    }
}
