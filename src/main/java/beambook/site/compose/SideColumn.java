package beambook.site.compose;

import beambook.draw.RenderedFigure;
import beambook.explain.Block;
import beambook.site.prose.PageTypography;
import java.util.List;
import java.util.OptionalDouble;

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

    /**
     * Once the figure has been passed, the next sentence that has more after it takes the whole width again. So does a
     * table that is too wide for the column, with its sentence.
     */
    static SideColumn beside(RenderedFigure figure, List<Block> offered, PageTypography typography) {
        OptionalDouble room = typography.measure().lineBeside(Math.ceil(figure.width()));
        if (room.isEmpty()) {
            return NONE;
        }
        double width = room.getAsDouble();
        for (int i = 0; i < offered.size(); i++) {
            boolean lead = offered.get(i) instanceof Block.Paragraph && i + 1 < offered.size();
            boolean wide = offered.get(lead ? i + 1 : i) instanceof Block.Table table
                    && Double.isFinite(CellRoom.in(table, width, typography::width));
            if (wide || (lead && i * BLOCK >= figure.height())) {
                return new SideColumn(i, width);
            }
        }
        return new SideColumn(offered.size(), width);
    }
}
