package beambook.kind.beam.model;

import beambook.algebra.Real;

/** A length of the beam with one bending stiffness EI. */
public record StiffnessSegment(Real from, Real to, Real stiffness) {}
