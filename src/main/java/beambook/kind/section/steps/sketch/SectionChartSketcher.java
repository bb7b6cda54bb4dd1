package beambook.kind.section.steps.sketch;

import static beambook.algebra.Expr.symbol;

import beambook.algebra.Assumptions;
import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.ExprTidier;
import beambook.algebra.Letter;
import beambook.algebra.NumberStyle;
import beambook.algebra.Real;
import beambook.algebra.WrittenForms;
import beambook.draw.Figure;
import beambook.draw.Panel;
import beambook.draw.chart.ChartPanel;
import beambook.draw.chart.ChartPanel.ChartAxis;
import beambook.draw.chart.ChartPanel.Tick;
import beambook.draw.chart.PointNote;
import beambook.draw.geometry.PlanePoint;
import beambook.kind.section.model.BandMoments;
import beambook.kind.section.model.BendingSense;
import beambook.kind.section.model.Material;
import beambook.kind.section.model.SectionProperties;
import beambook.kind.section.model.SolvedSection;
import beambook.kind.section.steps.page.SectionSheet;
import beambook.kind.section.task.SectionValue;
import beambook.text.Text;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Describes Mohr's circle, and the charts of a bimodular section against the ratio of its moduli. */
public record SectionChartSketcher(SectionSheet page) {
    private static final int LEVELS = 72;

    private double number(Real value) {
        return page.drawn().solved().layout().plan().number(value);
    }

    private PointNote point(double x, double y, Object name) {
        return new PointNote(new PlanePoint(x, y), page.sheet().cell(name), PointNote.NoteStyle.DOT);
    }

    /** A point of the horizontal axis under its letter, with its value if the section is in numbers. */
    private PointNote valued(Real value, Letter name) {
        return point(number(value), 0, value.isNumber() ? page.text("mark.valued", name, shown(value)) : name);
    }

    private PointNote diametral(String name, Real moment, Real product) {
        Letter letter = Letter.working(name);
        return point(
                number(moment),
                number(product),
                moment.isNumber() ? page.text("mark.point", letter, shown(moment), shown(product)) : letter);
    }

    private Expr shown(Real value) {
        return ExprTidier.of(Expr.of(value), page.notation().style().inDecimals());
    }

    public Figure mohr(Letter centre) {
        SectionProperties properties = page.drawn().solved().properties();
        double ix = number(properties.ix());
        double iy = number(properties.iy());
        double ixy = number(properties.ixy());
        SectionProperties.Principal principal =
                properties.principal(page.geometry().sample());
        double mean = (ix + iy) / 2;
        double radius = StrictMath.hypot(ix - mean, ixy);
        List<PlanePoint> circle = IntStream.rangeClosed(0, 120)
                .mapToObj(i -> new PlanePoint(
                        mean + radius * StrictMath.cos(i * Math.PI / 60), radius * StrictMath.sin(i * Math.PI / 60)))
                .toList();
        Letter x = page.letter(SectionValue.IX);
        Letter y = page.letter(SectionValue.IY);
        Letter xy = page.letter(SectionValue.IXY);
        Text bare = page.text("caption.mohr", x, xy, y, symbol(xy).negate());
        Text caption = page.units()
                .unit(Dimension.SECOND_MOMENT)
                .filter(unit -> properties.ix().isNumber())
                .map(unit -> page.text("caption.values", bare, page.units().symbolOf(unit)))
                .orElse(bare);
        ChartPanel panel = new ChartPanel(
                new PlanePoint(0, -radius),
                new PlanePoint(0, 0),
                new PlanePoint((mean + radius) * 1.12, radius * 1.1),
                true,
                new ChartAxis(page.sheet().cell(Letter.working("I")), List.of()),
                new ChartAxis(page.sheet().cell(xy), List.of()),
                List.of(circle, List.of(new PlanePoint(ix, ixy), new PlanePoint(iy, -ixy))),
                List.of(
                        List.of(new PlanePoint(ix, ixy), new PlanePoint(ix, 0)),
                        List.of(new PlanePoint(iy, -ixy), new PlanePoint(iy, 0))),
                List.of(
                        valued(principal.major(), page.letter(SectionValue.I1)),
                        valued(principal.minor(), page.letter(SectionValue.I2)),
                        diametral("X", properties.ix(), properties.ixy()),
                        diametral("Y", properties.iy(), properties.ixy().negate()),
                        point(mean, 0, centre)),
                caption.plain());
        return new Figure(caption, caption.plain(), List.of(panel));
    }

    /** Each level of the axis belongs to one ratio, μ = S⁺/S⁻, so the curves need no equation solved. */
    public Figure moduli(BendingSense sense) {
        Assumptions sample = page.drawn().solved().layout().plan().values();
        SolvedSection section = new SolvedSection(page.section().map(sample::withNumbers), Assumptions.NONE);
        boolean top = sense == BendingSense.SAGGING;
        Real edge = section.edge(top);
        Real height = section.edge(!top).minus(edge);
        BandMoments all = section.zone(section.edge(false), true);
        double plain = all.about(all.first().over(all.area())).second().toDouble();
        DoubleFunction<double[]> state = depth -> {
            Real level = edge.plus(height.times(Real.approximately(BigDecimal.valueOf(depth))));
            BandMoments compressed = section.zone(level, top);
            BandMoments stretched = section.zone(level, !top);
            double mu = -stretched.first().toDouble() / compressed.first().toDouble();
            return new double[] {
                StrictMath.log(mu) / StrictMath.log(2),
                depth,
                (mu * compressed.second().toDouble() + stretched.second().toDouble()) / plain
            };
        };
        double[] own =
                state.apply(Math.abs(section.depth(sense, false).over(height).toDouble()));
        List<double[]> states = Stream.concat(
                        Stream.of(own),
                        IntStream.range(1, LEVELS)
                                .mapToObj(i -> state.apply((1 - StrictMath.cos(Math.PI * i / LEVELS)) / 2)))
                .sorted(Comparator.comparingDouble(one -> one[0]))
                .toList();
        int span = (int) Math.max(3, Math.ceil(Math.abs(own[0]) + 0.3));
        Material material = page.section().materials().get(0);
        boolean marked = material.compression().over(material.tension()).isNumber();
        Text caption = page.text(marked ? "caption.moduli" : "caption.moduli-unmarked");
        List<Text> names = List.of(
                page.sheet()
                        .cell(symbol(page.letter(SectionValue.COMPRESSED_DEPTH)).over(symbol(Letter.working("h")))),
                page.sheet()
                        .cell(symbol(page.letter(SectionValue.STIFFNESS))
                                .over(Expr.product(symbol(Letter.working("E^+")), symbol(Letter.working("I"))))));
        List<Panel> panels = IntStream.of(1, 2)
                .<Panel>mapToObj(i -> chart(
                        within(
                                states.stream()
                                        .map(one -> new PlanePoint(one[0], one[i]))
                                        .toList(),
                                span),
                        span,
                        names.get(i - 1),
                        marked ? List.of(new PlanePoint(own[0], own[i])) : List.of()))
                .toList();
        return new Figure(
                caption,
                caption.plain() + " " + panels.stream().map(Panel::description).collect(Collectors.joining(" ")),
                panels);
    }

    /** The stretch of a curve between −span and span. */
    private static List<PlanePoint> within(List<PlanePoint> curve, int span) {
        List<PlanePoint> kept = new ArrayList<>();
        for (int i = 1; i < curve.size(); i++) {
            PlanePoint from = curve.get(i - 1);
            PlanePoint to = curve.get(i);
            for (int end : new int[] {-span, span}) {
                if (from.x() < end && end <= to.x()) {
                    kept.add(new PlanePoint(
                            end, from.y() + (to.y() - from.y()) * (end - from.x()) / (to.x() - from.x())));
                }
            }
            if (Math.abs(to.x()) < span) {
                kept.add(to);
            }
        }
        return kept;
    }

    private Expr decimal(double value) {
        return ExprTidier.of(
                Expr.of(Real.of(BigDecimal.valueOf(value))),
                page.notation().style().inDecimals());
    }

    private ChartPanel chart(List<PlanePoint> curve, int span, Text name, List<PlanePoint> own) {
        double most = curve.stream().mapToDouble(PlanePoint::y).max().orElse(1);
        double step = most <= 1 ? 0.25 : Math.ceil(most / 4);
        int steps = (int) Math.ceil(most / step);
        int stride = (span + 3) / 4;
        List<Tick> ratios = IntStream.rangeClosed(-span, span)
                .filter(power -> power % stride == 0)
                .mapToObj(power -> new Tick(power, WrittenForms.of(Real.of(2).pow(power), NumberStyle.EXACT)))
                .toList();
        List<PointNote> points =
                own.stream().map(at -> point(at.x(), at.y(), decimal(at.y()))).toList();
        return new ChartPanel(
                new PlanePoint(-span, 0),
                new PlanePoint(-span, 0),
                new PlanePoint(span * 1.1, (steps + 0.5) * step),
                false,
                new ChartAxis(page.sheet().cell(page.letter("μ")), ratios),
                new ChartAxis(
                        name,
                        IntStream.rangeClosed(1, steps)
                                .mapToObj(i -> new Tick(i * step, decimal(i * step)))
                                .toList()),
                List.of(curve),
                own.stream()
                        .map(at -> List.of(new PlanePoint(at.x(), 0), at, new PlanePoint(-span, at.y())))
                        .toList(),
                points,
                points.stream()
                        .map(point -> name.plain() + " = " + point.text().plain() + ".")
                        .collect(Collectors.joining()));
    }
}
