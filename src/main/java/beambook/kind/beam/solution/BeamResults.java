package beambook.kind.beam.solution;

import static beambook.algebra.Expr.symbol;

import beambook.algebra.Chain;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.explain.CheckedChain;
import beambook.explain.Notation;
import beambook.explain.Sheet;
import beambook.kind.beam.model.Response;
import beambook.kind.beam.strength.BeamSectionSteps;
import beambook.kind.beam.strength.BeamStrengthSteps;
import beambook.kind.beam.task.BeamQuery;
import beambook.kind.beam.working.AskedValueSteps;
import beambook.kind.beam.working.BeamWork;
import beambook.kind.beam.working.ResultLetters;
import beambook.kind.beam.working.SurdRounding;
import beambook.kind.section.strength.SectionFindAnswers;
import beambook.kind.section.task.SectionQuery;
import beambook.problem.Answer;
import beambook.problem.AnswerNotation;
import beambook.problem.Query;
import beambook.problem.Solution;
import beambook.text.Text;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes what a beam problem asks for, and the lines of its answer. */
record BeamResults(BeamWork work, AnswerNotation reporting, BeamSectionSteps sections, BeamStrengthSteps strength) {
    /** The letter that marks a find's result on the beam's sheet; none for a section's property or a profile. */
    static Optional<Letter> letter(ResultLetters names, Query query) {
        if (SectionFindAnswers.isAnsweredHere(query) || query instanceof SectionQuery.LightestProfile) {
            return Optional.empty();
        }
        return Optional.of(
                BeamStrengthSteps.covers(query) ? BeamStrengthSteps.letter(names.notation(), query) : names.of(query));
    }

    List<Text> wanted(List<Query> queries, boolean diagrams) {
        if (queries.isEmpty()) {
            return List.of(work.notation()
                    .text(work.beam().supports().isEmpty() ? "answer.diagrams" : "answer.reactions-and-diagrams"));
        }
        return Stream.concat(
                        diagrams ? Stream.of(work.notation().text("answer.diagrams")) : Stream.empty(),
                        queries.stream().map(this::wanted).distinct())
                .toList();
    }

    private Text wanted(Query query) {
        if (query.isFunction()) {
            return AskedValueSteps.describe(work, query);
        }
        if (BeamStrengthSteps.covers(query)) {
            return strength.wanted(query);
        }
        return SectionFindAnswers.isAnsweredHere(query)
                ? work.notation()
                        .text(
                                "answer.wanted",
                                sections.describe(query),
                                sections.sole().letter(query))
                : work.notation()
                        .text(
                                "answer.wanted",
                                describe(query),
                                size(query).orElse(work.names().of(query)));
    }

    /** The query is the answer's, as it reads on the beam that was worked. */
    Stream<Solution.Result> results(Answer answer, Query query) {
        if (!(query instanceof BeamQuery.CurveOn curve)) {
            return Stream.of(result(answer, query));
        }
        // A line in brackets starts with the first segment and serves them all.
        return work.shown().curve().stream()
                .filter(line -> line.stretch().from().equals(curve.from()))
                .map(line -> new Solution.Result(
                        answer.find(),
                        line.stretch().length().equals(work.beam().length())
                                ? AskedValueSteps.describe(work, query)
                                : work.notation()
                                        .text(
                                                "curve.equation-on",
                                                line.stretch().label(work.axis())),
                        work.sheet().checked(line.chain()),
                        line.note()));
    }

    private Solution.Result result(Answer answer, Query query) {
        Sheet sheet = work.sheet();
        if (BeamStrengthSteps.covers(query)) {
            return strength.result(answer);
        }
        if (SectionFindAnswers.isAnsweredHere(query)) {
            return sections.result(answer);
        }
        Notation notation = work.notation();
        Letter letter = work.names().of(query);
        Real value = sheet.resolve(letter.real());
        Chain chain = sheet.inNumbers(
                Chain.of(symbol(letter), Expr.of(value)), query.dimension(), reporting.unit(query), false);
        Optional<Expr> rounded = new SurdRounding(notation).of(value);
        if (rounded.isPresent()) {
            Chain decimal = Chain.of(symbol(letter), rounded.get());
            chain = notation.known().withNumbers(value).equals(value) && !value.isNumber()
                    ? decimal
                    : decimal.then(Chain.Relation.WITH_NUMBERS, chain.last());
        }
        if (notation.style().decimal()
                && !value.mentions(reporting.problem().letters().given()::containsKey)) {
            chain = Chain.of(symbol(letter)).then(Chain.Relation.WITH_NUMBERS, chain.last());
        }
        return strength.atDesign(
                new Solution.Result(
                        answer.find(),
                        describe(query),
                        sheet.checked(chain),
                        direction(query, value),
                        sizeLine(query, chain)),
                letter);
    }

    /** The letter of a largest value's size, if the steps have given that in the value's place. */
    private Optional<Letter> size(Query query) {
        return query instanceof BeamQuery.Largest largest
                ? Optional.of(work.beamNotation().largestSize(largest.response()))
                        .filter(work.sheet()::has)
                : Optional.empty();
    }

    private @Nullable CheckedChain sizeLine(Query query, Chain signed) {
        Sheet sheet = work.sheet();
        return size(query)
                .map(letter -> {
                    Chain chain = sheet.inNumbers(
                            Chain.of(symbol(letter), Expr.of(sheet.resolve(letter.real()))),
                            query.dimension(),
                            reporting.unit(query),
                            false);
                    return sheet.checked(
                            signed.links().size() > 1
                                    ? chain
                                    : Chain.of(symbol(letter))
                                            .then(signed.links().get(0).relation(), chain.last()));
                })
                .orElse(null);
    }

    private Text describe(Query query) {
        if (query instanceof BeamQuery.LargestOfSign signed) {
            return work.notation().text(signed.sign() > 0 ? "answer.sagging" : "answer.hogging");
        }
        return query instanceof BeamQuery.PositionOfSignChange change
                ? work.notation().text(change.response() == Response.SHEAR ? "answer.zero-shear" : "answer.inflection")
                : AskedValueSteps.describe(work, query);
    }

    private Text direction(Query query, Real value) {
        if (query instanceof BeamQuery.CurvatureRadius) {
            return Text.EMPTY;
        }
        if (query instanceof BeamQuery.Reaction reaction) {
            return work.directions().of(reaction.restraint(), value);
        }
        return query instanceof BeamQuery.PositionOfLargest || query instanceof BeamQuery.PositionOfSignChange
                ? work.notation().text("answer.from", work.point(Real.ZERO))
                : work.directions().of(((BeamQuery) query).subject().orElseThrow(), value);
    }
}
