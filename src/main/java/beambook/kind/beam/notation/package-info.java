/** The letters and units of beams, which their methods and their figures share. */
@NullMarked
package beambook.kind.beam.notation;

import org.jspecify.annotations.NullMarked;
