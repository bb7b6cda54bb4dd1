package beambook.algebra;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A product of atoms with whole exponents, negative ones too, so that dividing by a letter needs no GCD. */
final class Monomial implements Comparable<Monomial> {
    static final Monomial ONE = new Monomial(new Atom[0], new int[0]);

    private final Atom[] atoms;
    private final int[] exponents;

    private Monomial(Atom[] atoms, int[] exponents) {
        this.atoms = atoms;
        this.exponents = exponents;
    }

    static Monomial of(Atom atom, int exponent) {
        return exponent == 0 ? ONE : new Monomial(new Atom[] {atom}, new int[] {exponent});
    }

    int size() {
        return atoms.length;
    }

    Atom atom(int index) {
        return atoms[index];
    }

    int exponent(int index) {
        return exponents[index];
    }

    int exponentOf(Atom atom) {
        for (int i = 0; i < atoms.length; i++) {
            if (Atom.same(atoms[i], atom)) {
                return exponents[i];
            }
        }
        return 0;
    }

    /** The exponent of each of some atoms, which are in order and include its own. */
    int[] exponentsOf(List<Atom> all) {
        int[] found = new int[all.size()];
        for (int i = 0, own = 0; own < atoms.length; i++) {
            if (Atom.same(atoms[own], all.get(i))) {
                found[i] = exponents[own++];
            }
        }
        return found;
    }

    Monomial times(Monomial other) {
        if (other.size() == 0) {
            return this;
        }
        return size() == 0 ? other : merge(other, true);
    }

    /** Each atom to the lower of its two powers. */
    Monomial common(Monomial other) {
        return merge(other, false);
    }

    Monomial inverse() {
        return pow(-1);
    }

    /** Leaves radicals as they fall. */
    Monomial pow(int power) {
        int[] powers = new int[size()];
        for (int i = 0; i < powers.length; i++) {
            powers[i] = exponents[i] * power;
        }
        return power == 0 ? ONE : new Monomial(atoms, powers);
    }

    Monomial without(Atom atom) {
        return times(of(atom, -exponentOf(atom)));
    }

    Monomial only(Predicate<Atom> wanted) {
        Atom[] kept = new Atom[size()];
        int[] powers = new int[size()];
        int count = 0;
        for (int i = 0; i < atoms.length; i++) {
            if (wanted.test(atoms[i])) {
                kept[count] = atoms[i];
                powers[count++] = exponents[i];
            }
        }
        if (count == 0 || count == size()) {
            return count == 0 ? ONE : this;
        }
        Atom[] some = new Atom[count];
        System.arraycopy(kept, 0, some, 0, count);
        return new Monomial(some, Arrays.copyOf(powers, count));
    }

    boolean hasRadical() {
        return atoms.length > 0 && atoms[atoms.length - 1] instanceof Atom.Radical;
    }

    private Monomial merge(Monomial other, boolean multiply) {
        Atom[] merged = new Atom[size() + other.size()];
        int[] powers = new int[merged.length];
        int count = 0;
        int i = 0;
        int j = 0;
        while (i < size() || j < other.size()) {
            int order = order(i, other, j);
            merged[count] = order <= 0 ? atoms[i] : other.atoms[j];
            int mine = order <= 0 ? exponents[i++] : 0;
            int theirs = order >= 0 ? other.exponents[j++] : 0;
            powers[count] = multiply ? mine + theirs : Math.min(mine, theirs);
            if (powers[count] != 0) {
                count++;
            }
        }
        if (count == 0 || count == merged.length) {
            return count == 0 ? ONE : new Monomial(merged, powers);
        }
        Atom[] kept = new Atom[count];
        System.arraycopy(merged, 0, kept, 0, count);
        return new Monomial(kept, Arrays.copyOf(powers, count));
    }

    private int order(int i, Monomial other, int j) {
        if (i == size()) {
            return 1;
        }
        return j == other.size() ? -1 : Atom.compare(atoms[i], other.atoms[j]);
    }

    /** Higher powers of earlier atoms come first, an order that multiplying by a monomial keeps. */
    @Override
    public int compareTo(Monomial other) {
        for (int i = 0; i < size() || i < other.size(); i++) {
            int order = order(i, other, i);
            int difference = (order >= 0 ? other.exponents[i] : 0) - (order <= 0 ? exponents[i] : 0);
            if (difference != 0) {
                return difference;
            }
        }
        return 0;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof Monomial that) || size() != that.size()) {
            return false;
        }
        for (int i = 0; i < atoms.length; i++) {
            if (exponents[i] != that.exponents[i] || !Atom.same(atoms[i], that.atoms[i])) {
                return false;
            }
        }
        return true;
    }

    @Override
    public int hashCode() {
        int hash = Arrays.hashCode(exponents);
        for (Atom atom : atoms) {
            hash = 31 * hash + (atom instanceof Letter letter ? letter.name().hashCode() : 1);
        }
        return hash;
    }
}
