/** The symbols of mechanics: members, supports, loads and dimension lines. */
@NullMarked
package beambook.draw.symbol;

import org.jspecify.annotations.NullMarked;
