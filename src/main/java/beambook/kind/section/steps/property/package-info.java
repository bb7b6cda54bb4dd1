/** Steps to the area, the centroid, the second moments and the moduli. */
@NullMarked
package beambook.kind.section.steps.property;

import org.jspecify.annotations.NullMarked;
