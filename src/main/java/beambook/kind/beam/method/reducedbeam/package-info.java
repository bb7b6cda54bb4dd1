/** A stepped beam reduced to one stiffness, after Kuryanov, Grishchenko and Veras. */
@NullMarked
package beambook.kind.beam.method.reducedbeam;

import org.jspecify.annotations.NullMarked;
