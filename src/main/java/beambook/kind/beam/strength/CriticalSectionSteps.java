package beambook.kind.beam.strength;

import beambook.algebra.Letter;
import beambook.explain.Sheet;
import beambook.kind.beam.model.Response;
import beambook.kind.beam.statics.BeamStatics;
import beambook.kind.beam.statics.ForcePeak;
import beambook.kind.beam.task.SectionReach;
import beambook.kind.beam.working.BeamWork;
import beambook.kind.section.model.BendingSense;
import beambook.kind.section.model.Material;
import beambook.kind.section.model.Section;
import beambook.kind.section.model.StressType;
import beambook.kind.section.strength.CriticalSection;
import beambook.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Finds the forces at the sections where a beam's stresses can be largest. */
record CriticalSectionSteps(BeamWork work, BeamSectionSteps shapes, Set<StressType> asked) {
    /** A critical section, with the reach that it is on and its place in words. */
    record Site(CriticalSection section, SectionReach reach, Text place) {}

    /** The step with the diagrams must be open. */
    List<Site> find(Set<StressType> kinds) {
        List<StressType> normal =
                kinds.stream().filter(kind -> kind != StressType.SHEAR).toList();
        List<Site> sites = new ArrayList<>();
        if (!normal.isEmpty()) {
            bending(normal, sites);
        }
        if (kinds.contains(StressType.SHEAR)) {
            for (SectionReach reach : shapes.reaches()) {
                for (BendingSense sense : reach.shearSenses()) {
                    new BeamStatics(work)
                            .largest(Response.SHEAR, reach.shearPieces(sense, work.peaks()::sense), 0)
                            .ifPresent(peak -> sites.add(site(
                                    reach,
                                    peak,
                                    sense,
                                    List.of(StressType.SHEAR),
                                    shapes.reaches().size() > 1
                                                    || reach.shearSenses().size() > 1
                                            ? "strength.critical.shear"
                                            : "")));
                }
            }
        }
        return sites;
    }

    private void bending(List<StressType> kinds, List<Site> sites) {
        List<SectionReach> reaches = shapes.reaches();
        if (reaches.size() > 1) {
            work.sheet().say("strength.critical.each");
        }
        if (reaches.stream().anyMatch(this::hasTwo)) {
            work.sheet().say("strength.critical.both");
        }
        for (SectionReach reach : reaches) {
            for (int sign : hasTwo(reach) ? new int[] {1, -1} : new int[] {0}) {
                String key = sign == 0
                        ? "strength.critical.moment"
                        : sign > 0 ? "strength.critical.sagging" : "strength.critical.hogging";
                new BeamStatics(work)
                        .largest(Response.MOMENT, reach.pieces(), sign)
                        .ifPresent(peak -> sites.add(site(
                                reach,
                                peak,
                                isNegative(peak) ? BendingSense.HOGGING : BendingSense.SAGGING,
                                kinds,
                                key)));
            }
        }
    }

    /** Whether a reach both sags and hogs, and the smaller of the two moments may matter. */
    private boolean hasTwo(SectionReach reach) {
        Section section = reach.section();
        Material material = section.materials().get(0);
        boolean onlySizeCounts = shapes.of(reach).isAlikeBothWays()
                || (!section.isBimodular()
                        && !section.isComposite()
                        && material.allowable(StressType.TENSILE).equals(material.allowable(StressType.COMPRESSIVE))
                        && asked.stream().allMatch(StressType.SHEAR::equals));
        return !onlySizeCounts
                && IntStream.of(1, -1)
                        .allMatch(sign -> work.peaks()
                                .highest(Response.MOMENT, reach.pieces(), sign)
                                .isPresent());
    }

    private boolean isNegative(ForcePeak peak) {
        return work.peaks().sampled(peak.value()).signum() < 0;
    }

    private Site site(SectionReach reach, ForcePeak peak, BendingSense sense, List<StressType> kinds, String key) {
        Sheet sheet = work.sheet();
        Text opening = key.isEmpty()
                ? Text.EMPTY
                : work.axis().contains(peak.position())
                        ? sheet.text(key + "-point", work.point(peak.position()))
                        : sheet.text(key, peak.place());
        boolean negative = isNegative(peak);
        Letter largest =
                work.beamNotation().largestSize(kinds.contains(StressType.SHEAR) ? Response.SHEAR : Response.MOMENT);
        // Beside a sagging section, a hogging one is better known by its point.
        boolean named = negative
                && !key.equals("strength.critical.hogging")
                && sheet.has(largest)
                && sheet.resolve(largest.real()).equals(peak.value().negate());
        return new Site(
                new CriticalSection(
                        shapes.of(reach),
                        reach.crossSection(),
                        shapes.index(reach),
                        sense,
                        kinds,
                        named ? largest : CriticalSection.sizeOf(peak.letter(), negative),
                        peak.value().times(negative ? -1 : 1),
                        opening),
                reach,
                peak.place());
    }
}
