/** Runs the work on a book's files side by side, so that a failure in one leaves the rest standing. */
@NullMarked
package beambook.site.work;

import org.jspecify.annotations.NullMarked;
