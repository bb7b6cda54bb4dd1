/** Castigliano's theorem, and the theorem of least work for redundants. */
@NullMarked
package beambook.kind.beam.method.castigliano;

import org.jspecify.annotations.NullMarked;
