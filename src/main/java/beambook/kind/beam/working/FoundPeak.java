package beambook.kind.beam.working;

import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.kind.beam.model.Response;

/**
 * A peak inside a segment that the page has derived.
 *
 * @param place its distance from the origin that it was found from
 * @param direction 1 if that distance runs to the right, and -1 if to the left
 */
public record FoundPeak(
        Response response, PeakHints.Peak hint, Real at, Real origin, int direction, Letter place, Letter value) {}
