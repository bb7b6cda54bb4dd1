package beambook.kind.beam.working;

import static beambook.algebra.Expr.symbol;

import beambook.algebra.Assumptions;
import beambook.algebra.Chain;
import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Polynomial;
import beambook.algebra.PolynomialRoots;
import beambook.algebra.Real;
import beambook.algebra.Sign;
import beambook.algebra.Undecided;
import beambook.explain.Sheet;
import beambook.kind.beam.model.Response;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds a response's largest value and its place, by working out each peak that could be it and comparing them. */
public record LargestValueSteps(BeamWork work, ResponseWriter responder, Response response) {
    /** A peak that has been worked out: where it is, its letter and its value. */
    public record Rival(Expr position, Letter letter, Real value) {}

    public void find() {
        Sheet sheet = work.sheet();
        List<PeakHints.Peak> peaks = work.peaks().rivals(response);
        if (peaks.isEmpty()) {
            peaks = List.of(new PeakHints.Peak(0, Optional.of(0), 0));
        }
        peaks.forEach(peak -> responder.prepare(response, station(peak)));
        String key = StationaryPointSteps.key(response);
        sheet.step("largest.title." + key);
        sheet.say("largest.where." + key);
        Letter largest = work.beamNotation().largest(response);
        Letter position = work.names().positionOfLargest(response);
        if (peaks.size() == 1 && peaks.get(0).point().isEmpty()) {
            new StationaryPointSteps(work, responder, response).find(peaks.get(0), position, largest);
            return;
        }
        List<Rival> rivals = new ArrayList<>();
        for (PeakHints.Peak peak : peaks) {
            rivals.add(at(peak));
        }
        Rival best = rivals.get(0);
        for (Rival rival : rivals) {
            best = size(rival).compareTo(size(best)) > 0 ? rival : best;
        }
        compare(best, rivals);
        work.response(largest, response, symbol(best.letter()));
        sheet.say("largest.position");
        sheet.result(position, Dimension.LENGTH, best.position());
    }

    /** Works out every stationary value that has a form in the problem's letters, so that a diagram can be drawn. */
    public void stationaryValues() {

        for (PeakHints.Peak peak : work.peaks().stationary(response)) {
            if (isSettled(peak)) {
                inside(peak);
            }
        }
    }

    private boolean isSettled(PeakHints.Peak peak) {
        BeamStation station = station(peak);
        BeamStretch stretch = work.stretch(station);
        try {
            Polynomial derivative =
                    Polynomial.in(work.x(), responder.derive(response, station)).derivative();
            return PolynomialRoots.between(
                                    derivative,
                                    stretch.from(),
                                    stretch.to(),
                                    work.notation().known())
                            .size()
                    > peak.root();
        } catch (Undecided open) {
            return false;
        }
    }

    private BeamStation station(PeakHints.Peak peak) {
        return peak.point()
                .map(point -> new BeamStation(work.axis().position(point), peak.piece(), null))
                .orElseGet(() -> BeamStation.running(responder.coordinate(work.notation()), peak.piece()));
    }

    private BigDecimal size(Rival rival) {
        return work.peaks().sampled(rival.value()).abs();
    }

    /** Works out one peak, unless it is on the sheet. */
    public Rival at(PeakHints.Peak peak) {
        Letter largest = work.beamNotation().largest(response);
        if (work.sheet().has(largest) && work.peaks().rivals(response).equals(List.of(peak))) {
            return new Rival(
                    symbol(work.names().positionOfLargest(response)),
                    largest,
                    work.sheet().resolve(largest.real()));
        }
        return peak.point().isPresent() ? atPoint(station(peak)) : inside(peak);
    }

    private Rival inside(PeakHints.Peak peak) {
        int number = work.peaks().stationary(response).indexOf(peak) + 1;
        String base = work.beamNotation().base(response);
        Letter position = work.letter(work.x().name() + "_" + base + number);
        Letter value = work.letter(base + "_" + number + "^*");
        if (!work.sheet().has(value)) {
            new StationaryPointSteps(work, responder, response).find(peak, position, value);
        }
        return new Rival(symbol(position), value, work.sheet().resolve(value.real()));
    }

    private Rival atPoint(BeamStation station) {
        Sheet sheet = work.sheet();
        Real at = station.at();
        Letter letter = work.names().at(response, station);
        boolean level = response == Response.DEFLECTION
                && !work.axis().isEnd(at)
                && !work.beam().hinges().contains(at);
        sheet.say(level ? "largest.level" : "largest.at", work.point(at));
        if (level) {
            AskedValueSteps.value(work, responder, Response.SLOPE, station);
        }
        return new Rival(Expr.of(at), letter, AskedValueSteps.value(work, responder, response, station));
    }

    private void compare(Rival best, List<Rival> rivals) {
        Assumptions known = work.notation().known();
        List<Chain> comparisons = new ArrayList<>();
        boolean tie = false;
        for (Rival rival : rivals) {
            if (!rival.equals(best)
                    && known.sign(rival.value()) != Sign.OPEN
                    && known.sign(best.value()) != Sign.OPEN) {
                boolean equal = size(rival).compareTo(size(best)) == 0;
                Chain.Relation relation = equal ? Chain.Relation.AT_LEAST : Chain.Relation.GREATER;
                comparisons.add(Chain.of(magnitude(best)).then(relation, magnitude(rival)));
                tie |= equal;
            }
        }
        work.sheet().say(comparisons.isEmpty() ? "largest.so" : tie ? "largest.tie" : "largest.compare", comparisons);
    }

    private Expr magnitude(Rival rival) {
        return new Expr.Magnitude(
                symbol(rival.letter()), work.notation().known().sign(rival.value()) == Sign.NEGATIVE);
    }
}
