/** A symmetric beam with both ends built in, solved on its left half. */
@NullMarked
package beambook.kind.beam.method.symmetry;

import org.jspecify.annotations.NullMarked;
