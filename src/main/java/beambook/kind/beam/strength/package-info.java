/** Dangerous sections, checks of strength and stiffness, and design. */
@NullMarked
package beambook.kind.beam.strength;

import org.jspecify.annotations.NullMarked;
