package beambook.kind.beam.task;

import beambook.algebra.Assumptions;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.kind.beam.model.Beam;
import beambook.kind.beam.model.Restraint;
import beambook.kind.beam.model.Support;
import beambook.problem.Find;
import beambook.problem.Problem;
import beambook.problem.Query;
import java.util.HashMap;
import java.util.Map;

/** Puts the given numbers into a beam before it is solved, where its formulas in letters would fill pages. */
public final class NumbersFirst {
    private NumbersFirst() {}

    /** The problem with numbers in its beam and its finds. A letter whose limit is still sought stays. */
    public static Problem beforeDesign(Problem problem) {
        Map<Letter, Real> values = new HashMap<>(problem.known().given());
        for (Find find : problem.finds()) {
            if (find.query() instanceof Query.Limit sought) {
                values.remove(sought.letter());
            }
        }
        return with(problem, values);
    }

    /** The same once the design has given its letter a value. */
    public static Problem afterTrial(Problem problem) {
        return with(problem, problem.known().given());
    }

    private static Problem with(Problem problem, Map<Letter, Real> values) {
        BeamTask task = problem.task(BeamTask.class);
        Beam beam = task.beam().map(value -> value.substitute(values));
        return problem.withTask(task.with(beam, task.rigidities()))
                .withFinds(problem.finds().stream()
                        .map(find -> onBeam(find, beam, problem.known()))
                        .toList());
    }

    /** The same find with its position as the beam has it, in numbers. */
    public static Find onBeam(Find find, Beam beam, Assumptions known) {
        Query query = find.query();
        if (query instanceof BeamQuery.ValueAt value && !beam.axis().contains(value.at())) {
            Real at = beam.axis().positions().stream()
                    .filter(point -> isSame(point, value.at(), known))
                    .findFirst()
                    .orElseGet(() -> known.withNumbers(value.at()));
            query = new BeamQuery.ValueAt(value.response(), at, value.side());
        } else if (query instanceof BeamQuery.Reaction reaction
                && !beam.restraints().contains(reaction.restraint())) {
            Support support = beam.supports().stream()
                    .filter(own -> isSame(own.at(), reaction.restraint().at(), known))
                    .findFirst()
                    .orElseThrow();
            query = new BeamQuery.Reaction(
                    new Restraint(support, reaction.restraint().held()));
        }
        return new Find(find.text(), query, find.location());
    }

    private static boolean isSame(Real first, Real second, Assumptions known) {
        return known.withNumbers(first).equals(known.withNumbers(second));
    }
}
