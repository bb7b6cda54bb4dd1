/** Direct integration of the equation of the elastic curve, stretch by stretch. */
@NullMarked
package beambook.kind.beam.method.directintegration;

import org.jspecify.annotations.NullMarked;
