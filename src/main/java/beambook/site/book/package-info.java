/** A book that has been read and not yet solved, with all that its pages depend on. */
@NullMarked
package beambook.site.book;

import org.jspecify.annotations.NullMarked;
