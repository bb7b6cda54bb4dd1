package beambook.typeset.layout;

import org.scilab.forge.jlatexmath.Atom;
import org.scilab.forge.jlatexmath.Box;
import org.scilab.forge.jlatexmath.TeXEnvironment;

/** A character that no bundled font has. The reader's browser draws it, so its size here is an estimate. */
final class BrowserGlyph extends Atom {
    /** From the arrows on, Unicode holds mostly signs and ideographs as wide as they are high. */
    private static final int FIRST_WIDE = 0x2190;

    private final int character;

    BrowserGlyph(int character) {
        this.character = character;
    }

    @Override
    public Box createBox(TeXEnvironment environment) {
        double size = environment.getTeXFont().getEM(environment.getStyle());
        double width = character >= FIRST_WIDE ? 1 : Character.isUpperCase(character) ? 0.72 : 0.52;
        return new PlacementBox(width * size, 0.8 * size, 0.2 * size).text(Character.toString(character), size);
    }
}
