/** Gives JLaTeXMath's fonts outlines that need no system library. All reflection into that library is here. */
@NullMarked
package beambook.typeset.font;

import org.jspecify.annotations.NullMarked;
