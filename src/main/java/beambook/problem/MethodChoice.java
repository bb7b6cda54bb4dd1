package beambook.problem;

import beambook.statement.Location;
import java.util.List;

/**
 * The methods that the author asked for.
 *
 * @param named their names; empty if the choice is left to beambook, or is all of them
 * @param all whether every method that applies is wanted
 */
public record MethodChoice(List<Named> named, boolean all) {
    public static final MethodChoice DEFAULT = new MethodChoice(List.of(), false);
    public static final MethodChoice ALL = new MethodChoice(List.of(), true);

    /** A name in lower case. Whether there is such a method is for the registry of methods to say. */
    public record Named(String name, Location location) {}
}
