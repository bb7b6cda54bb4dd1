/** Straight members along any line, and the nodes between them, with their supports, loads and names. */
@NullMarked
package beambook.draw.member;

import org.jspecify.annotations.NullMarked;
