package beambook.site.svg;

import beambook.typeset.markup.SvgNotation;
import com.github.weisj.jsvg.geometry.path.BuildHistory;
import com.github.weisj.jsvg.geometry.path.PathCommand;
import com.github.weisj.jsvg.geometry.path.PathParser;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** SVG's notation for paths and transforms. */
public final class SvgShapes {
    private static final Pattern TRANSFORM = Pattern.compile("(\\w+)\\(([^)]*)\\)");

    private SvgShapes() {}

    public static Shape path(String data) {
        Path2D path = new Path2D.Float();
        BuildHistory history = new BuildHistory();
        for (PathCommand command : new PathParser(data).parsePathCommand()) {
            command.appendPath(path, history);
        }
        return path;
    }

    public static String data(Shape shape) {
        StringBuilder data = new StringBuilder();
        double[] point = new double[6];
        for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
            int kind = path.currentSegment(point);
            data.append("MLQCZ".charAt(kind));
            for (int i = 0; kind != PathIterator.SEG_CLOSE && i < 2 * Math.max(1, kind); i++) {
                data.append(SvgNotation.decimal(point[i], 3)).append(' ');
            }
        }
        return data.toString();
    }

    public static AffineTransform transform(String list) {
        AffineTransform whole = new AffineTransform();
        for (Matcher part = TRANSFORM.matcher(list); part.find(); ) {
            double[] given = SvgStyles.numbers(part.group(2));
            double[] n = Arrays.copyOf(given, 6);
            switch (part.group(1)) {
                case "translate" -> whole.translate(n[0], n[1]);
                case "scale" -> whole.scale(n[0], given.length > 1 ? n[1] : n[0]);
                case "rotate" -> whole.rotate(Math.toRadians(n[0]), n[1], n[2]);
                case "matrix" -> whole.concatenate(new AffineTransform(n));
                default -> throw new IllegalStateException("the PDF cannot draw the transform " + part.group());
            }
        }
        return whole;
    }
}
