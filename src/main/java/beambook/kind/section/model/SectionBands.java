package beambook.kind.section.model;

import beambook.algebra.Assumptions;
import beambook.algebra.DecidedOrder;
import beambook.algebra.Real;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A section in horizontal bands, within each of which its width is one smooth function of y. */
final class SectionBands {
    /** A level and the band that it is taken in, which matters where the width jumps. */
    record Cut(int band, Real y) {}

    /** A flank of a part, and the levels that it runs between. */
    private record Run(OutlineFlank flank, int part, int low, int high) {}

    private final List<SectionPart> parts;
    private final Assumptions known;
    private final List<Real> levels = new ArrayList<>();
    private final List<List<Run>> byPart = new ArrayList<>();
    private final List<List<Run>> byBand = new ArrayList<>();

    /** For each part, the levels that it runs between. */
    private final int[] lowest;

    private final int[] highest;

    SectionBands(List<SectionPart> parts, Assumptions known) {
        this.parts = parts;
        this.known = known;
        List<List<OutlineFlank>> flanks = parts.stream()
                .map(part -> part.outline()
                        .edges()
                        .flatMap(edge -> OutlineFlank.of(edge, known))
                        .toList())
                .toList();
        flanks.stream()
                .flatMap(List::stream)
                .flatMap(flank -> Stream.of(flank.low(), flank.high()))
                .forEach(level -> {
                    int index = search(level);
                    if (index < 0) {
                        levels.add(-index - 1, level);
                    }
                });
        levels.forEach(level -> byBand.add(new ArrayList<>()));
        for (int part = 0; part < parts.size(); part++) {
            byPart.add(new ArrayList<>());
            for (OutlineFlank flank : flanks.get(part)) {
                Run run = new Run(flank, part, search(flank.low()), search(flank.high()));
                byPart.get(part).add(run);
                byBand.subList(run.low, run.high).forEach(band -> band.add(run));
            }
        }
        lowest = byPart.stream()
                .mapToInt(runs -> runs.stream().mapToInt(Run::low).min().orElse(0))
                .toArray();
        highest = byPart.stream()
                .mapToInt(runs -> runs.stream().mapToInt(Run::high).max().orElse(0))
                .toArray();
    }

    private int search(Real level) {
        return Collections.binarySearch(levels, level, (a, b) -> DecidedOrder.compare(a, b, known));
    }

    int bands() {
        return levels.size() - 1;
    }

    Cut floor(int band) {
        return new Cut(band, levels.get(band));
    }

    Cut ceiling(int band) {
        return new Cut(band, levels.get(band + 1));
    }

    /** The cut at a level; one outside the section is moved to its edge. */
    Cut cut(Real y) {
        return cut(y, true);
    }

    /** The same, in the band just above or just below if the level lies between two. */
    Cut cut(Real y, boolean justAbove) {
        int index = search(y);
        int band = index < 0 ? -index - 2 : justAbove ? index : index - 1;
        return band < 0 ? floor(0) : band >= bands() ? ceiling(bands() - 1) : new Cut(band, y);
    }

    /** A fraction of the way from one cut to another in the same band. */
    static Cut between(Cut from, Cut to, Real fraction) {
        return new Cut(from.band, from.y.plus(to.y.minus(from.y).times(fraction)));
    }

    private Stream<Run> crossing(int band) {
        return byBand.get(band).stream();
    }

    boolean isCurved(int band) {
        return crossing(band).anyMatch(run -> run.flank.isCurved());
    }

    boolean crosses(int band, int part) {
        return lowest[part] <= band && band < highest[part];
    }

    boolean liesAbove(int band, int part) {
        return lowest[part] > band;
    }

    /** The width at a cut, with each part weighted. */
    Real width(Cut cut, Function<SectionPart, Real> weight) {
        return Real.sum(crossing(cut.band)
                .map(run -> run.flank
                        .width(cut.y)
                        .times(weight.apply(parts.get(run.part)))
                        .times(parts.get(run.part).sign()))
                .toList());
    }

    /** A width that no cut in a band falls below, for a section in numbers. */
    double leastWidth(int band) {
        return crossing(band)
                .mapToDouble(run -> run.flank
                        .extremeWidths(levels.get(band), levels.get(band + 1))
                        .mapToDouble(
                                width -> width.toDouble() * parts.get(run.part).sign())
                        .min()
                        .orElseThrow())
                .sum();
    }

    /** The piece of one part on one side of a cut. */
    BandMoments beyond(Cut cut, boolean above, int part) {
        BandMoments total = BandMoments.ZERO;
        for (Run run : byPart.get(part)) {
            if (above ? run.high <= cut.band : run.low > cut.band) {
                continue;
            }
            boolean crossed = run.low <= cut.band && cut.band < run.high;
            total = total.plus(crossed ? run.flank.beyond(cut.y, above) : run.flank.whole());
        }
        return total.times(Real.of(parts.get(part).sign()));
    }

    /** All that is on one side of a cut, about the cut's level, with each part weighted. */
    BandMoments zone(Cut cut, boolean above, Function<SectionPart, Real> weight) {
        return IntStream.range(0, parts.size())
                .mapToObj(part -> beyond(cut, above, part).times(weight.apply(parts.get(part))))
                .reduce(BandMoments.ZERO, BandMoments::plus)
                .about(cut.y);
    }
}
