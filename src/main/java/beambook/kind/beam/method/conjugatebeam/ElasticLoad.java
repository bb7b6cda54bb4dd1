package beambook.kind.beam.method.conjugatebeam;

import beambook.algebra.Chain;
import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Piecewise;
import beambook.algebra.Polynomial;
import beambook.algebra.Real;
import beambook.draw.Figure;
import beambook.explain.Sheet;
import beambook.kind.beam.figure.BeamSketcher;
import beambook.kind.beam.figure.LabelledLoad;
import beambook.kind.beam.figure.NamedOrdinate;
import beambook.kind.beam.model.BeamPoint;
import beambook.kind.beam.model.Load;
import beambook.kind.beam.model.Response;
import beambook.kind.beam.model.Side;
import beambook.kind.beam.statics.BeamStatics;
import beambook.kind.beam.working.BeamStation;
import beambook.kind.beam.working.BeamStretch;
import beambook.kind.beam.working.BeamWork;
import beambook.kind.beam.working.CurvePoint;
import beambook.kind.beam.working.WantedDisplacement;
import beambook.statement.SchoolSymbol;
import beambook.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The conjugate beam's load: the real moment diagram, cut into standard figures at every section that is wanted. */
final class ElasticLoad {
    private final ConjugateBeam conjugate;
    private final BeamWork work;
    private final Sheet sheet;
    private final BeamStatics statics;

    /** The sections between the figures, from left to right. */
    private final List<CurvePoint> cuts;

    private final List<Resultant> resultants = new ArrayList<>();
    private final List<Letter> ordinates = new ArrayList<>();
    private boolean announced;

    /** A figure's area, which lies between two neighbouring cuts. */
    record Resultant(Letter letter, BeamStretch stretch, Real centroid) {}

    ElasticLoad(ConjugateBeam conjugate) {
        this.conjugate = conjugate;
        this.work = conjugate.work();
        this.sheet = work.sheet();
        this.statics = new BeamStatics(work);
        Map<Real, CurvePoint> sections = new LinkedHashMap<>();
        Stream.concat(
                        Stream.of(Real.ZERO),
                        BeamStretch.ofBending(work.beam()).stream().map(BeamStretch::to))
                .forEach(at -> sections.put(at, CurvePoint.of(work, BeamStation.at(work.axis(), at, Side.LEFT))));
        WantedDisplacement.of(work).stream()
                .filter(wanted -> !wanted.station().isRunning())
                .forEach(wanted -> sections.putIfAbsent(wanted.station().at(), wanted.point()));
        this.cuts = sections.values().stream()
                .sorted(Comparator.comparing(
                        point -> work.peaks().sampled(point.station().at())))
                .toList();
    }

    List<Resultant> resultants() {
        return List.copyOf(resultants);
    }

    /** Whether one cut is left of another, or the same. */
    boolean reaches(Real first, Real second) {
        return work.peaks().sampled(first).compareTo(work.peaks().sampled(second)) <= 0;
    }

    /** The real moment on the segment that holds a piece. */
    Polynomial moment(int piece) {
        return Polynomial.in(work.x(), statics.momentOn(BeamStretch.ofLoading(work.beam(), piece)));
    }

    /** The section just to the right of a cut. */
    private BeamStation after(CurvePoint cut) {
        Real at = cut.station().at();
        return work.axis().contains(at) ? BeamStation.at(work.axis(), at, Side.RIGHT) : cut.station();
    }

    /** The step with the real moments at the cuts. Those that an end or a hinge makes zero need no line. */
    void findOrdinates() {
        sheet.step("conjugate.moments-title");
        for (CurvePoint cut : cuts) {
            Real at = cut.station().at();
            if (!work.axis().contains(at)) {
                announce();
                sheet.add("conjugate.middle", cut.label());
                work.response(
                        cut.letter(work, Response.MOMENT), Response.MOMENT, statics.momentBetweenPoints(cut.station()));
                continue;
            }
            for (Side side : List.of(Side.LEFT, Side.RIGHT)) {
                BeamStation station = BeamStation.at(work.axis(), at, side);
                boolean plain = (work.axis().isEnd(at) || work.beam().hinges().contains(at))
                        && moment(station.piece()).at(at).isZero();
                if (!plain && !sheet.has(work.names().at(Response.MOMENT, station))) {
                    announce();
                    ordinates.add(statics.value(Response.MOMENT, station));
                }
            }
        }
    }

    private void announce() {
        if (!announced) {
            announced = true;
            sheet.say("conjugate.moments");
            work.sayUnits();
        }
    }

    /** Draws the loaded beam, and then lists and draws the resultants. */
    void write() {
        List<List<Text>> rows = new ArrayList<>();
        Set<String> shapes = new HashSet<>();
        for (int i = 1; i < cuts.size(); i++) {
            int piece = after(cuts.get(i - 1)).piece();
            BeamStretch stretch = new BeamStretch(
                    cuts.get(i - 1).station().at(), cuts.get(i).station().at());
            for (LoadFigure figure : LoadFigure.of(stretch, moment(piece))) {
                Letter letter = work.notation()
                        .letter(SchoolSymbol.DIAGRAM_AREA, Integer.toString(resultants.size() + 1))
                        .measuring(conjugate.dimension(Response.SLOPE));
                Real centroid = figure.centroid().evaluate();
                resultants.add(new Resultant(letter, stretch, centroid));
                shapes.add(figure.shape());
                rows.add(List.of(
                        sheet.cell(new BeamPoint(
                                stretch.from(),
                                cuts.get(i - 1).name() + cuts.get(i).name())),
                        sheet.text(figure.shape()),
                        sheet.cell(sheet.derivation(
                                letter, figure.base().times(figure.height().over(Expr.of(conjugate.divisor(piece)))))),
                        sheet.cell(Chain.of(figure.centroid(), work.notation().withUnit(centroid, Dimension.LENGTH)))));
            }
        }
        if (rows.isEmpty()) {
            sheet.say("area.straight");
            return;
        }
        sheet.draw(this::loaded);
        sheet.say("conjugate.figures");
        List<Chain> zeros = ordinates.stream()
                .filter(letter -> sheet.resolve(letter.real()).isZero())
                .map(letter -> Chain.of(Expr.symbol(letter), Expr.ZERO))
                .toList();
        if (!zeros.isEmpty()) {
            sheet.add("conjugate.zero", zeros);
        }
        if (shapes.contains("conjugate.shape.segment") || shapes.contains("conjugate.shape.cubic-segment")) {
            sheet.add("conjugate.humps");
        }
        sheet.table(
                List.of(
                        sheet.text("conjugate.column.segment"),
                        sheet.text("conjugate.column.shape"),
                        sheet.text("area.column.area"),
                        sheet.text("conjugate.column.centroid", work.point(Real.ZERO))),
                rows);
        sheet.draw(this::resolved);
    }

    private Figure loaded() {
        List<Polynomial> pieces = new ArrayList<>();
        List<NamedOrdinate> sizes = new ArrayList<>();
        for (int i = 1; i < cuts.size(); i++) {
            int piece = after(cuts.get(i - 1)).piece();
            Polynomial load = moment(piece)
                    .times(Real.of(work.sign()).over(conjugate.divisor(piece)))
                    .map(sheet::resolve);
            pieces.add(load);
            for (CurvePoint end : cuts.subList(i - 1, i + 1)) {
                Real value = load.at(end.station().at());
                Real size = value.times(work.peaks().sampled(value).signum());
                sizes.add(new NamedOrdinate(end.station().at(), size, Expr.of(size)));
            }
        }
        BeamSketcher sketcher = work.sketcher();
        Piecewise load =
                new Piecewise(cuts.stream().map(cut -> cut.station().at()).toList(), pieces);
        return sketcher.figure(
                sheet.text("conjugate.caption"),
                List.of(
                        sketcher.diagram(Response.MOMENT),
                        sketcher.underDiagram(
                                conjugate.drawable(),
                                load,
                                sizes.stream()
                                        .filter(one -> !one.value().isZero())
                                        .distinct()
                                        .toList())));
    }

    /** Figures with one centroid share an arrow. */
    private Figure resolved() {
        Map<Real, List<Expr>> places = new LinkedHashMap<>();
        resultants.forEach(one ->
                places.computeIfAbsent(one.centroid(), at -> new ArrayList<>()).add(Expr.symbol(one.letter())));
        List<LabelledLoad> forces = new ArrayList<>();
        places.forEach((at, areas) -> {
            Expr total = Expr.sum(areas);
            int way = work.peaks().sampled(sheet.value(total)).signum() * work.sign();
            forces.add(new LabelledLoad(new Load.Force(at, Real.of(way < 0 ? -1 : 1)), total));
        });
        return work.sketcher()
                .figure(
                        sheet.text("conjugate.resultants-caption"),
                        List.of(work.sketcher().beam(Text.EMPTY, conjugate.drawable(), forces, true)));
    }
}
