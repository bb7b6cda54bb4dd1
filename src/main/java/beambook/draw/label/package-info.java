/** Typesets labels and finds each a place clear of everything else. */
@NullMarked
package beambook.draw.label;

import org.jspecify.annotations.NullMarked;
