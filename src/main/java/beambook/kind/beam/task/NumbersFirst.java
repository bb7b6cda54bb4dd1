package beambook.kind.beam.task;

import beambook.algebra.Assumptions;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.kind.beam.model.Beam;
import beambook.kind.beam.model.Load;
import beambook.kind.beam.model.Restraint;
import beambook.kind.beam.model.StiffnessSegment;
import beambook.kind.beam.model.Support;
import beambook.problem.CostlyLetters;
import beambook.problem.Find;
import beambook.problem.Problem;
import beambook.problem.Query;
import beambook.problem.design.LetterLimit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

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

    /** The same with every letter that has a value, also one that the design has given it. */
    public static Problem throughout(Problem problem) {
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
        } else if (query instanceof BeamQuery.CurvatureRadius radius) {
            Find moment = onBeam(new Find(find.text(), radius.moment(), find.location()), beam, known);
            query = new BeamQuery.CurvatureRadius((BeamQuery.ValueAt) moment.query());
        } else if (query instanceof BeamQuery.CurveOn curve) {
            UnaryOperator<Real> point = at -> beam.axis().positions().stream()
                    .filter(own -> isSame(own, at, known))
                    .findFirst()
                    .orElseThrow();
            query = new BeamQuery.CurveOn(point.apply(curve.from()), point.apply(curve.to()));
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

    /** Whether the steps carry the given numbers forward. They keep the letters only for short textbook formulas. */
    public static boolean goForward(BeamDesign design) {
        Assumptions known = design.problem().known();
        Beam beam = design.task().beam();
        LetterLimit limit = design.choice().limit();
        boolean soughtIsGiven = limit != null
                && !limit.byTrial()
                && known.given().containsKey(limit.query().letter());
        return !known.given().isEmpty()
                && !soughtIsGiven
                && beam.axis().positions().stream()
                        .allMatch(at -> known.withNumbers(at).isNumber())
                && !(design.task().sections().isEmpty() && hasOneTermResults(beam));
    }

    /** Whether one length, one load and one stiffness scale the whole beam, so that each result is a single term such as qL²/8. */
    private static boolean hasOneTermResults(Beam beam) {
        Real length = beam.length();
        List<Real> forces = beam.loads().stream()
                .flatMap(load -> load instanceof Load.Distributed spread
                        ? spread.sizes().stream().map(length::times)
                        : Stream.of(
                                load instanceof Load.Couple couple
                                        ? couple.value().over(length)
                                        : load.force()))
                .filter(force -> !force.isZero())
                .toList();
        return length.letters().size() == 1
                && beam.hasRigidSupports()
                && forces.stream()
                        .allMatch(force ->
                                force.mentions(letter -> !length.letters().contains(letter)))
                && Stream.of(
                                beam.axis().positions(),
                                forces,
                                beam.segments().stream()
                                        .map(StiffnessSegment::stiffness)
                                        .toList())
                        .allMatch(alike -> CostlyLetters.inRatios(alike).isEmpty());
    }
}
