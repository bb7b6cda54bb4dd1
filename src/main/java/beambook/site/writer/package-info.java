/** Writes the pages, indexes and copied files that the cache does not cover. */
@NullMarked
package beambook.site.writer;

import org.jspecify.annotations.NullMarked;
