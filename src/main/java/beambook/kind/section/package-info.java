/** Cross-sections, on their own and for the kinds whose members have them. */
@NullMarked
package beambook.kind.section;

import org.jspecify.annotations.NullMarked;
