package beambook.explain.strength;

import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.beam.Response;
import beambook.explain.step.Sheet;
import beambook.explain.working.Largest;
import beambook.explain.working.Peaks;
import beambook.explain.working.Sections;
import beambook.explain.working.Station;
import beambook.explain.working.Work;
import beambook.kind.beam.task.Reach;
import beambook.section.Sense;
import beambook.section.Stress;
import beambook.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds the forces at the sections where a beam's stresses can be largest. */
public final class DangerousSectionSteps {
    private final Work work;
    private final Sheet sheet;
    private final Sections sections;
    private final BeamSectionSteps shapes;
    private final List<Reach> reaches;

    /**
     * A section to be checked.
     *
     * @param force the letter of its bending moment, or of its shear force
     * @param size the size of that force
     */
    public record Danger(Reach reach, Sense sense, Response response, Letter force, Real size, Text place) {}

    public DangerousSectionSteps(Work work, BeamSectionSteps shapes) {
        this.shapes = shapes;
        this.reaches = shapes.reaches();
        this.work = work;
        this.sheet = work.sheet();
        this.sections = new Sections(work);
    }

    /** The shear and the moment must be on the sheet, stretch by stretch. */
    public List<Danger> find(Set<Stress> kinds) {
        List<Danger> dangers = new ArrayList<>();
        sheet.step("strength.dangerous.title");
        if (kinds.contains(Stress.TENSILE) || kinds.contains(Stress.COMPRESSIVE)) {
            sheet.say(
                    reaches.stream().allMatch(this::isAlikeBothWays)
                            ? "strength.dangerous.symmetric"
                            : "strength.dangerous.both");
            if (reaches.size() > 1) {
                sheet.add("strength.dangerous.each");
            }
            for (Reach reach : reaches) {
                for (int sign : isAlikeBothWays(reach) ? new int[] {0} : new int[] {1, -1}) {
                    String what = sign == 0 ? "moment" : sign > 0 ? "sagging" : "hogging";
                    work.peaks()
                            .highest(Response.MOMENT, reach.pieces(), sign)
                            .ifPresent(peak -> dangers.add(at(reach, Response.MOMENT, peak, Optional.empty(), what)));
                }
            }
        }
        if (kinds.contains(Stress.SHEAR)) {
            sheet.say("strength.dangerous.shear");
            for (Reach reach : reaches) {
                for (Sense sense : reach.shearSenses()) {
                    work.peaks()
                            .highest(Response.SHEAR, reach.shearPieces(sense, work.peaks()::sense), 0)
                            .ifPresent(
                                    peak -> dangers.add(at(reach, Response.SHEAR, peak, Optional.of(sense), "force")));
                }
            }
        }
        return dangers;
    }

    private boolean isAlikeBothWays(Reach reach) {
        return shapes.of(reach).isAlikeBothWays();
    }

    private Largest.Rival atPoint(Response response, Peaks.Peak peak, String what) {
        Station station = new Station(work.axis().position(peak.point().orElseThrow()), peak.piece(), null);
        sheet.add(
                reaches.size() > 1 ? "strength.dangerous.at-step" : "strength.dangerous.at",
                work.point(station.at()),
                work.stretch(station).label(work.axis()),
                sheet.text("strength.dangerous.largest-" + what));
        return new Largest.Rival(
                Expr.of(station.at()), work.names().at(response, station), sections.derive(response, station));
    }

    private Danger at(Reach reach, Response response, Peaks.Peak peak, Optional<Sense> sense, String what) {
        Largest.Rival rival =
                peak.point().isEmpty() ? new Largest(work, sections, response).at(peak) : atPoint(response, peak, what);
        boolean negative = work.peaks().sampled(rival.value()).signum() < 0;
        Text place = peak.point()
                .map(point ->
                        sheet.text("strength.at-position", work.axis().points().get(point)))
                .orElseGet(() -> sheet.text("strength.at-position", rival.position()));
        return new Danger(
                reach,
                sense.orElse(negative ? Sense.HOGGING : Sense.SAGGING),
                response,
                rival.letter(),
                rival.value().times(negative ? -1 : 1),
                place);
    }
}
