/** The methods for a beam, one in each subpackage, and the choice among them. */
@NullMarked
package beambook.kind.beam.method;

import org.jspecify.annotations.NullMarked;
