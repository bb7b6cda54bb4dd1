/** Sets the text of one page: the author's Markdown, formulas, anchors and links. */
@NullMarked
package beambook.site.prose;

import org.jspecify.annotations.NullMarked;
