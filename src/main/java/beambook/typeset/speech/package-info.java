/** Puts formulas into words for a screen reader. */
@NullMarked
package beambook.typeset.speech;

import org.jspecify.annotations.NullMarked;
