/** What every way of setting a formula must give, and the plain way, which lays it out whole. */
@NullMarked
package beambook.typeset.body;

import org.jspecify.annotations.NullMarked;
