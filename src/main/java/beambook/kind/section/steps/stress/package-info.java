/** Steps to the largest stresses. */
@NullMarked
package beambook.kind.section.steps.stress;

import org.jspecify.annotations.NullMarked;
