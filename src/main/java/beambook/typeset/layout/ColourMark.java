package beambook.typeset.layout;

import org.jspecify.annotations.Nullable;
import org.scilab.forge.jlatexmath.Box;
import org.scilab.forge.jlatexmath.SpaceAtom;
import org.scilab.forge.jlatexmath.TeXEnvironment;

/** Starts a colour, or with null ends it. It is a space of no width, so the signs around it keep their spacing. */
final class ColourMark extends SpaceAtom {
    private final @Nullable String colour;

    ColourMark(@Nullable String colour) {
        this.colour = colour;
    }

    @Override
    public Box createBox(TeXEnvironment environment) {
        return new PlacementBox(0, 0, 0).colour(colour);
    }
}
