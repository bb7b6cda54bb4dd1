package beambook.draw;

import java.util.List;

/**
 * A part of a figure, which paints itself. A kind of problem brings its own panels, and nothing else knows them.
 *
 * <ul>
 *   <li>A panel is an immutable value whose labels are in their printable form. It may be painted any number of times,
 *       on any thread, and gives the same drawing each time.
 *   <li>Each row has a new canvas from the scale, and is settled before it is returned. The figure stacks the rows.
 *   <li>Panels that lie along one axis take {@link FigureScale#canvas()}, and say in {@link #room()} how long it must
 *       be. Any other takes {@link FigureScale#freeCanvas()} and chooses its own size, up to about 550 pixels across.
 *   <li>Its {@link Thumbnail} is what it draws in the inks of bodies, supports, loads and curves.
 * </ul>
 *
 * <p>A post with a force on its top:
 *
 * <pre>{@code
 * record PostPanel(String description, Chain force) implements Panel {
 *     public List<FigureRow> paint(FigureScale scale) {
 *         Canvas canvas = scale.freeCanvas();
 *         PageVector top = new PageVector(0, -150);
 *         new MemberPainter(canvas.along(PageVector.ORIGIN, top), MemberScheme.line(Text.EMPTY, List.of())).body();
 *         new NodePainter(canvas, PageVector.ORIGIN, List.of(top))
 *                 .support(SupportSymbol.of(SupportShape.FIXED), PageVector.DOWN);
 *         new NodePainter(canvas, top, List.of(PageVector.ORIGIN)).force(PageVector.DOWN, force, false);
 *         canvas.settle();
 *         return List.of(new FigureRow(canvas));
 *     }
 * }
 * }</pre>
 */
public interface Panel {
    /** What it shows, in plain sentences, for a reader who cannot see it. */
    String description();

    /** What it needs of the axis that the figure's panels share. The figure takes the most that any asks. */
    default AxisRoom room() {
        return AxisRoom.NONE;
    }

    /** Its rows, from the top down. */
    List<FigureRow> paint(FigureScale scale);
}
