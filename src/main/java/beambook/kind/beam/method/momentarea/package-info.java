/** The moment-area method with the diagram drawn by parts, after Yakubovsky and Yakubovsky. */
@NullMarked
package beambook.kind.beam.method.momentarea;

import org.jspecify.annotations.NullMarked;
