/** Where each page stands in the book, and at which address. */
@NullMarked
package beambook.site.contents;

import org.jspecify.annotations.NullMarked;
