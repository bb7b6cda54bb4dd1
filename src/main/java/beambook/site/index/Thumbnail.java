package beambook.site.index;

import beambook.algebra.Lists;
import beambook.typeset.Svg;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/** A figure without its labels and dimensions, cropped, as an SVG file that reads at the size of a thumb. */
public final class Thumbnail {
    /** For a problem whose statement has no figure. */
    public static final String BLANK = "<svg xmlns=\"http://www.w3.org/2000/svg\"/>\n";

    private static final double WIDTH = 176;
    private static final double HEIGHT = 56;
    private static final double MARGIN = 2;
    private static final Set<String> ANNOTATIONS =
            Set.of("guide", "thin", "leader", "sign", "axis", "hatch", "central", "neutral", "seam");

    private static final String ROW = "translate(0 ";
    private static final String PATH = "<path class=\"";

    /** The lines of one kind in a row, whose axis lies this far {@code down}. */
    private record Layer(List<String> classes, String data, double down) {
        boolean hasClass(String name) {
            return classes.contains(name);
        }

        boolean isOnly(String name) {
            return classes.equals(List.of(name));
        }
    }

    private Thumbnail() {}

    static String of(String figure) {
        List<Layer> paths = Lists.filter(
                layers(figure),
                path -> Collections.disjoint(path.classes(), ANNOTATIONS)
                        && !path.isOnly("solid")
                        && !path.data().isEmpty());
        if (paths.isEmpty()) {
            return "";
        }
        Rectangle2D box = bounds(paths.get(0));
        for (Layer path : paths.subList(1, paths.size())) {
            box.add(bounds(path));
        }
        double pixel = Math.max(box.getWidth() / (WIDTH - 2 * MARGIN), box.getHeight() / (HEIGHT - 2 * MARGIN));
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\""
                + Svg.decimal(box.getCenterX() - WIDTH * pixel / 2, 1) + " "
                + Svg.decimal(box.getCenterY() - HEIGHT * pixel / 2, 1) + " " + Svg.decimal(WIDTH * pixel, 1) + " "
                + Svg.decimal(HEIGHT * pixel, 1) + "\" stroke-width=\"" + Svg.decimal(0.8 * pixel, 1)
                + "\" stroke=\"#333\" fill=\"none\">"
                + String.join("", Lists.map(paths, Thumbnail::path)) + "</svg>\n";
    }

    /** A row of a figure starts with its paths. An XML parser would spend its time on the labels after them. */
    private static List<Layer> layers(String figure) {
        List<Layer> all = new ArrayList<>();
        for (int row = figure.indexOf(ROW); row >= 0; row = figure.indexOf(ROW, row + 1)) {
            List<Layer> layers = new ArrayList<>();
            double down = Double.parseDouble(figure.substring(row + ROW.length(), figure.indexOf(')', row)));
            for (int at = figure.indexOf('>', row) + 1; figure.startsWith(PATH, at); at = figure.indexOf('>', at) + 1) {
                int data = figure.indexOf("\" d=\"", at);
                layers.add(new Layer(
                        List.of(figure.substring(at + PATH.length(), data).split(" ")),
                        figure.substring(data + 5, figure.indexOf('"', data + 5)),
                        down));
            }
            boolean beam = Lists.any(layers, layer -> layer.hasClass("body"));
            layers.forEach(layer -> all.add(beam && layer.isOnly("thin") ? ground(layer) : layer));
        }
        return all;
    }

    /** A wall is known by its hatching: of a beam's thin lines, only these slant. */
    private static Layer ground(Layer thin) {
        StringBuilder slanting = new StringBuilder();
        for (String line : thin.data().split("M", -1)) {
            slanting.append(line.indexOf('l') < 0 ? "" : "M" + line);
        }
        return new Layer(List.of("ground"), slanting.toString(), thin.down());
    }

    private static String path(Layer path) {
        String paint;
        if (path.hasClass("load") || path.hasClass("spread")) {
            paint = " stroke=\"#a3281c\"" + (path.hasClass("solid") ? " fill=\"#a3281c\"" : "");
        } else if (path.hasClass("joint")) {
            paint = " fill=\"#fff\"";
        } else if (path.hasClass("cut")) {
            paint = " fill-rule=\"evenodd\" fill=\"" + (path.isOnly("cut") ? "#d4d2cc" : "#9c9a94") + "\"";
        } else {
            paint = path.hasClass("body") || path.hasClass("support") ? " fill=\"#d4d2cc\"" : "";
        }
        return "<path d=\"" + path.data() + "\" transform=\"translate(0 " + (int) path.down() + ")\"" + paint + "/>";
    }

    /** The box of a path's points and arcs. In figures, only a move is absolute. */
    private static Rectangle2D bounds(Layer path) {
        Rectangle2D box = null;
        double x = 0;
        double y = path.down();
        for (PathData.Command command : PathData.commands(path.data())) {
            char kind = command.letter();
            double[] values = command.values();
            double nextX = (kind == 'M' ? 0 : x) + (kind == 'v' ? 0 : values[Math.max(0, values.length - 2)]);
            double nextY = (kind == 'M' ? path.down() : y) + (kind == 'h' ? 0 : values[values.length - 1]);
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
