package beambook.kind.beam.figure;

import beambook.algebra.Expr;
import beambook.algebra.Polynomial;
import beambook.algebra.Real;
import org.jspecify.annotations.Nullable;

/**
 * One simple figure of a diagram by parts.
 *
 * @param shape its ordinate, in the beam's own coordinate
 * @param height what to write at its tall end; null for the value there
 */
public record DiagramPart(
        int number,
        Real from,
        Real to,
        Polynomial shape,
        Real centroid,
        @Nullable Expr height) {}
