/** Sentences and labels: words with formulas among them. */
@NullMarked
package beambook.text;

import org.jspecify.annotations.NullMarked;
