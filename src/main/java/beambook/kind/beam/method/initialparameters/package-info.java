/** The method of initial parameters: one equation for the whole elastic curve. */
@NullMarked
package beambook.kind.beam.method.initialparameters;

import org.jspecify.annotations.NullMarked;
