package beambook.draw.pen;

import java.awt.geom.Rectangle2D;
import java.util.Arrays;

/** Measures the data that a {@link TracedPath} wrote, in which only a move is absolute. */
public final class PathBounds {

    private PathBounds() {}

    /** The box of a path's points and arcs, when it is lowered by {@code down}. */
    public static Rectangle2D of(String data, double down) {
        Rectangle2D box = null;
        double x = 0;
        double y = down;
        int end;
        for (int start = 0; start < data.length(); start = end) {
            end = start + 1;
            while (end < data.length() && data.charAt(end) < 'A') {
                end++;
            }
            char kind = data.charAt(start);
            double[] values = numbers(data, start + 1, end);
            if (values.length == 0) {
                continue;
            }
            double nextX = (kind == 'M' ? 0 : x) + (kind == 'v' ? 0 : values[Math.max(0, values.length - 2)]);
            double nextY = (kind == 'M' ? down : y) + (kind == 'h' ? 0 : values[values.length - 1]);
            box = box == null ? new Rectangle2D.Double(nextX, nextY, 0, 0) : box;
            if (kind == 'a') {
                addArc(box, x, y, nextX, nextY, values);
            }
            box.add(nextX, nextY);
            x = nextX;
            y = nextY;
        }
        return box == null ? new Rectangle2D.Double() : box;
    }

    /** Takes in the places where a circular arc reaches furthest along an axis. */
    private static void addArc(Rectangle2D box, double x0, double y0, double x1, double y1, double[] values) {
        double radius = values[0];
        double chord = Math.max(1e-9, Math.hypot(x1 - x0, y1 - y0));
        double sweep = values[4] == 1 ? 1 : -1;
        double offset = Math.sqrt(Math.max(0, radius * radius - chord * chord / 4)) * (values[3] == 1 ? -sweep : sweep);
        double centreX = (x0 + x1) / 2 - offset * (y1 - y0) / chord;
        double centreY = (y0 + y1) / 2 + offset * (x1 - x0) / chord;
        for (int quarter = 0; quarter < 4; quarter++) {
            double x = centreX + radius * (quarter % 2 == 0 ? 1 - quarter : 0);
            double y = centreY + radius * (quarter % 2 == 0 ? 0 : 2 - quarter);
            if (sweep * ((x1 - x0) * (y - y0) - (y1 - y0) * (x - x0)) < 0) {
                box.add(x, y);
            }
        }
    }

    /** Numbers are parted by a space, or by the minus of the next. */
    private static double[] numbers(String data, int from, int to) {
        double[] values = new double[to - from];
        int count = 0;
        int start = from;
        for (int at = from + 1; at <= to; at++) {
            if (at == to || data.charAt(at) < '.') {
                if (at > start) {
                    values[count++] = Double.parseDouble(data.substring(start, at));
                }
                start = at < to && data.charAt(at) == '-' ? at : at + 1;
            }
        }
        return Arrays.copyOf(values, count);
    }
}
