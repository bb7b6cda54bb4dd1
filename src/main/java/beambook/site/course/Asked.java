package beambook.site.course;

import beambook.algebra.Chain;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Lists;
import beambook.beam.Axis;
import beambook.beam.Restraint;
import beambook.explain.AnswerNotation;
import beambook.explain.step.Notation;
import beambook.explain.working.Targets;
import beambook.kind.beam.notation.BeamNotation;
import beambook.problem.Answer;
import beambook.problem.Find;
import beambook.problem.Query;
import beambook.problem.Solution;
import beambook.problem.SolvedProblem;
import beambook.statement.Conventions;
import beambook.text.Text;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * One line of a problem's answer.
 *
 * @param required false for what the solution adds of its own accord, such as a utilisation, which is not marked
 */
public record Asked(Solution.Result result, Answer answer, Amount amount, boolean required) {
    /** How far off, as a share of the answer, a student's number may be. */
    private static final double TOLERANCE = 0.01;

    /** A number printed to this many figures is always within the tolerance. */
    private static final int AMPLE_DIGITS = 3;

    static final int FULL_DIGITS = 15;

    /** The lines of a solution's answer. A beam with no finds asks for its reactions. */
    public static List<Asked> of(SolvedProblem solved, Solution solution) {
        List<Solution.Result> results = solution.results().isEmpty()
                ? Lists.map(solved.answersOrReactions(), answer -> reaction(solved, answer))
                : solution.results();
        List<String> finds = Lists.map(solved.problem().finds(), Find::text);
        return Lists.map(results, result -> {
            Answer answer = Lists.first(solved.answers(), known -> known.find().equals(result.find()))
                    .orElseGet(() -> solved.answer(result.find()));
            return new Asked(
                    result,
                    answer,
                    Amount.of(
                            result.chain().last(),
                            answer.value(),
                            answer.find().query().dimension(),
                            solved.problem()),
                    finds.isEmpty()
                            ? !(result.find().query() instanceof Query.Verdict)
                            : finds.contains(result.find().text()));
        });
    }

    private static Solution.Result reaction(SolvedProblem solved, Answer answer) {
        Notation notation = AnswerNotation.of(solved.problem());
        Axis axis = Objects.requireNonNull(solved.beam()).beam().axis();
        Restraint restraint = ((Query.Reaction) answer.find().query()).restraint();
        Expr letter = Expr.symbol(new BeamNotation(notation).reaction(restraint, axis));
        return new Solution.Result(
                answer.find(),
                notation.text(
                        restraint.isCouple() ? "answer.reaction-moment" : "answer.reaction",
                        Letter.working(axis.name(restraint.at()))),
                Chain.of(letter, new AnswerNotation(solved.problem(), notation).reported(answer)),
                Text.EMPTY);
    }

    public Query query() {
        return answer.find().query();
    }

    /** The letter that stands for it, unless its answer is in words. */
    public Optional<Expr> letter() {
        return words().isPresent() || result.chain().links().isEmpty()
                ? Optional.empty()
                : Optional.of(result.chain().first());
    }

    /** An answer that is no quantity: a profile's name, or the verdict of a check. */
    public Optional<Text> words() {
        return query() instanceof Query.Verdict
                ? Optional.of(result.direction())
                : answer.label().map(name -> new Text("", List.of(new Text.Words(name))));
    }

    public boolean isNumber() {
        return amount.si() != null && Double.isFinite(amount.si().toDouble()) && words().isEmpty();
    }

    /** A share of the answer: one per cent, or more where the book itself prints it to fewer figures than that. */
    public double tolerance(int digits) {
        if (digits >= AMPLE_DIGITS) {
            return TOLERANCE;
        }
        BigDecimal exact = amount.in(amount.unit(), FULL_DIGITS);
        BigDecimal printed = amount.in(amount.unit(), digits);
        return exact == null || printed == null || exact.signum() == 0
                ? TOLERANCE
                : Math.max(TOLERANCE, 1.001 * Math.abs(printed.doubleValue() / exact.doubleValue() - 1));
    }

    /** The key of the words that say which way is positive; empty if the answer has no direction. */
    public Optional<String> signRule(Conventions book) {
        if (query() instanceof Query.Reaction reaction) {
            return Optional.of(reaction.restraint().isCouple() ? "teaching.sign.counterclockwise" : "teaching.sign.up");
        }
        if (query() instanceof Query.PositionOfLargest) {
            return Optional.of("teaching.sign.from-left");
        }
        return Targets.response(query()).map(response -> switch (response) {
            case DEFLECTION -> book.deflectionDown() ? "teaching.sign.down" : "teaching.sign.up";
            case SLOPE -> book.deflectionDown() ? "teaching.sign.clockwise" : "teaching.sign.counterclockwise";
            case MOMENT -> "teaching.sign.sagging";
            case SHEAR -> book.axesSigns() ? "teaching.sign.turns-back" : "teaching.sign.turns";
        });
    }
}
