/** Outlines as SVG data, and the inks that they are drawn in. */
@NullMarked
package beambook.draw.pen;

import org.jspecify.annotations.NullMarked;
