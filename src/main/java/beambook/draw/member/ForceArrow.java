package beambook.draw.member;

import beambook.draw.Canvas;
import beambook.draw.geometry.PageBox;
import beambook.draw.geometry.PageVector;
import beambook.draw.label.Callout;
import beambook.draw.label.Label;
import beambook.draw.symbol.ArrowPainter;
import java.util.ArrayList;
import java.util.List;

/**
 * The arrow of a force, square to a canvas's line.
 *
 * @param away the side of the line that it stands on: up or down
 * @param start how far from the line it starts
 * @param reach how far from the line it ends
 * @param pulls whether it points away from the line
 */
record ForceArrow(double x, PageVector away, double start, double reach, boolean pulls) {
    static final double LENGTH = 32;

    /** Draws it in its label's ink. A label that cannot stand beyond its far end stands this far {@code aside}. */
    void draw(Canvas canvas, Label label, double aside) {
        PageVector near = new PageVector(x, away.y() * start);
        PageVector far = new PageVector(x, away.y() * reach);
        ArrowPainter.straight(canvas, label.ink(), pulls ? near : far, pulls ? far : near);

        List<PageBox> spots = new ArrayList<>(
                Callout.beyond(label, far, away, -1, Callout.Need.FIRST).spots().subList(0, 3));
        for (int side : new int[] {1, -1}) {
            spots.add(label.beside(far.plus(aside * side, 0), side, -away.y()));
            spots.add(label.beside(far.plus(aside * side, 0), side, 0));
            spots.add(label.beside(far.plus(-4 * side, 4 * away.y()), side, away.y()));
        }
        canvas.label(new Callout(label, far, away, spots, Callout.Need.FIRST));
    }
}
