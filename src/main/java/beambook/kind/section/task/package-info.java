/** What a problem states and asks of a section, and the solver's answers to it. */
@NullMarked
package beambook.kind.section.task;

import org.jspecify.annotations.NullMarked;
