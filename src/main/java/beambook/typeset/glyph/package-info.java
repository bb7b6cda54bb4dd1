/** What a laid-out formula draws, and the sheet on which a page defines each glyph once. */
@NullMarked
package beambook.typeset.glyph;

import org.jspecify.annotations.NullMarked;
