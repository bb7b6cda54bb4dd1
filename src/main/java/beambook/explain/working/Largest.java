package beambook.explain.working;

import static beambook.algebra.Expr.symbol;

import beambook.algebra.Assumptions;
import beambook.algebra.Chain;
import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Polynomial;
import beambook.algebra.Real;
import beambook.algebra.Roots;
import beambook.algebra.Sign;
import beambook.algebra.Undecided;
import beambook.beam.Response;
import beambook.explain.step.Sheet;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds a response's largest value and its place, by working out each peak that could be it and comparing them. */
public record Largest(Work work, Responder responder, Response response) {
    /** A peak that has been worked out: where it is, its letter and its value. */
    public record Rival(Expr position, Letter letter, Real value) {}

    public void find() {
        Sheet sheet = work.sheet();
        List<Peaks.Peak> peaks = work.peaks().rivals(response);
        if (peaks.isEmpty()) {
            peaks = List.of(new Peaks.Peak(0, Optional.of(0), 0));
        }
        peaks.forEach(peak -> responder.prepare(response, station(peak)));
        String key = Stationary.key(response);
        sheet.step("largest.title." + key);
        sheet.say("largest.where." + key);
        Letter largest = work.beamNotation().largest(response);
        Letter position = work.names().positionOfLargest(response);
        if (peaks.size() == 1 && peaks.get(0).point().isEmpty()) {
            new Stationary(work, responder, response).find(peaks.get(0), position, largest);
            return;
        }
        List<Rival> rivals = new ArrayList<>();
        for (Peaks.Peak peak : peaks) {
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

        for (Peaks.Peak peak : work.peaks().stationary(response)) {
            if (isSettled(peak)) {
                inside(peak);
            }
        }
    }

    private boolean isSettled(Peaks.Peak peak) {
        Station station = station(peak);
        Stretch stretch = work.stretch(station);
        try {
            Polynomial derivative =
                    Polynomial.in(work.x(), responder.derive(response, station)).derivative();
            return Roots.between(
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

    private Station station(Peaks.Peak peak) {
        return peak.point()
                .map(point -> new Station(work.axis().position(point), peak.piece(), null))
                .orElseGet(() -> Station.running(responder.coordinate(work.notation()), peak.piece()));
    }

    private BigDecimal size(Rival rival) {
        return work.peaks().sampled(rival.value()).abs();
    }

    /** Works out one peak, unless it is on the sheet. */
    public Rival at(Peaks.Peak peak) {
        Letter largest = work.beamNotation().largest(response);
        if (work.sheet().has(largest) && work.peaks().rivals(response).equals(List.of(peak))) {
            return new Rival(
                    symbol(work.names().positionOfLargest(response)),
                    largest,
                    work.sheet().resolve(largest.real()));
        }
        return peak.point().isPresent() ? atPoint(station(peak)) : inside(peak);
    }

    private Rival inside(Peaks.Peak peak) {
        int number = work.peaks().stationary(response).indexOf(peak) + 1;
        String base = work.beamNotation().base(response);
        Letter position = work.letter(work.x().name() + "_" + base + number);
        Letter value = work.letter(base + "_" + number + "^*");
        if (!work.sheet().has(value)) {
            new Stationary(work, responder, response).find(peak, position, value);
        }
        return new Rival(symbol(position), value, work.sheet().resolve(value.real()));
    }

    private Rival atPoint(Station station) {
        Sheet sheet = work.sheet();
        Real at = station.at();
        Letter letter = work.names().at(response, station);
        boolean level = response == Response.DEFLECTION
                && !work.axis().isEnd(at)
                && !work.beam().hinges().contains(at);
        sheet.say(level ? "largest.level" : "largest.at", work.point(at));
        if (level) {
            Targets.value(work, responder, Response.SLOPE, station);
        }
        return new Rival(Expr.of(at), letter, Targets.value(work, responder, response, station));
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
