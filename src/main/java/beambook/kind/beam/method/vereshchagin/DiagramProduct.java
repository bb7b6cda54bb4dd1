package beambook.kind.beam.method.vereshchagin;

import static beambook.algebra.Expr.product;
import static beambook.algebra.Expr.symbol;

import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Polynomial;
import beambook.draw.Figure;
import beambook.draw.Panel;
import beambook.explain.Sheet;
import beambook.kind.beam.figure.DiagramPart;
import beambook.kind.beam.figure.NamedOrdinate;
import beambook.kind.beam.method.energy.LoadState;
import beambook.kind.beam.method.energy.StateFigures;
import beambook.kind.beam.method.energy.StateMultiplier;
import beambook.kind.beam.method.energy.UnitLoads;
import beambook.kind.beam.model.BeamAxis;
import beambook.kind.beam.working.BeamStretch;
import beambook.kind.beam.working.BeamWork;
import beambook.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Multiplies diagrams: each area of the one by the ordinate of the other, a straight one, under its centroid. */
final class DiagramProduct implements StateMultiplier {
    private final Set<String> described = new HashSet<>();
    /** A figure keeps its number however many unit diagrams it is multiplied by. */
    private final Map<DiagramFigure, Integer> numbers = new HashMap<>();

    private record Row(int number, DiagramFigure slice, Letter area, Letter ordinate) {}

    @Override
    public Expr multiply(BeamWork work, LoadState loaded, LoadState unit, Dimension dimension) {
        Sheet sheet = work.sheet();
        BeamAxis axis = loaded.axisWith(unit);
        List<Row> rows = new ArrayList<>();
        for (BeamStretch stretch : loaded.common(work, unit)) {
            if (!unit.polynomial(work, axis, stretch.piece(axis)).isZero()) {
                for (DiagramFigure slice :
                        DiagramFigure.of(stretch, loaded.polynomial(work, axis, stretch.piece(axis)))) {
                    int number = numbers.computeIfAbsent(slice, added -> numbers.size() + 1);
                    String state =
                            unit.name().name().substring(unit.name().name().indexOf('_') + 1);
                    rows.add(new Row(
                            number, slice, work.letter("ω_" + number), work.letter("η_" + number + "," + state)));
                }
            }
        }
        if (rows.isEmpty()) {
            sheet.say("energy.all-zero");
            return Expr.ZERO;
        }
        sheet.add(loaded.equals(unit) ? "energy.slices-own" : "energy.slices", loaded.name(), unit.name());
        rows.stream()
                .map(row -> row.slice().kind())
                .filter(described::add)
                .forEach(kind -> sheet.add("energy.rule." + kind));
        sheet.draw(() -> figure(work, loaded, unit, dimension, rows));
        List<List<Text>> cells = new ArrayList<>();
        for (Row row : rows) {
            DiagramFigure slice = row.slice();
            Polynomial line = unit.polynomial(work, axis, slice.stretch().piece(axis));
            cells.add(List.of(
                    sheet.cell(slice.stretch().label(axis)),
                    sheet.text("energy.slice." + slice.kind()),
                    sheet.cell(sheet.derivation(row.area(), slice.area())),
                    sheet.cell(sheet.derivation(row.ordinate(), slice.ordinate(line)))));
        }
        sheet.table(
                Stream.of("sections.stretch", "energy.column.figure", "energy.column.area", "energy.column.ordinate")
                        .map(sheet::text)
                        .toList(),
                cells);
        return StateMultiplier.overStiffness(
                work,
                axis,
                rows.stream()
                        .map(row ->
                                Map.entry(row.slice().stretch(), product(symbol(row.area()), symbol(row.ordinate()))))
                        .toList());
    }

    private static Figure figure(BeamWork work, LoadState loaded, LoadState unit, Dimension dimension, List<Row> rows) {
        StateFigures figures = new StateFigures(work, loaded.axisWith(unit));
        List<DiagramPart> parts = rows.stream()
                .map(row -> row.slice().drawn(row.number(), figures::drawn))
                .toList();
        List<NamedOrdinate> marks = rows.stream()
                .map(row -> new NamedOrdinate(
                        figures.drawn(row.slice().centroid()),
                        figures.drawn(row.ordinate().real()),
                        symbol(row.ordinate())))
                .toList();
        List<Panel> panels = new ArrayList<>();
        // A diagram that is multiplied by itself stands at the foot already.
        if (!loaded.equals(unit)) {
            Dimension own = loaded.name().name().contains(UnitLoads.BAR) ? dimension : Dimension.MOMENT;
            panels.add(figures.diagram(loaded, own, List.of()));
        }
        panels.add(work.sketcher().parts(symbol(loaded.name()), parts));
        panels.add(figures.beam(unit, Text.EMPTY, Expr.ONE));
        panels.add(figures.diagram(unit, dimension, marks));
        return work.sketcher().figure(work.sheet().text("energy.product-caption"), panels);
    }

    @Override
    public String explanation() {
        return "energy.by-diagrams";
    }

    @Override
    public boolean draws() {
        return true;
    }
}
