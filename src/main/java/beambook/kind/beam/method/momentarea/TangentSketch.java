package beambook.kind.beam.method.momentarea;

import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.draw.Figure;
import beambook.draw.Panel;
import beambook.explain.Sheet;
import beambook.kind.beam.figure.BeamSketcher;
import beambook.kind.beam.figure.CurvePlace;
import beambook.kind.beam.figure.CurveTangent;
import beambook.kind.beam.figure.TangentDeviation;
import beambook.kind.beam.model.Side;
import beambook.kind.beam.working.BeamStretch;
import beambook.kind.beam.working.BeamWork;
import beambook.kind.beam.working.CurvePoint;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Gathers the tangents and deviations that the steps use, for one drawing of the elastic curve. */
final class TangentSketch {
    private final BeamWork work;
    private final List<CurveTangent> tangents = new ArrayList<>();
    private final List<TangentDeviation> deviations = new ArrayList<>();
    private Optional<CurvePlace> place = Optional.empty();
    private boolean placed;
    private Real running = Real.ZERO;

    TangentSketch(BeamWork work) {
        this.work = work;
    }

    /** Keeps a place for the drawing here, unless it has one. It will show later tangents too. */
    void show() {
        if (!placed) {
            placed = true;
            work.sheet().draw(this::figure);
        }
    }

    /** The tangent at one position, drawn as far as another. */
    CurveTangent tangent(Real at, Side side, Real reach) {
        CurveTangent line = new CurveTangent(at, side, at, drawn(reach));
        tangents.add(line);
        return line;
    }

    void deviation(Real of, CurveTangent from, Letter letter) {
        deviations.add(new TangentDeviation(drawn(of), from, Expr.symbol(letter)));
    }

    /** Names a section that is no point of the axis, and dimensions it from the left end. */
    void mark(CurvePoint point) {
        Real at = point.station().at();
        if (!work.axis().contains(at)) {
            place = Optional.of(
                    new CurvePlace(at, Expr.symbol(Letter.working(point.name())), Real.ZERO, Expr.length(at)));
        }
    }

    /** Draws the section at the beam's own coordinate in the middle of a piece, until another is named. */
    void runOn(CurvePoint point) {
        BeamStretch piece = work.stretch(point.station());
        running = piece.from().plus(piece.to()).over(2);
    }

    private Real drawn(Real at) {
        return at.substitute(work.x(), running);
    }

    /** One line for each tangent, however many times it was used. */
    private CurveTangent fullLength(CurveTangent line) {
        List<Real> ends = tangents.stream()
                .filter(other -> other.at().equals(line.at()) && other.side() == line.side())
                .flatMap(other -> Stream.of(other.from(), other.to()))
                .map(work.sheet()::resolve)
                .sorted(Comparator.comparing(work.peaks()::sampled))
                .toList();
        return new CurveTangent(work.sheet().resolve(line.at()), line.side(), ends.get(0), ends.get(ends.size() - 1));
    }

    private Figure figure() {
        Sheet sheet = work.sheet();
        BeamSketcher sketcher = work.sketcher();
        List<CurveTangent> lines =
                tangents.stream().map(this::fullLength).distinct().toList();
        List<TangentDeviation> gaps = deviations.stream()
                .map(gap -> new TangentDeviation(sheet.resolve(gap.of()), fullLength(gap.tangent()), gap.label()))
                .toList();
        Panel panel = place.map(found -> sketcher.elasticCurve(
                        lines,
                        gaps,
                        new CurvePlace(sheet.resolve(found.at()), found.name(), found.origin(), found.distance())))
                .orElseGet(() -> sketcher.elasticCurve(lines, gaps));
        return sketcher.figure(sheet.text("area.curve-caption"), List.of(panel));
    }
}
