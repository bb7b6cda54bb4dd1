package beambook.kind.beam.strength;

import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.explain.Sheet;
import beambook.kind.beam.model.Response;
import beambook.kind.beam.statics.BeamStatics;
import beambook.kind.beam.statics.ForcePeak;
import beambook.kind.beam.task.SectionReach;
import beambook.kind.beam.working.BeamWork;
import beambook.kind.section.model.BendingSense;
import beambook.kind.section.model.StressType;
import beambook.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds the forces at the sections where a beam's stresses can be largest. */
public final class DangerousSectionSteps {
    private final BeamWork work;
    private final Sheet sheet;

    private final BeamSectionSteps shapes;
    private final List<SectionReach> reaches;

    /**
     * A section to be checked.
     *
     * @param force the letter of its bending moment, or of its shear force
     * @param size the size of that force
     */
    public record Danger(
            SectionReach reach, BendingSense sense, Response response, Letter force, Real size, Text place) {}

    public DangerousSectionSteps(BeamWork work, BeamSectionSteps shapes) {
        this.shapes = shapes;
        this.reaches = shapes.reaches();
        this.work = work;
        this.sheet = work.sheet();
    }

    /** The shear and the moment must be on the sheet, stretch by stretch. */
    public List<Danger> find(Set<StressType> kinds) {
        List<Danger> dangers = new ArrayList<>();

        if (kinds.contains(StressType.TENSILE) || kinds.contains(StressType.COMPRESSIVE)) {
            sheet.say(
                    reaches.stream().allMatch(this::isAlikeBothWays)
                            ? "strength.dangerous.symmetric"
                            : "strength.dangerous.both");
            if (reaches.size() > 1) {
                sheet.add("strength.dangerous.each");
            }
            for (SectionReach reach : reaches) {
                for (int sign : isAlikeBothWays(reach) ? new int[] {0} : new int[] {1, -1}) {

                    new BeamStatics(work)
                            .largest(Response.MOMENT, reach.pieces(), sign)
                            .ifPresent(peak -> dangers.add(at(work, reach, Response.MOMENT, peak, Optional.empty())));
                }
            }
        }
        if (kinds.contains(StressType.SHEAR)) {
            sheet.say("strength.dangerous.shear");
            for (SectionReach reach : reaches) {
                for (BendingSense sense : reach.shearSenses()) {
                    new BeamStatics(work)
                            .largest(Response.SHEAR, reach.shearPieces(sense, work.peaks()::sense), 0)
                            .ifPresent(peak -> dangers.add(at(work, reach, Response.SHEAR, peak, Optional.of(sense))));
                }
            }
        }
        return dangers;
    }

    private boolean isAlikeBothWays(SectionReach reach) {
        return shapes.of(reach).isAlikeBothWays();
    }

    private static Danger at(
            BeamWork work, SectionReach reach, Response response, ForcePeak peak, Optional<BendingSense> sense) {
        boolean negative = work.peaks().sampled(peak.value()).signum() < 0;
        Text place = work.axis().contains(peak.position())
                ? work.sheet().text("strength.at-position", work.point(peak.position()))
                : peak.place();
        return new Danger(
                reach,
                sense.orElse(negative ? BendingSense.HOGGING : BendingSense.SAGGING),
                response,
                peak.letter(),
                peak.value().times(negative ? -1 : 1),
                place);
    }
}
