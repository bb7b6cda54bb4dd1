package beambook.kind.beam.figure;

import beambook.algebra.Expr;
import beambook.algebra.Real;

/** The vertical distance between the elastic curve at a place and a tangent. */
public record TangentDeviation(Real of, CurveTangent tangent, Expr label) {}
