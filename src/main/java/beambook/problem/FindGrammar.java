package beambook.problem;

import beambook.algebra.Real;
import beambook.read.text.SourcePhrase;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Reads one family of finds. For finds that are fixed words, a map is enough:
 *
 * <pre>{@code
 * FindGrammar.of(List.copyOf(QUERIES.keySet()), words -> Optional.ofNullable(QUERIES.get(words.text())))
 * }</pre>
 */
public interface FindGrammar {
    /** Its finds as the manual spells them, for suggestions. One that ends in "at" or "of" goes on with a place. */
    List<String> forms();

    /** Empty for words that are not its own. Its own words throw an {@link InputException} if they cannot be answered. */
    Optional<Query> query(SourcePhrase words);

    /** What to write in place of words that are no find, where it knows better than the nearest spelling. */
    default Optional<String> advice(String words) {
        return Optional.empty();
    }

    /** A few of its finds, where a list of the forms would not show how they read. */
    default Optional<String> examples() {
        return Optional.empty();
    }

    /** An expected answer that is a name rather than a quantity; empty unless the query is its own and has one. */
    default Optional<Real> named(Query query, SourcePhrase answer) {
        return Optional.empty();
    }

    static FindGrammar of(List<String> forms, Function<SourcePhrase, Optional<Query>> parser) {
        return new FindGrammar() {
            @Override
            public List<String> forms() {
                return forms;
            }

            @Override
            public Optional<Query> query(SourcePhrase words) {
                return parser.apply(words);
            }
        };
    }
}
