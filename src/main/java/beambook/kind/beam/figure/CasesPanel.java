package beambook.kind.beam.figure;

import beambook.algebra.Expr;
import beambook.draw.AxisRoom;
import beambook.draw.Canvas;
import beambook.draw.FigureRow;
import beambook.draw.FigureScale;
import beambook.draw.Panel;
import beambook.draw.diagram.CurvePlot;
import beambook.draw.diagram.PiecewiseCurve;
import beambook.draw.geometry.PageBox;
import beambook.draw.geometry.PageVector;
import beambook.draw.label.Callout;
import beambook.draw.label.Label;
import beambook.draw.member.MemberPainter;
import beambook.draw.member.MemberScheme;
import beambook.draw.pen.Ink;
import beambook.draw.pen.PenPath;
import beambook.draw.symbol.DimensionPainter;
import beambook.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Small sketches of table cases, two abreast. One alone is small enough to stand beside its formula. */
record CasesPanel(String description, List<CaseCell> cells) implements Panel {
    private static final double CELL = 190;
    /** How far the cells of a pair reach into the figure's margins. */
    private static final double OVERHANG = 16;

    /** One case: a panel of one body, and the deflections that are named on its bent shape. */
    record CaseCell(BeamPanel beam, List<NamedDeflection> deflections) {
        BeamPanel.BeamBody body() {
            return beam.bodies().get(0);
        }
    }

    record NamedDeflection(double at, Expr label) {}

    @Override
    public AxisRoom room() {
        return cells.size() == 1 ? AxisRoom.SMALL : AxisRoom.USUAL;
    }

    @Override
    public List<FigureRow> paint(FigureScale scale) {
        List<FigureRow> rows = new ArrayList<>();
        for (int i = 0; i < cells.size(); i += 2) {
            rows.add(row(cells.subList(i, Math.min(i + 2, cells.size())), scale));
        }
        return rows;
    }

    /** The cells of a row have their dimensions on one level, and their titles on another. */
    private FigureRow row(List<CaseCell> pair, FigureScale scale) {
        Canvas row = scale.canvas();
        double[] starts = cells.size() == 1
                ? new double[] {(scale.x(1) - CELL) / 2}
                : new double[] {-OVERHANG, scale.x(1) + OVERHANG - CELL};
        List<Canvas> canvases = new ArrayList<>();
        List<MemberPainter> painters = new ArrayList<>();
        for (int i = 0; i < pair.size(); i++) {
            MemberScheme member = pair.get(i).body().member();
            double length = CELL / (member.to() - member.from());
            PageVector origin = new PageVector(starts[i] - member.from() * length, 0);
            canvases.add(row.along(origin, origin.plus(length, 0)));
            painters.add(new MemberPainter(canvases.get(i), member).body().loads());
            bent(canvases.get(i), pair.get(i));
        }
        row.settle();
        double bottom = row.bounds().bottom();
        for (int i = 0; i < pair.size(); i++) {
            Map<Double, Double> feet = painters.get(i).feet();
            DimensionPainter.chain(
                    canvases.get(i), pair.get(i).beam().dimensions(), bottom, at -> feet.getOrDefault(at, 4.0));
        }
        row.settle();
        double top = row.bounds().top();
        for (int i = 0; i < pair.size(); i++) {
            title(row, pair.get(i).beam().title(), new PageVector(starts[i] + CELL / 2, top));
        }
        return new FigureRow(row);
    }

    private static void bent(Canvas canvas, CaseCell cell) {
        PiecewiseCurve shape = cell.body().bent();
        if (shape == null) {
            return;
        }
        CurvePlot plot = BeamPainter.bent(canvas, shape);
        for (NamedDeflection deflection : cell.deflections()) {
            PageVector place = plot.place(deflection.at(), shape.at(deflection.at()));
            canvas.line(Ink.TANGENT, plot.place(deflection.at(), 0), place);
            canvas.draw(Ink.SOLID, PenPath.circle(place, 1.9));
            Label label = canvas.lettering().value(deflection.label()).in(Ink.REACTION);
            canvas.label(Callout.beyond(label, place, CurvePlot.away(place), 1, Callout.Need.FIRST));
        }
    }

    private static void title(Canvas row, Text title, PageVector over) {
        List<Label> lines = row.lettering().lines(title, CELL + 60);
        PageVector foot = over;
        for (int i = lines.size() - 1; i >= 0; i--) {
            PageBox box = lines.get(i).beside(foot.plus(0, -6), 0, -1);
            row.write(lines.get(i), box);
            foot = new PageVector(foot.x(), box.top());
        }
    }
}
