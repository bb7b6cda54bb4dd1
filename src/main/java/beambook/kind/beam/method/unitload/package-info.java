/** The unit-load method: Mohr's integral. */
@NullMarked
package beambook.kind.beam.method.unitload;

import org.jspecify.annotations.NullMarked;
