/** The building blocks that the beam methods share: statics, sections, elimination, extremes. */
@NullMarked
package beambook.kind.beam.working;

import org.jspecify.annotations.NullMarked;
