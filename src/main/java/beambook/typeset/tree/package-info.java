/** A parsed formula, which layout and speech both read. */
@NullMarked
package beambook.typeset.tree;

import org.jspecify.annotations.NullMarked;
