/** Writes SVG and HTML text, with numbers in their shortest form. */
@NullMarked
package beambook.typeset.markup;

import org.jspecify.annotations.NullMarked;
