/** What a problem about a beam states and asks, and the solver's answers to it. */
@NullMarked
package beambook.kind.beam.task;

import org.jspecify.annotations.NullMarked;
