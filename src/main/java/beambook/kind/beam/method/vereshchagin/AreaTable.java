package beambook.kind.beam.method.vereshchagin;

import beambook.algebra.Chain;
import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Polynomial;
import beambook.algebra.Real;
import beambook.draw.Panel;
import beambook.explain.Sheet;
import beambook.kind.beam.figure.NamedOrdinate;
import beambook.kind.beam.method.energy.DiagramFigure;
import beambook.kind.beam.method.energy.DiagramProduct;
import beambook.kind.beam.method.energy.GeneralRules;
import beambook.kind.beam.method.energy.LoadState;
import beambook.kind.beam.method.energy.StateFigures;
import beambook.kind.beam.method.energy.StateMultiplier;
import beambook.kind.beam.method.energy.StateOverlap;
import beambook.kind.beam.working.BeamStretch;
import beambook.kind.beam.working.BeamWork;
import beambook.kind.beam.working.ShownFacts;
import beambook.statement.SchoolSymbol;
import beambook.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Multiplies diagrams in a table: each area of the one, and the ordinate of the other under its centroid. */
final class AreaTable implements StateMultiplier {
    private final BeamWork work;
    private final Sheet sheet;
    private final DiagramProduct ordinates;
    private final Set<String> described = new HashSet<>();

    /** A figure keeps its number however many unit diagrams it is multiplied by. */
    private final Map<DiagramFigure, Integer> numbers = new HashMap<>();

    private record AreaRow(int number, DiagramFigure figure, Letter area, Letter ordinate, Polynomial line) {}

    AreaTable(BeamWork work) {
        this.work = work;
        this.sheet = work.sheet();
        this.ordinates = DiagramProduct.byAreas(work);
    }

    @Override
    public void describeReal(LoadState real, List<LoadState> units) {
        ordinates.drawReal(real, units);
    }

    @Override
    public void describe(LoadState state, List<LoadState> others) {
        ordinates.describe(state, others);
    }

    private List<AreaRow> rows(LoadState loaded, LoadState unit) {
        StateOverlap overlap = StateOverlap.of(work, loaded, unit);
        List<AreaRow> rows = new ArrayList<>();
        for (BeamStretch stretch : overlap.stretches()) {
            for (DiagramFigure figure : DiagramFigure.of(stretch, loaded.moment(overlap.axis(), stretch))) {
                int number = numbers.computeIfAbsent(figure, added -> numbers.size() + 1);
                rows.add(new AreaRow(
                        number,
                        figure,
                        work.notation()
                                .letter(SchoolSymbol.DIAGRAM_AREA, String.valueOf(number))
                                .measuring(Dimension.STIFFNESS),
                        work.letter("η_" + number),
                        unit.moment(overlap.axis(), stretch)));
            }
        }
        return rows;
    }

    @Override
    public void present(LoadState real, LoadState unit, BeamWork page) {
        List<AreaRow> rows = rows(real, unit);
        StateFigures figures = new StateFigures(work, unit.axis());
        if (!rows.isEmpty()) {
            sheet.draw(() -> {
                List<Panel> panels = new ArrayList<>();

                panels.add(work.sketcher()
                        .parts(
                                Expr.symbol(real.name()),
                                rows.stream()
                                        .map(row -> row.figure().drawn(row.number(), figures::drawn))
                                        .toList()));
                panels.add(figures.beam(unit, false));
                panels.add(figures.diagram(
                        unit, rows.stream().map(row -> mark(figures, row)).toList()));
                return work.sketcher().figure(sheet.text("energy.product-caption"), panels);
            });
            explain(real, List.of(unit));
        }
    }

    private static NamedOrdinate mark(StateFigures figures, AreaRow row) {
        Real centroid = row.figure().centroid();
        return new NamedOrdinate(
                figures.drawn(centroid), figures.drawn(row.line().at(centroid)), Expr.symbol(row.ordinate()));
    }

    @Override
    public void explain(LoadState loaded, List<LoadState> units) {
        sheet.add(
                described.isEmpty() ? "energy.slices" : "energy.slices-again",
                loaded.name(),
                units.get(0).name(),
                work.notation().letter(SchoolSymbol.DIAGRAM_AREA),
                Letter.working("η"));
        described.add("");
        work.shown().claim(ShownFacts.Fact.AREA_RULE);
        rows(loaded, units.get(0)).stream()
                .map(row -> row.figure().kind())
                .filter(kind -> !Set.of("rectangle", "triangle").contains(kind) && described.add(kind))
                .forEach(new GeneralRules(work)::figure);
    }

    @Override
    public List<Expr> multiply(LoadState loaded, LoadState unit) {
        List<AreaRow> rows = rows(loaded, unit);
        // Each unit state has ordinates of its own under the same letters.
        sheet.forget(rows.stream().map(AreaRow::ordinate).toList());
        List<List<Text>> cells = new ArrayList<>();
        for (AreaRow row : rows) {
            Chain area = sheet.has(row.area())
                    ? Chain.of(
                            Expr.symbol(row.area()),
                            Expr.of(sheet.resolve(row.area().real())))
                    : sheet.derivation(row.area(), row.figure().area());
            cells.add(List.of(
                    sheet.text("energy.slice." + row.figure().kind()),
                    sheet.cell(area),
                    sheet.cell(sheet.derivation(row.ordinate(), row.figure().ordinate(row.line())))));
        }
        if (!rows.isEmpty()) {
            sheet.table(
                    Stream.of("energy.column.figure", "energy.column.area", "energy.column.ordinate")
                            .map(sheet::text)
                            .toList(),
                    cells);
        }
        return List.of(StateOverlap.of(work, loaded, unit)
                .total(stretch -> Expr.sum(rows.stream()
                        .filter(row -> row.figure().stretch().equals(stretch))
                        .map(row -> Expr.product(Expr.symbol(row.area()), Expr.symbol(row.ordinate())))
                        .toList())));
    }
}
