/** What every statement has, whatever its kind: settings, letters, stated values, and places in its file. */
@NullMarked
package beambook.statement;

import org.jspecify.annotations.NullMarked;
