package beambook.algebra;

/** What a monomial is a product of. The order of atoms is the order in which a textbook writes them. */
sealed interface Atom permits Letter, Atom.Pi, Atom.Radical {
    Atom PI = new Pi();

    /** The ratio of a circle to its diameter. */
    record Pi() implements Atom {}

    /** The positive square root of a polynomial. */
    record Radical(TermSum radicand) implements Atom {
        int depth() {
            int deepest = 0;
            for (Atom atom : radicand.atoms()) {
                if (atom instanceof Radical inner) {
                    deepest = Math.max(deepest, inner.depth());
                }
            }
            return deepest + 1;
        }
    }

    /** Whether no letter occurs in it. */
    static boolean isNumber(Atom atom) {
        return atom instanceof Radical radical ? !radical.radicand().hasLetter() : atom instanceof Pi;
    }

    static boolean same(Atom first, Atom second) {
        if (first instanceof Letter letter) {
            return letter.equals(second);
        }
        return first instanceof Radical a
                ? second instanceof Radical b && a.radicand().equals(b.radicand())
                : second instanceof Pi;
    }

    static int compare(Atom first, Atom second) {
        if (first == second) {
            return 0;
        }
        if (first instanceof Letter a && second instanceof Letter b) {
            return a.compareTo(b);
        }
        if (first instanceof Radical a && second instanceof Radical b) {
            return a.radicand().compareTo(b.radicand());
        }
        return Integer.compare(rank(first), rank(second));
    }

    private static int rank(Atom atom) {
        if (atom instanceof Letter) {
            return 1;
        }
        return atom instanceof Pi ? 0 : 2;
    }
}
