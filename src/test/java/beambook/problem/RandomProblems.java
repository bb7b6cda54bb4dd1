package beambook.problem;

import beambook.algebra.Assumptions;
import beambook.algebra.Chain;
import beambook.algebra.Dimension;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.algebra.Unit;
import beambook.algebra.UnitSystem;
import beambook.explain.Block;
import beambook.explain.Step;
import beambook.kind.beam.BeamKind;
import beambook.kind.beam.model.Beam;
import beambook.kind.beam.model.RandomBeams;
import beambook.kind.beam.task.BeamTask;
import beambook.kind.beam.task.StatedRigidity;
import beambook.statement.Letters;
import beambook.statement.Location;
import beambook.statement.Settings;
import beambook.statement.Stated;
import beambook.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** Makes problems from beams without going through a file, and shows solutions as plain text. */
public final class RandomProblems {
    static final Location NOWHERE = new Location("test.md", 1, 1);

    private RandomProblems() {}

    public static SolvedProblem solved(
            Beam beam, Settings settings, Map<Letter, Real> given, MethodChoice methods, List<Query> queries) {
        boolean units = !given.isEmpty() || beam.length().isNumber();
        Map<Letter, Dimension> dimensions = beam.length().isNumber()
                ? Map.of()
                : Map.of(
                        RandomBeams.A,
                        Dimension.LENGTH,
                        RandomBeams.Q,
                        Dimension.INTENSITY,
                        Letter.E,
                        Dimension.STRESS,
                        Letter.I,
                        Dimension.SECOND_MOMENT);
        Map<Letter, Stated> stated = new TreeMap<>();
        given.forEach((letter, value) -> stated.put(letter, new Stated(value, null)));
        List<StatedRigidity> rigidities = beam.segments().stream()
                .<StatedRigidity>map(part -> new StatedRigidity.Whole(new Stated(part.stiffness(), null)))
                .toList();
        return SolvedProblem.of(new Problem(
                NOWHERE,
                settings,
                units ? new UnitSystem(Unit.KILONEWTON, Unit.METRE, true) : UnitSystem.UNITLESS,
                new Letters(Assumptions.given(given), dimensions, stated),
                new BeamKind(),
                new BeamTask(beam, rigidities, methods),
                queries.stream()
                        .map(query -> new Find(query.toString(), query, NOWHERE))
                        .toList()));
    }

    public static List<Step> steps(Solution solution) {
        return Stream.of(
                        solution.opening().stream(),
                        solution.methods().stream().flatMap(way -> way.steps().stream()),
                        solution.closing().stream())
                .flatMap(Function.identity())
                .toList();
    }

    /** Every chain of a solution: displayed, in a sentence, in a table or among the answers. */
    public static List<Chain> chains(Solution solution) {
        List<Chain> chains = new ArrayList<>(
                solution.results().stream().map(Solution.Result::chain).toList());
        List<Text> texts = new ArrayList<>(solution.given());
        for (Step step : steps(solution)) {
            for (Block block : step.blocks()) {
                if (block instanceof Block.Equation equation) {
                    chains.add(equation.chain());
                } else if (block instanceof Block.Paragraph paragraph) {
                    texts.add(paragraph.text());
                } else if (block instanceof Block.Table table) {
                    table.rows().forEach(texts::addAll);
                }
            }
        }
        texts.stream().flatMap(text -> text.spans().stream()).forEach(span -> {
            if (span instanceof Text.Inline inline) {
                chains.add(inline.chain());
            }
        });
        return chains;
    }
}
