/** Reads a table as a spreadsheet saves it or a person types it, whatever it is a table of. */
@NullMarked
package beambook.read.table;

import org.jspecify.annotations.NullMarked;
