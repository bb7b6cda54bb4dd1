/** Beams. */
@NullMarked
package beambook.kind.beam;

import org.jspecify.annotations.NullMarked;
