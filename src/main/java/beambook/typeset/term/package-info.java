/** Sets printed formulas term by term, reusing layouts and markup. {@link beambook.typeset.term.TermLine} is the only way in. */
@NullMarked
package beambook.typeset.term;

import org.jspecify.annotations.NullMarked;
