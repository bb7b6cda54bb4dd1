package beambook.kind.beam.working;

import beambook.kind.beam.model.Response;
import beambook.kind.beam.task.BeamQuery;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** A slope or a deflection that the page is going to work out, so that a method need prepare for no other. */
public record WantedDisplacement(Response response, CurvePoint point) {
    /** Those that are asked for at points, and those among which a largest one is sought. */
    public static List<WantedDisplacement> of(BeamWork work) {
        Set<WantedDisplacement> wanted = new LinkedHashSet<>();
        for (BeamQuery query : work.asked()) {
            query.subject().filter(Response::isDisplacement).ifPresent(response -> {
                if (query instanceof BeamQuery.ValueAt value) {
                    BeamStation station = BeamStation.at(work.axis(), value.at(), value.side());
                    wanted.add(new WantedDisplacement(response, CurvePoint.of(work, station)));
                } else if (query instanceof BeamQuery.CurveOn curve) {
                    BeamStation station =
                            BeamStation.running(work.x(), work.axis().index(curve.from()));
                    wanted.add(new WantedDisplacement(response, CurvePoint.of(work, station)));
                } else {
                    new DisplacementPeaks(work, response)
                            .points()
                            .values()
                            .forEach(point -> wanted.add(new WantedDisplacement(response, point)));
                }
            });
        }
        return List.copyOf(wanted);
    }

    public BeamStation station() {
        return point.station();
    }

    /** Whether it is a peak whose place is still to be found. */
    public boolean isPeakToPlace(BeamWork work) {
        return station().isRunning() && !work.x().equals(station().coordinate());
    }
}
