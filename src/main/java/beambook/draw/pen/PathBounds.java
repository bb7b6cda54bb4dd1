package beambook.draw.pen;

import java.awt.geom.Rectangle2D;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Measures the data that a {@link TracedPath} wrote, in which only a move is absolute. */
public final class PathBounds {
    private static final Pattern COMMAND = Pattern.compile("([Mlhvca])([^A-Za-z]+)");
    private static final Pattern NUMBER = Pattern.compile("-?[\\d.]+");

    private PathBounds() {}

    /** The box of a path's points and arcs, when it is lowered by {@code down}. */
    public static Rectangle2D of(String data, double down) {
        Rectangle2D box = null;
        double x = 0;
        double y = down;
        for (Matcher command = COMMAND.matcher(data); command.find(); ) {
            char kind = command.group(1).charAt(0);
            double[] values = NUMBER.matcher(command.group(2))
                    .results()
                    .mapToDouble(number -> Double.parseDouble(number.group()))
                    .toArray();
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
}
