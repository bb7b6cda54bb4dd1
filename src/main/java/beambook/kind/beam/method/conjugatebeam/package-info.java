/** The conjugate beam: slopes and deflections as the shears and moments of a beam loaded by M/EI. */
@NullMarked
package beambook.kind.beam.method.conjugatebeam;

import org.jspecify.annotations.NullMarked;
