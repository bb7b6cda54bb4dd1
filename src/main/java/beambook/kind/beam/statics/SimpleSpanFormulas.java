package beambook.kind.beam.statics;

import beambook.algebra.Chain;
import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.ExprTrees;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.algebra.Sign;
import beambook.kind.beam.model.Beam;
import beambook.kind.beam.model.Load;
import beambook.kind.beam.working.BeamWork;
import beambook.statement.Stated;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The formulas that every table has, for a simple span under one force or one uniform load along all of it. */
record SimpleSpanFormulas(BeamWork work, Load load) {

    static Optional<SimpleSpanFormulas> of(BeamWork work) {
        Beam beam = work.beam();
        boolean simple = beam.loads().size() == 1
                && beam.segments().size() == 1
                && beam.restraints().size() == 2
                && beam.restraints().stream()
                        .allMatch(held -> !held.isCouple() && beam.axis().isEnd(held.at()));
        if (!simple) {
            return Optional.empty();
        }
        Load load = beam.loads().get(0);
        boolean listed = load instanceof Load.Distributed spread
                ? spread.isUniform() && spread.length().equals(beam.length())
                : !beam.axis().isEnd(load.from());
        return Optional.of(new SimpleSpanFormulas(work, load))
                .filter(span -> listed && work.notation().known().sign(load.force()) == Sign.NEGATIVE);
    }

    private boolean isUniform() {
        return load instanceof Load.Distributed;
    }

    /** Where the bending moment is largest. */
    Real peak() {
        return load.from().plus(load.to()).over(2);
    }

    private boolean isSymmetric() {
        return peak().times(2).equals(work.beam().length());
    }

    void reactions() {
        Data data = new Data();
        data.write(() -> {
            data.introduce();
            if (isSymmetric()) {
                work.sheet().add("statics.symmetry");
                new SupportReactionSteps(work)
                        .shareEqually((isUniform() ? data.times(data.size, data.span) : data.size).over(Expr.whole(2)));
            } else {
                work.sheet().add("statics.lever", work.point(work.beam().length()), work.point(Real.ZERO));
                work.reaction(
                        work.beam().restraints().get(0),
                        data.times(data.size, data.after).over(data.span));
                work.reaction(
                        work.beam().restraints().get(1),
                        data.times(data.size, data.before).over(data.span));
            }
        });
        if (work.notation().conventions().russianNotation()) {
            work.sayNoThrust();
        }
    }

    /** Says where the moment is largest, and hands its formula to a writer. */
    void largestMoment(Consumer<Expr> writer) {
        Data data = new Data();
        work.sheet().say(isUniform() ? "sections.at-midspan" : "sections.under-force");
        data.write(() -> writer.accept(
                isUniform()
                        ? data.times(data.size, data.span.pow(2)).over(Expr.whole(8))
                        : isSymmetric()
                                ? data.times(data.size, data.span).over(Expr.whole(4))
                                : data.times(data.times(data.size, data.before), data.after)
                                        .over(data.span)));
    }

    /** The load and the lengths: in the author's letters, or in the table's where the author wrote numbers. */
    private final class Data {
        private final Map<Letter, Real> named = new LinkedHashMap<>();
        private final boolean russian = work.notation().conventions().russianNotation();
        private final Expr size = isUniform()
                ? name(work.size(load).negate(), Dimension.INTENSITY, russian ? "q" : "w")
                : name(work.size(load).negate(), Dimension.FORCE, russian ? "F" : "P");
        private final Expr span =
                name(work.length(Real.ZERO, work.beam().length()), Dimension.LENGTH, russian ? "l" : "L");
        private final Expr before = isSymmetric() ? span : name(work.length(Real.ZERO, peak()), Dimension.LENGTH, "a");
        private final Expr after =
                isSymmetric() ? span : name(work.length(peak(), work.beam().length()), Dimension.LENGTH, "b");

        /** A lone letter is written as a symbol; a number gets the table's letter if that is free. */
        private Expr name(Expr stated, Dimension dimension, String name) {
            Real value = stated.evaluate();
            if (!value.isNumber()) {
                return value.equals(value.letters().first().real())
                        ? Expr.symbol(value.letters().first())
                        : stated;
            }
            Letter letter = work.notation().letter(name, dimension);
            if (!letter.name().equals(name) || work.sheet().has(letter)) {
                return stated;
            }
            named.put(letter, value);
            return Expr.symbol(letter);
        }

        Expr times(Expr first, Expr second) {
            return Stream.of(first, second).anyMatch(factor -> ExprTrees.contains(factor, Expr.Value.class::isInstance))
                    ? first.times(second)
                    : Expr.product(first, second);
        }

        void introduce() {
            if (!named.isEmpty()) {
                work.sheet()
                        .say(
                                "statics.table-letters",
                                named.entrySet().stream()
                                        .map(entry -> Chain.of(
                                                Expr.symbol(entry.getKey()),
                                                work.notation()
                                                        .stated(
                                                                new Stated(entry.getValue(), null),
                                                                Objects.requireNonNull(entry.getKey()
                                                                        .dimension()))))
                                        .toList());
            }
        }

        void write(Runnable writing) {
            work.sheet().where(named, () -> {
                writing.run();
                return named;
            });
        }
    }
}
