/** The figures of a beam: its scheme, diagrams and elastic curve. */
@NullMarked
package beambook.kind.beam.figure;

import org.jspecify.annotations.NullMarked;
