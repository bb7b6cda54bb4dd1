/** Steps to the neutral axis and the bending stiffness. */
@NullMarked
package beambook.kind.section.steps.bending;

import org.jspecify.annotations.NullMarked;
