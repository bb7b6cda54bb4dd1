/** Lays out the solution of a section on its own. */
@NullMarked
package beambook.kind.section.solution;

import org.jspecify.annotations.NullMarked;
