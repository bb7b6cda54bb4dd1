/** Reads a beam: its points, supports, loads and stiffness, and the finds about it. */
@NullMarked
package beambook.kind.beam.read;

import org.jspecify.annotations.NullMarked;
