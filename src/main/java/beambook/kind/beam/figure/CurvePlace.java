package beambook.kind.beam.figure;

import beambook.algebra.Expr;
import beambook.algebra.Real;

/** A point of the elastic curve that the solution finds, with its name and the label of its distance from an origin. */
public record CurvePlace(Real at, Expr name, Real origin, Expr distance) {}
