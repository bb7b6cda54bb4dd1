/** Superposition of table cases, and the table itself, derived by the solver. */
@NullMarked
package beambook.kind.beam.method.superposition;

import org.jspecify.annotations.NullMarked;
