package beambook.site.compose;

import beambook.draw.RenderedFigure;
import beambook.explain.Block;
import beambook.site.prose.PageMeasure;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * The column that a small figure leaves free.
 *
 * @param blocks how many of the blocks after the figure stand in it
 * @param width in em
 */
record SideColumn(int blocks, double width) {
    static final SideColumn NONE = new SideColumn(0, 0);

    /** In em, about the height of a short sentence or an equation. */
    private static final double BLOCK = 2.3;

    /** Once the figure has been passed, the next sentence that has more after it takes the whole width again. */
    static SideColumn beside(RenderedFigure figure, List<Block> offered, PageMeasure measure) {
        OptionalDouble width = measure.lineBeside(Math.ceil(figure.width()));
        if (width.isEmpty()) {
            return NONE;
        }
        int count = IntStream.range((int) Math.ceil(figure.height() / BLOCK), offered.size() - 1)
                .filter(i -> offered.get(i) instanceof Block.Paragraph)
                .findFirst()
                .orElse(offered.size());
        return new SideColumn(count, width.getAsDouble());
    }
}
