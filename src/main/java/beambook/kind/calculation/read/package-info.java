/** Reads the lines of a calculation. */
@NullMarked
package beambook.kind.calculation.read;

import org.jspecify.annotations.NullMarked;
