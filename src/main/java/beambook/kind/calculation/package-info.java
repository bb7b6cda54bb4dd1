/** Calculations from the author's own formulas. */
@NullMarked
package beambook.kind.calculation;

import org.jspecify.annotations.NullMarked;
