/** Curves and named points in a pair of axes. */
@NullMarked
package beambook.draw.chart;

import org.jspecify.annotations.NullMarked;
