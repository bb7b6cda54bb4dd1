package beambook.explain;

import beambook.algebra.Dimension;
import beambook.algebra.Letter;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What each letter on a sheet measures, as far as that has been said or follows from its formula. */
final class LetterDimensions {
    private final Map<Letter, Dimension> stated;
    private final Map<Letter, Dimension> learnt = new HashMap<>();

    /** @param stated the dimensions of the author's letters */
    LetterDimensions(Map<Letter, Dimension> stated) {
        this.stated = stated;
    }

    LetterDimensions copy() {
        LetterDimensions copy = new LetterDimensions(stated);
        copy.learnt.putAll(learnt);
        return copy;
    }

    /** Null if it is not known. */
    @Nullable
    Dimension of(Letter letter) {
        if (letter.role() == Letter.Role.AUTHOR && stated.containsKey(letter)) {
            return stated.get(letter);
        }
        Dimension own =
                letter.dimension() != null ? letter.dimension() : learnt.getOrDefault(letter, stated.get(letter));
        return own == null && letter.role() == Letter.Role.COORDINATE ? Dimension.LENGTH : own;
    }

    /** Keeps the letter's own dimension for mentions of it that lack one. */
    void learn(Letter letter) {
        Dimension own = letter.dimension();
        if (own != null) {
            learnt.put(letter, own);
        }
    }

    void forget(Letter letter) {
        learnt.remove(letter);
    }
}
