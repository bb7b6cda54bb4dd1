/** The ways from a page to the rest of its book. */
@NullMarked
package beambook.site.navigation;

import org.jspecify.annotations.NullMarked;
