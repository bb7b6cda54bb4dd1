package beambook.kind.beam.figure;

import beambook.algebra.Real;
import beambook.kind.beam.model.Side;

/** The tangent to the elastic curve at a place, drawn between two others. */
public record CurveTangent(Real at, Side side, Real from, Real to) {}
