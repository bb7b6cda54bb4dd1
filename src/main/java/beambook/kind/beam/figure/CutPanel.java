package beambook.kind.beam.figure;

import beambook.algebra.Expr;
import beambook.draw.AxisRoom;
import beambook.draw.Canvas;
import beambook.draw.FigureRow;
import beambook.draw.FigureScale;
import beambook.draw.Panel;
import beambook.draw.geometry.PageVector;
import beambook.draw.label.Label;
import beambook.draw.member.MemberPainter;
import beambook.draw.member.MemberScheme;
import beambook.draw.pen.Ink;
import beambook.draw.symbol.ArrowPainter;
import beambook.draw.symbol.DimensionLine;
import beambook.draw.symbol.DimensionPainter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A piece of a beam, small enough to stand beside its equations. It fills the positions from 0 to 1.
 *
 * @param tiers its chains of dimensions, the nearest first
 * @param face the forces at its cut; null if it ends at the beam's axis of symmetry
 */
record CutPanel(
        String description,
        MemberScheme member,
        List<List<DimensionLine>> tiers,
        @Nullable CutFace face) implements Panel {
    /** The least room for a length between two stations, in pixels. */
    static final double LEAST_GAP = 30;

    /** What the forces at a cut take from the axis, beyond the margin. */
    private static final double FACE_ROOM = 18;

    private static final double SHEAR_ASIDE = 9;
    private static final double SHEAR_HALF = 17;
    private static final double MOMENT_RADIUS = 27;
    private static final double MOMENT_SWEEP = 42;

    /**
     * The internal forces at a cut. The moment sags the beam.
     *
     * @param outward 1 for a cut at the piece's right end, and -1 at its left
     */
    record CutFace(int outward, Expr shear, boolean shearDown, Expr moment) {}

    @Override
    public AxisRoom room() {
        double needed = (member.stations().size() - 1) * LEAST_GAP + FACE_ROOM;
        return new AxisRoom(Math.max(AxisRoom.SMALL.span(), needed), AxisRoom.SMALL.margin());
    }

    @Override
    public List<FigureRow> paint(FigureScale scale) {
        Canvas row = scale.canvas();
        int outward = face == null ? 0 : face.outward();
        Canvas canvas = row.along(
                new PageVector(outward < 0 ? FACE_ROOM : 0, 0),
                new PageVector(scale.x(1) - (outward > 0 ? FACE_ROOM : 0), 0));
        if (face == null) {
            canvas.across(Ink.CENTRAL, canvas.x(1), -30, 30);
        } else {
            forces(canvas, face);
        }
        new MemberPainter(canvas, member).body().loads();
        canvas.settle();

        for (List<DimensionLine> tier : tiers) {
            DimensionPainter.chain(canvas, tier, canvas.bounds().bottom(), at -> 4);
            canvas.settle();
        }
        return List.of(new FigureRow(row));
    }

    private static void forces(Canvas canvas, CutFace face) {
        int side = face.outward();
        PageVector centre = new PageVector(canvas.x(side > 0 ? 1 : 0), 0);
        double down = face.shearDown() ? SHEAR_HALF : -SHEAR_HALF;
        ArrowPainter.straight(
                canvas, Ink.REACTION, centre.plus(side * SHEAR_ASIDE, -down), centre.plus(side * SHEAR_ASIDE, down));
        double middle = side > 0 ? 0 : 180;
        ArrowPainter.curved(
                canvas,
                Ink.REACTION,
                centre,
                MOMENT_RADIUS,
                middle - side * MOMENT_SWEEP,
                middle + side * MOMENT_SWEEP);
        Label shear = canvas.lettering().of(face.shear()).in(Ink.REACTION);
        Label moment = canvas.lettering().of(face.moment()).in(Ink.REACTION);
        canvas.write(shear, shear.beside(centre.plus(side * 4, SHEAR_HALF + 5), side, 1));
        canvas.write(moment, moment.beside(centre.plus(side * (MOMENT_RADIUS + 5), 0), side, 0));
    }
}
