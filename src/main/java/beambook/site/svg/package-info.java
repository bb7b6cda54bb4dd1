/** Reads the shapes and styles of beambook's own SVG, for what must draw it away from its page. */
@NullMarked
package beambook.site.svg;

import org.jspecify.annotations.NullMarked;
