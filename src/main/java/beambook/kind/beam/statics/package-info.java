/** The facts of statics about a beam, each derived when it is first needed: reactions, shear and bending moment, their peaks and diagrams. */
@NullMarked
package beambook.kind.beam.statics;

import org.jspecify.annotations.NullMarked;
