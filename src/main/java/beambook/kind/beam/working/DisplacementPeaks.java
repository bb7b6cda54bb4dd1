package beambook.kind.beam.working;

import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.explain.Sheet;
import beambook.kind.beam.figure.CurvePlace;
import beambook.kind.beam.model.Response;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** The places that a person would try for the largest slope or deflection, as a sketch of the elastic curve shows them. */
public record DisplacementPeaks(BeamWork work, Response response) {
    /** Why the response peaks at a place. */
    public enum Reason {
        FREE_END,
        HINGE,
        SYMMETRY,
        /** It is stationary inside a piece, at a place to be found. */
        ROOT,
        POINT
    }

    public Reason reason(PeakHints.Peak peak) {
        Optional<Real> at = peak.point().map(work.axis()::position);
        if (at.filter(work.beam().hinges()::contains).isPresent()) {
            return Reason.HINGE;
        }
        if (response == Response.DEFLECTION
                && work.peaks().half(response, peak) == 0
                && work.peaks().isSymmetric()) {
            return Reason.SYMMETRY;
        }
        return at.isEmpty() ? Reason.ROOT : isFreeEnd(at.get()) ? Reason.FREE_END : Reason.POINT;
    }

    private boolean isFreeEnd(Real at) {
        return work.axis().isEnd(at) && work.beam().supportAt(at).isEmpty();
    }

    /** The one that is largest, the leftmost of equals. */
    public PeakHints.Peak highest() {
        return work.peaks().highest(response).orElse(end(0));
    }

    private PeakHints.Peak end(int point) {
        return new PeakHints.Peak(Math.max(0, point - 1), Optional.of(point), 0);
    }

    /** From left to right: the high peaks, and for a deflection any overhang's tip. A symmetric beam's right half is left out. */
    public List<PeakHints.Peak> rivals() {
        Set<PeakHints.Peak> peaks = new LinkedHashSet<>(work.peaks().rivals(response));
        peaks.add(highest());
        if (response == Response.DEFLECTION && work.beam().supports().size() > 1) {
            IntStream.of(0, work.axis().last())
                    .filter(point -> isFreeEnd(work.axis().position(point)))
                    .forEach(point -> peaks.add(end(point)));
        }
        boolean symmetric = work.peaks().isSymmetric();
        return peaks.stream()
                .filter(peak ->
                        !symmetric || peak.equals(highest()) || work.peaks().half(response, peak) <= 0)
                .sorted(Comparator.comparingInt(PeakHints.Peak::piece))
                .toList();
    }

    /** The section of a peak whose place is known without solving anything. */
    public Optional<BeamStation> station(PeakHints.Peak peak) {
        return reason(peak) == Reason.ROOT
                ? Optional.empty()
                : Optional.of(new BeamStation(
                        peak.point()
                                .map(work.axis()::position)
                                .orElse(work.beam().length().over(2)),
                        peak.piece(),
                        null));
    }

    /** The rivals' sections. A peak inside a piece gets a name, and a letter for its place. */
    public Map<PeakHints.Peak, CurvePoint> points() {
        Map<PeakHints.Peak, CurvePoint> points = new LinkedHashMap<>();
        String names = response == Response.SLOPE ? "JUWZYX" : "KNSTOG";
        for (PeakHints.Peak peak : rivals()) {
            Optional<BeamStation> known = station(peak);
            if (peak.point().isPresent()) {
                points.put(peak, CurvePoint.of(work, known.orElseThrow()));
                continue;
            }
            String name = CurvePoint.freeName(work, known.isPresent() ? CurvePoint.MIDDLE_NAMES : names);
            names = names.replace(name.substring(0, 1), "");
            Letter position = peak.equals(highest())
                    ? work.names().positionOfLargest(response)
                    : work.notation().letter(work.x().name() + "_" + name, Dimension.LENGTH);
            points.put(peak, new CurvePoint(known.orElse(BeamStation.running(position, peak.piece())), name));
        }
        return points;
    }

    /** The peaks that the page has named and placed, for a drawing. */
    public List<CurvePlace> named() {
        Sheet sheet = work.sheet();
        return points().values().stream()
                .filter(point -> !work.axis().contains(point.station().at()))
                .filter(point -> !sheet.isOpen(point.station().at()))
                .map(point -> {
                    Real at = sheet.resolve(point.station().at());
                    return new CurvePlace(at, Expr.symbol(Letter.working(point.name())), at, Expr.length(at));
                })
                .toList();
    }
}
