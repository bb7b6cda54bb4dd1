package beambook.statement;

import beambook.algebra.Real;
import beambook.algebra.Unit;
import org.jspecify.annotations.Nullable;

/** A value in the problem's units, with the unit that the author wrote it in, if it is a number of one unit. */
public record Stated(Real value, @Nullable Unit unit) {}
