package beambook.typeset.layout;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.scilab.forge.jlatexmath.Atom;
import org.scilab.forge.jlatexmath.Box;
import org.scilab.forge.jlatexmath.Dummy;
import org.scilab.forge.jlatexmath.Row;
import org.scilab.forge.jlatexmath.TeXEnvironment;

/** An atom whose box is made from another's. It is spaced as the atom inside it would be. */
final class DerivedAtom extends Atom implements Row {
    private final Atom inner;
    private final Atom spacedAs;
    private final UnaryOperator<Box> change;
    private @Nullable Box box;

    DerivedAtom(Atom inner, UnaryOperator<Box> change) {
        this(inner, inner, change);
    }

    DerivedAtom(Atom inner, Atom spacedAs, UnaryOperator<Box> change) {
        this.inner = inner;
        this.spacedAs = spacedAs;
        this.change = change;
    }

    /** The box is made once: the library lays some atoms out twice, which would double at each level of nesting. */
    @Override
    public Box createBox(TeXEnvironment environment) {
        if (box == null) {
            box = change.apply(inner.createBox(environment));
        }
        return box;
    }

    @Override
    public int getLeftType() {
        return spacedAs.getLeftType();
    }

    @Override
    public int getRightType() {
        return spacedAs.getRightType();
    }

    @Override
    public void setPreviousAtom(@Nullable Dummy previous) {
        if (spacedAs instanceof Row row) {
            row.setPreviousAtom(previous);
        }
    }
}
