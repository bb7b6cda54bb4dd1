/** Works back from what a beam problem asks to the facts that it needs, and picks the route to them that a person would. */
@NullMarked
package beambook.kind.beam.plan;

import org.jspecify.annotations.NullMarked;
