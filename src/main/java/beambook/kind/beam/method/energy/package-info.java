/** What the methods built on virtual work share: states of load, and their products. */
@NullMarked
package beambook.kind.beam.method.energy;

import org.jspecify.annotations.NullMarked;
