package beambook.kind.tie;

import beambook.algebra.Chain;
import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.algebra.Unit;
import beambook.draw.Figure;
import beambook.draw.Panel;
import beambook.explain.CheckedChain;
import beambook.explain.Notation;
import beambook.explain.Sheet;
import beambook.explain.SolverResults;
import beambook.problem.Answer;
import beambook.problem.AnswerNotation;
import beambook.problem.Find;
import beambook.problem.GivenLines;
import beambook.problem.Outcome;
import beambook.problem.Problem;
import beambook.problem.Query;
import beambook.problem.Solution;
import beambook.problem.design.AdoptedSize;
import beambook.problem.design.Comparison;
import beambook.problem.design.Design;
import beambook.problem.design.MeasuredLines;
import beambook.problem.design.VerdictSteps;
import beambook.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A solved tie, and its steps. */
record TieOutcome(Design design) implements Outcome {
    @Override
    public Problem problem() {
        return design.problem();
    }

    private TieTask tie() {
        return problem().task(TieTask.class);
    }

    @Override
    public Answer answer(Find find) {
        return find.query() instanceof TieQuery query ? new Answer(find, query.answer(tie())) : design.answer(find);
    }

    @Override
    public Solution explain(List<Answer> answers) {
        AnswerNotation reporting = new AnswerNotation(problem());
        Notation notation = reporting.notation().withNumbersForward();
        Map<Letter, Real> solved = new HashMap<>();
        answers.stream()
                .filter(answer -> !(answer.find().query() instanceof Query.Adopted))
                .forEach(answer -> solved.put(letter(answer.find().query(), notation), answer.value()));
        Sheet sheet = new Sheet(notation, SolverResults.of(solved), solved.keySet());
        List<Solution.Result> results = new ArrayList<>();
        for (Answer answer : answers) {
            Query query = answer.find().query();
            if (query instanceof Query.Adopted adopted) {
                results.add(adopt(sheet, reporting, answer.find(), adopted));
                continue;
            }
            String key = query instanceof TieQuery own ? "tie." + own.words() : "tie.limit";
            Letter letter = letter(query, notation);
            sheet.step(key);
            sheet.result(letter, query.dimension(), reporting.unit(query), value -> Text.EMPTY, formula(query));
            CheckedChain line = sheet.checked(Chain.of(Expr.symbol(letter), reporting.reported(answer)));
            results.add(new Solution.Result(answer.find(), sheet.text(key), line, Text.EMPTY));
        }
        String description = sheet.text("tie.figure").plain();
        Panel panel = new TiePanel(description, Chain.of(notation.tidy(Expr.of(tie().force()))));
        return new Solution(
                List.of(new Figure(Text.EMPTY, description, List.of(panel))),
                GivenLines.values(sheet),
                results.stream().map(Solution.Result::what).toList(),
                sheet.finish(),
                List.of(),
                Text.EMPTY,
                List.of(),
                results,
                List.of());
    }

    private static Letter letter(Query query, Notation notation) {
        return query instanceof TieQuery own
                ? own.letter(notation)
                : notation.letter(query.sought().orElseThrow().name() + "_lim", query.dimension());
    }

    /** The page's own way to an answer, which the sheet holds against the solver's. */
    private Expr formula(Query query) {
        Expr force = Expr.of(tie().force());
        Expr area = Expr.of(tie().area());
        if (query instanceof Query.Limit limit) {
            Expr allowable = Expr.of(tie().allowable());
            return limit.largest() ? allowable.times(area) : force.over(allowable);
        }
        return query == TieQuery.STRESS
                ? force.over(area)
                : force.times(Expr.of(tie().length()))
                        .over(Expr.of(tie().modulus()).times(area));
    }

    /** Rounds the required area up, and checks the stress in it. */
    private Solution.Result adopt(Sheet sheet, AnswerNotation reporting, Find find, Query.Adopted query) {
        Notation notation = sheet.notation();
        Real least = notation.known()
                .withNumbers(sheet.resolve(letter(query.required(), notation).real()));
        Real size = AdoptedSize.write(sheet, reporting, query, least);
        MeasuredLines lines = new MeasuredLines(
                sheet, notation.units(), dimension -> Optional.of(notation.unit(dimension)), query.sought());
        new VerdictSteps(sheet, lines, Text.EMPTY, checks -> checks)
                .compare(List.of(new Comparison(
                        Text.EMPTY,
                        notation.letter("σ_max"),
                        tie().force().over(size),
                        notation.letter("σ_allow"),
                        tie().allowable(),
                        Dimension.STRESS,
                        Optional.of(Unit.MEGAPASCAL))));
        return new Solution.Result(
                find,
                AdoptedSize.describe(notation, query),
                AdoptedSize.line(sheet, reporting, query, size),
                Text.EMPTY);
    }
}
