/** Hatched diagrams with their signs and values. */
@NullMarked
package beambook.draw.diagram;

import org.jspecify.annotations.NullMarked;
