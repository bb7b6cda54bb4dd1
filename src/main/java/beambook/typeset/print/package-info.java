/** Prints the expressions of a solution as TeX. */
@NullMarked
package beambook.typeset.print;

import org.jspecify.annotations.NullMarked;
