package beambook.kind.beam.model;

import beambook.algebra.NamedThing;
import beambook.algebra.Real;

/** A named place on the beam's axis. */
public record BeamPoint(Real at, String name) implements NamedThing {}
