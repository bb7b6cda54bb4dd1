/** Reads a book's Markdown files, and knows what each edition withholds of them. */
@NullMarked
package beambook.site.source;

import org.jspecify.annotations.NullMarked;
