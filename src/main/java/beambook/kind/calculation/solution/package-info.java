/** Writes a calculation out, after the solution that it follows. */
@NullMarked
package beambook.kind.calculation.solution;

import org.jspecify.annotations.NullMarked;
