package beambook.algebra;

/** What the names in an expression stand for while it is evaluated. */
@FunctionalInterface
public interface Bindings {
    /** Every letter stands for itself. */
    Bindings NONE = value -> value;

    /** The same, with each rounded decimal counting as the digits that are shown. */
    Bindings CALCULATOR = new Bindings() {
        @Override
        public Real resolve(Real value) {
            return value;
        }

        @Override
        public Real read(Expr.Decimal decimal) {
            return Real.of(decimal.shown());
        }
    };

    /** The value with each bound letter replaced by what it stands for. */
    Real resolve(Real value);

    default Real valueOf(Letter letter) {
        return resolve(letter.real());
    }

    /** Whether the section lies to the right of a position, which opens the Macaulay bracket that starts there. */
    default boolean isPast(Real position) {
        throw new IllegalStateException("a Macaulay bracket needs a section");
    }

    /** The number that a rounded decimal counts as: its exact value, or for a reader's calculator the digits shown. */
    default Real read(Expr.Decimal decimal) {
        return decimal.exact();
    }
}
