package beambook.kind.beam.strength;

import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.explain.Sheet;
import beambook.kind.beam.model.Response;
import beambook.kind.beam.task.SectionReach;
import beambook.kind.beam.working.BeamStation;
import beambook.kind.beam.working.BeamWork;
import beambook.kind.beam.working.InternalForceSteps;
import beambook.kind.beam.working.LargestValueSteps;
import beambook.kind.beam.working.PeakHints;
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
    private final InternalForceSteps sections;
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
        this.sections = new InternalForceSteps(work);
    }

    /** The shear and the moment must be on the sheet, stretch by stretch. */
    public List<Danger> find(Set<StressType> kinds) {
        List<Danger> dangers = new ArrayList<>();
        sheet.step("strength.dangerous.title");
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
                    String what = sign == 0 ? "moment" : sign > 0 ? "sagging" : "hogging";
                    work.peaks()
                            .highest(Response.MOMENT, reach.pieces(), sign)
                            .ifPresent(peak -> dangers.add(at(reach, Response.MOMENT, peak, Optional.empty(), what)));
                }
            }
        }
        if (kinds.contains(StressType.SHEAR)) {
            sheet.say("strength.dangerous.shear");
            for (SectionReach reach : reaches) {
                for (BendingSense sense : reach.shearSenses()) {
                    work.peaks()
                            .highest(Response.SHEAR, reach.shearPieces(sense, work.peaks()::sense), 0)
                            .ifPresent(
                                    peak -> dangers.add(at(reach, Response.SHEAR, peak, Optional.of(sense), "force")));
                }
            }
        }
        return dangers;
    }

    private boolean isAlikeBothWays(SectionReach reach) {
        return shapes.of(reach).isAlikeBothWays();
    }

    private LargestValueSteps.Rival atPoint(Response response, PeakHints.Peak peak, String what) {
        BeamStation station = new BeamStation(work.axis().position(peak.point().orElseThrow()), peak.piece(), null);
        sheet.add(
                reaches.size() > 1 ? "strength.dangerous.at-step" : "strength.dangerous.at",
                work.point(station.at()),
                work.stretch(station).label(work.axis()),
                sheet.text("strength.dangerous.largest-" + what));
        return new LargestValueSteps.Rival(
                Expr.of(station.at()), work.names().at(response, station), sections.derive(response, station));
    }

    private Danger at(
            SectionReach reach, Response response, PeakHints.Peak peak, Optional<BendingSense> sense, String what) {
        LargestValueSteps.Rival rival = peak.point().isEmpty()
                ? new LargestValueSteps(work, sections, response).at(peak)
                : atPoint(response, peak, what);
        boolean negative = work.peaks().sampled(rival.value()).signum() < 0;
        Text place = peak.point()
                .map(point ->
                        sheet.text("strength.at-position", work.axis().points().get(point)))
                .orElseGet(() -> sheet.text("strength.at-position", rival.position()));
        return new Danger(
                reach,
                sense.orElse(negative ? BendingSense.HOGGING : BendingSense.SAGGING),
                response,
                rival.letter(),
                rival.value().times(negative ? -1 : 1),
                place);
    }
}
