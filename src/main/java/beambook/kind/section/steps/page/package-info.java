/** The sheet that the steps of one section share, with its units, letters and data. */
@NullMarked
package beambook.kind.section.steps.page;

import org.jspecify.annotations.NullMarked;
