/** Reads tokens into a tree, and tells an author where and why a formula is wrong. */
@NullMarked
package beambook.typeset.parse;

import org.jspecify.annotations.NullMarked;
