/** What the steps measure on the stated shapes themselves, with no help from the solver. */
@NullMarked
package beambook.kind.section.steps.geometry;

import org.jspecify.annotations.NullMarked;
