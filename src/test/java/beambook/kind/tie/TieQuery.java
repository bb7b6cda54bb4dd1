package beambook.kind.tie;

import beambook.algebra.Dimension;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.algebra.Unit;
import beambook.algebra.UnitSystem;
import beambook.explain.Notation;
import beambook.problem.FindGrammar;
import beambook.problem.Query;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** What can be asked of a tie. Each knows its dimension, its letter and the solver's answer. */
enum TieQuery implements Query {
    STRESS(Dimension.STRESS, "σ", tie -> tie.force().over(tie.area())),
    ELONGATION(
            Dimension.LENGTH,
            "δ",
            tie -> tie.force().times(tie.length()).over(tie.modulus().times(tie.area())));

    static final FindGrammar GRAMMAR = FindGrammar.of(
            Stream.of(values()).map(TieQuery::words).toList(),
            asked -> Stream.of(values())
                    .filter(query -> query.words().equals(asked.text()))
                    .map(Query.class::cast)
                    .findFirst());

    private final Dimension dimension;
    private final String letter;
    private final Function<TieTask, Real> solver;

    TieQuery(Dimension dimension, String letter, Function<TieTask, Real> solver) {
        this.dimension = dimension;
        this.letter = letter;
        this.solver = solver;
    }

    @Override
    public Dimension dimension() {
        return dimension;
    }

    @Override
    public Optional<Unit> unit(UnitSystem units) {
        return Optional.of(this == STRESS ? Unit.MEGAPASCAL : units.smallLength())
                .filter(unit -> units.named());
    }

    String words() {
        return name().toLowerCase(Locale.ROOT);
    }

    Letter letter(Notation notation) {
        return notation.letter(letter, dimension);
    }

    Real answer(TieTask tie) {
        return solver.apply(tie);
    }
}
