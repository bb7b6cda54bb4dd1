/** The figures of a cross-section: its outline to scale, and its stress diagrams. */
@NullMarked
package beambook.kind.section.figure;

import org.jspecify.annotations.NullMarked;
