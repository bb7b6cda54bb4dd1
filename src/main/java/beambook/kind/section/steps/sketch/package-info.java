/** Describes the drawings of a section. */
@NullMarked
package beambook.kind.section.steps.sketch;

import org.jspecify.annotations.NullMarked;
