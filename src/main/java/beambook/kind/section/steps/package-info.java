/** The worked solution of a cross-section: its properties, its bending, its stresses and their check. */
@NullMarked
package beambook.kind.section.steps;

import org.jspecify.annotations.NullMarked;
