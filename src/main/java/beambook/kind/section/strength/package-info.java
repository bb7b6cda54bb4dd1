/** The steps of a check of strength and of a design, which a section and a beam share. */
@NullMarked
package beambook.kind.section.strength;

import org.jspecify.annotations.NullMarked;
