/** Solves a page's problem and turns it into the data that templates show. */
@NullMarked
package beambook.site.compose;

import org.jspecify.annotations.NullMarked;
