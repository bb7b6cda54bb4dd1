/** Arrows, supports and dimension lines. */
@NullMarked
package beambook.draw.symbol;

import org.jspecify.annotations.NullMarked;
