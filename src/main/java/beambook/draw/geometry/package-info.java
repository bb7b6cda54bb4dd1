/** Places, directions, boxes and lines on the page. */
@NullMarked
package beambook.draw.geometry;

import org.jspecify.annotations.NullMarked;
