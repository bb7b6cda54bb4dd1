/** The limit of a letter, for any kind of problem that has checks. */
@NullMarked
package beambook.problem.design;

import org.jspecify.annotations.NullMarked;
