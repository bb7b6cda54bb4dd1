/** The only way from the steps to the solver: hints that they must prove, and results that they must match. */
@NullMarked
package beambook.kind.section.steps.truth;

import org.jspecify.annotations.NullMarked;
