package beambook.problem;

import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.algebra.Unit;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The solver's answer to a find: in the problem's letters and units, with the book's signs.
 *
 * @param unit the one that a calculation reports this result in
 * @param unevaluated its formula, where that takes a function or a higher root of letters; the value is then its own letter
 */
public record Answer(
        Find find,
        Real value,
        @Nullable Unit unit,
        @Nullable Expr unevaluated) {
    public Answer(Find find, Real value) {
        this(find, value, null, null);
    }

    /** The name, if the answer is one rather than a quantity, as a profile is. */
    public Optional<String> label() {
        return value.isNumber()
                ? Optional.empty()
                : value.letters().stream()
                        .filter(letter -> letter.role() == Letter.Role.LABEL)
                        .map(Letter::name)
                        .findFirst();
    }
}
