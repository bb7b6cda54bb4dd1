/** A book's files as they were read: its settings, each page's front matter and text, and a problem's variants. */
@NullMarked
package beambook.document;

import org.jspecify.annotations.NullMarked;
