package beambook.algebra;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * The terms of a sum or the factors of a product. Trees are walked so often that it pays to have one final kind of
 * list, whose methods the JVM's quick compiler can inline.
 */
public final class Operands extends AbstractList<Expr> implements RandomAccess {
    static final Operands NONE = new Operands();

    private final Expr[] items;

    /** Takes the array over. */
    Operands(Expr... items) {
        this.items = items;
    }

    static Operands of(List<Expr> operands) {
        if (operands instanceof Operands same) {
            return same;
        }
        Expr[] items = new Expr[operands.size()];
        for (int i = 0; i < items.length; i++) {
            items[i] = operands.get(i);
        }
        return new Operands(items);
    }

    @Override
    public Expr get(int index) {
        return items[index];
    }

    @Override
    public int size() {
        return items.length;
    }

    /** Collects operands one by one. */
    static final class Builder {
        private Expr[] items = NONE.items;
        private int size;

        void add(Expr operand) {
            if (size == items.length) {
                items = resized(2 * size + 4);
            }
            items[size++] = operand;
        }

        void addAll(Operands operands) {
            for (Expr operand : operands.items) {
                add(operand);
            }
        }

        void addAll(Builder more) {
            for (int i = 0; i < more.size; i++) {
                add(more.items[i]);
            }
        }

        /** Takes out the first that is equal to this, and tells whether there was one. */
        boolean remove(Expr operand) {
            int index = Arrays.asList(resized(size)).indexOf(operand);
            if (index >= 0) {
                size--;
                System.arraycopy(items, index + 1, items, index, size - index);
            }
            return index >= 0;
        }

        boolean isEmpty() {
            return size == 0;
        }

        /** Their sum, or the only one, or zero. */
        Expr sum() {
            return size == 0 ? Expr.ZERO : size == 1 ? items[0] : new Expr.Sum(new Operands(resized(size)));
        }

        /** Their product, or the only one, or one. */
        Expr product(boolean dotted) {
            return size == 0 ? Expr.ONE : size == 1 ? items[0] : new Expr.Product(new Operands(resized(size)), dotted);
        }

        private Expr[] resized(int length) {
            Expr[] copy = new Expr[length];
            for (int i = 0; i < size; i++) {
                copy[i] = items[i];
            }
            return copy;
        }
    }

    Expr[] copy() {
        Expr[] copy = new Expr[items.length];
        System.arraycopy(items, 0, copy, 0, copy.length);
        return copy;
    }

    @Override
    public Iterator<Expr> iterator() {
        return new Iterator<>() {
            private int next;

            @Override
            public boolean hasNext() {
                return next < items.length;
            }

            @Override
            public Expr next() {
                if (next == items.length) {
                    throw new NoSuchElementException();
                }
                return items[next++];
            }
        };
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Operands that ? Arrays.equals(items, that.items) : super.equals(other);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(items);
    }
}
