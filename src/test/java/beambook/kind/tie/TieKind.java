package beambook.kind.tie;

import beambook.algebra.Dimension;
import beambook.algebra.Real;
import beambook.problem.FindReader;
import beambook.problem.Kind;
import beambook.problem.Outcome;
import beambook.problem.Problem;
import beambook.problem.Statement;
import beambook.problem.StatementReader;
import beambook.problem.design.Design;
import beambook.problem.design.LimitFinds;
import beambook.read.quantity.QuantityReader;
import beambook.read.yaml.KeywordSet;
import beambook.read.yaml.Yaml;
import beambook.read.yaml.YamlFields;
import beambook.statement.Letters;
import java.util.List;
import java.util.function.BiFunction;

/** A bar pulled at one end: the smallest kind that is whole. Only {@link TieKindTest} registers it. */
public final class TieKind implements Kind {
    private static final KeywordSet<String> KEYS =
            KeywordSet.keys("the tie", "length", "area", "E", "force", "allowable");

    @Override
    public List<String> keys() {
        return List.of("tie");
    }

    @Override
    public Statement read(StatementReader reader) {
        Yaml tie = reader.own("indent its `length`, `area`, `E`, `force` and `allowable` under it");
        YamlFields fields = tie.fields(KEYS, reader.faults());
        QuantityReader quantities =
                reader.quantities(letters -> letters.chooseUnits(fields.get("length"), List.of(tie)));
        BiFunction<String, Dimension, Real> size = (key, dimension) -> quantities
                .readPositive(fields.require(key, "the tie", key + ": …"), dimension, "the " + key)
                .value();
        TieTask task = new TieTask(
                size.apply("length", Dimension.LENGTH),
                size.apply("area", Dimension.AREA),
                size.apply("E", Dimension.STRESS),
                size.apply("force", Dimension.FORCE),
                size.apply("allowable", Dimension.STRESS));
        Letters letters = quantities.finish(reader.faults());
        FindReader finds = new FindReader(List.of(TieQuery.GRAMMAR, new LimitFinds(quantities.alphabet(), letters)));
        return reader.statement(task, letters, finds, reader.finds(reader.asked(), finds));
    }

    @Override
    public Outcome solve(Problem problem) {
        return new TieOutcome(Design.of(problem));
    }
}
