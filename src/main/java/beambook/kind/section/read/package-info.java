/** Reads sections, materials, catalogues of profiles and the finds about them. */
@NullMarked
package beambook.kind.section.read;

import org.jspecify.annotations.NullMarked;
