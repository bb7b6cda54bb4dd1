/** A calculation as the author stated it, and what it comes to. */
@NullMarked
package beambook.kind.calculation.task;

import org.jspecify.annotations.NullMarked;
