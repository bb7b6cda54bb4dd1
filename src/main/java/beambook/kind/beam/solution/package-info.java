/** Lays out the solution of a beam. */
@NullMarked
package beambook.kind.beam.solution;

import org.jspecify.annotations.NullMarked;
