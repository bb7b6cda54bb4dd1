/** A cross-section and its exact solver. x runs to the right and y up; angles are counterclockwise, in radians. */
@NullMarked
package beambook.kind.section.model;

import org.jspecify.annotations.NullMarked;
