package beambook.draw.symbol;

import beambook.algebra.Chain;
import beambook.draw.Canvas;
import beambook.draw.geometry.PageBox;
import beambook.draw.geometry.PageVector;
import beambook.draw.label.Callout;
import beambook.draw.label.Label;
import beambook.draw.label.Lettering;
import beambook.draw.pen.Ink;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/** Draws a chain of dimensions beside a canvas's line. */
public final class DimensionPainter {
    private DimensionPainter() {}

    /**
     * Draws the chain, with its labels on the side towards the line.
     *
     * @param beyond the y that the chain and its labels keep beyond; negative for a chain above the line
     * @param foot for each position, the y of what its extension line starts from
     */
    public static void chain(Canvas canvas, List<DimensionLine> chain, double beyond, DoubleUnaryOperator foot) {
        int side = beyond < 0 ? -1 : 1;
        double tallest = 0;
        for (DimensionLine dimension : chain) {
            Chain size = dimension.label();
            tallest = size == null
                    ? tallest
                    : Math.max(tallest, canvas.lettering().flat(size).height());
        }
        double y = beyond + side * tallest + side * 9;
        Set<Double> ends = new TreeSet<>();
        for (DimensionLine dimension : chain) {
            PageVector from = new PageVector(canvas.x(dimension.from()), y);
            PageVector to = new PageVector(canvas.x(dimension.to()), y);
            ArrowPainter.dimension(canvas, from, to);
            ends.addAll(List.of(dimension.from(), dimension.to()));
            if (dimension.label() != null) {
                label(canvas, dimension.label(), PageBox.of(from, to), side);
            }
        }
        for (double at : ends) {
            double x = canvas.x(at);
            canvas.across(Ink.THIN, x, foot.applyAsDouble(at) + side * 3, y + side * 5);
            canvas.reserve(new PageVector(x, y - side * tallest), new PageVector(x, y + side * 5));
        }
    }

    /** A label too long for its line is set smaller, and then loses its name. */
    private static void label(Canvas canvas, Chain size, PageBox line, int side) {
        Lettering lettering = canvas.lettering();
        Label label = Stream.of(lettering.flat(size), lettering.small(size), lettering.flat(size.last()))
                .filter(form -> form.width() + 8 < line.width())
                .findFirst()
                .orElseGet(() -> lettering.small(size.last()));
        PageVector middle = line.centre();
        List<PageBox> spots = List.of(
                label.beside(middle.plus(0, -4 * side), 0, -side), label.beside(middle.plus(0, 6 * side), 0, side));
        canvas.label(new Callout(label, middle, new PageVector(0, side), spots, Callout.Need.ALWAYS));
    }
}
