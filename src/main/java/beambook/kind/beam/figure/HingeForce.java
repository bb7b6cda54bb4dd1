package beambook.kind.beam.figure;

import beambook.algebra.Expr;
import beambook.algebra.Real;
import beambook.kind.beam.model.Side;

/**
 * The force that two pieces exert on each other at a hinge.
 *
 * @param upOnLeft whether it is drawn upward on the left piece, and so downward on the right
 * @param carrier the piece that keeps a load or a support which stands on the hinge itself: left or right
 */
public record HingeForce(Real at, Expr label, boolean upOnLeft, Side carrier) {}
