/** The force method: a primary system, canonical equations and a deformation check. */
@NullMarked
package beambook.kind.beam.method.forcemethod;

import org.jspecify.annotations.NullMarked;
