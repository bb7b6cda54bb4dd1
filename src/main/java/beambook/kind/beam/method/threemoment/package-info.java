/** Clapeyron's three-moment equation for continuous beams. */
@NullMarked
package beambook.kind.beam.method.threemoment;

import org.jspecify.annotations.NullMarked;
