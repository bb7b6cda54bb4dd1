package beambook.beam;

import beambook.algebra.Named;
import beambook.algebra.Real;

/** A named place on the beam's axis. */
public record Point(Real at, String name) implements Named {}
