/** Splits TeX into tokens, and holds the macros that are written in them. */
@NullMarked
package beambook.typeset.token;

import org.jspecify.annotations.NullMarked;
