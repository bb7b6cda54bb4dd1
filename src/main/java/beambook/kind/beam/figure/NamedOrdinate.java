package beambook.kind.beam.figure;

import beambook.algebra.Expr;
import beambook.algebra.Real;

/** An ordinate to be marked on a diagram, anywhere along it. */
public record NamedOrdinate(Real at, Real value, Expr label) {}
