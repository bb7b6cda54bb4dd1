package beambook.kind.beam.task;

import beambook.algebra.Assumptions;
import beambook.algebra.Piecewise;
import beambook.algebra.Polynomial;
import beambook.algebra.PolynomialRoots;
import beambook.algebra.Real;
import beambook.algebra.Undecided;
import beambook.kind.beam.model.Beam;
import beambook.kind.beam.model.BeamAxis;
import beambook.kind.beam.model.BeamPoint;
import beambook.kind.beam.model.BeamSolver;
import beambook.kind.beam.model.StiffnessSegment;
import beambook.kind.section.model.BendingSense;
import beambook.problem.Find;
import beambook.problem.Problem;
import beambook.statement.InputException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A beam whose section is stiffer in sagging than in hogging, as the stepped beam that it is: with a step wherever the
 * bending moment changes sign. On an indeterminate beam those places move with the answer, so they are found by
 * iteration. The moment is zero at each, so moving one changes little, and each round doubles the correct digits.
 *
 * @param problem the problem with that stepped beam; the stated one if the beam is not such a beam
 * @param hint null if the beam is not such a beam
 */
public record BimodularBeam(Problem problem, @Nullable InflectionHint hint) {

    /** Where the solver's moment changes sign. A page that takes these places must prove them by statics. */
    public record InflectionHint(List<Real> places) {}

    private static final int MOST_ROUNDS = 40;
    private static final double SETTLED = 1e-24;
    private static final String NAMES = "KLNPSTUWYZ";

    public static BimodularBeam settle(Problem stated) {
        BeamTask task = stated.task(BeamTask.class);
        if (SectionReach.of(task, stated.known()).stream().noneMatch(SectionReach::hasTwoStiffnesses)) {
            return new BimodularBeam(stated, null);
        }
        // A point that is known only as a number cannot stand among points in letters that have values.
        Assumptions known = stated.known();
        BeamTask whole = task.with(task.beam().map(known::withNumbers), task.rigidities());

        BeamTask current = whole;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            List<Real> zeros = new ArrayList<>();
            Piecewise moment = onAxis(
                    BeamSolver.solve(current.beam()).moment(), whole.beam().axis());
            BeamTask next = split(whole, moment, stated, zeros);
            boolean settled = whole.beam().indeterminacy() == 0 || isSame(current.beam(), next.beam());
            current = next;
            if (settled) {
                Beam beam = current.beam();
                List<Find> finds = stated.finds().stream()
                        .map(find -> NumbersFirst.onBeam(find, beam, known))
                        .toList();
                return new BimodularBeam(
                        stated.withTask(current).withFinds(finds), new InflectionHint(List.copyOf(zeros)));
            }
        }
        throw new InputException(
                stated.location(),
                "the places where this bimodular beam changes from sagging to hogging do not settle",
                "its two stiffnesses are too far apart for iteration; state the beam by segments with their own `EI`");
    }

    /** A step does not change the moment's formula, so the steps of the last round can be left out. */
    private static Piecewise onAxis(Piecewise moment, BeamAxis axis) {
        return new Piecewise(
                axis.positions(),
                IntStream.range(0, axis.last())
                        .mapToObj(piece -> moment.piece(moment.points().indexOf(axis.position(piece))))
                        .toList());
    }

    /** How a piece is bent, if its moment keeps one sign. */
    public static BendingSense sense(Piecewise moment, int piece, Assumptions known) {
        return sense(
                moment.piece(piece), moment.points().get(piece), moment.points().get(piece + 1), known);
    }

    private static BendingSense sense(Polynomial moment, Real from, Real to, Assumptions known) {
        // The integral has the sign of the moment, also where that touches zero.
        return BendingSense.of(moment.integral(from, Real.ZERO).at(to), known);
    }

    /** Adds the places of the new steps to {@code zeros}. */
    private static BeamTask split(BeamTask task, Piecewise moment, Problem problem, List<Real> zeros) {
        Assumptions known = problem.known();
        Beam beam = task.beam();
        List<SectionReach> reaches = SectionReach.of(task, known);
        List<BeamPoint> points = new ArrayList<>();
        List<StiffnessSegment> segments = new ArrayList<>();
        List<StatedRigidity> rigidities = new ArrayList<>();
        for (int piece = 0; piece < beam.axis().last(); piece++) {
            int index = piece;
            points.add(beam.axis().points().get(piece));
            Optional<SectionReach> reach = reaches.stream()
                    .filter(each -> each.pieces().contains(index) && each.hasTwoStiffnesses())
                    .findFirst();
            List<Real> ends = new ArrayList<>(
                    List.of(beam.axis().position(piece), beam.axis().position(piece + 1)));
            if (reach.isPresent()) {
                ends.addAll(
                        1,
                        PolynomialRoots.between(moment.piece(piece), ends.get(0), ends.get(1), known).stream()
                                .map(root -> root.hasRadical() || beam.indeterminacy() > 0 ? root.approximated() : root)
                                .toList());
            }
            StatedRigidity rigidity = task.rigidityOn(piece);
            for (int i = 1; i < ends.size(); i++) {
                Real from = ends.get(i - 1);
                Real to = ends.get(i);
                Real stiffness = reach.map(own -> own.solved().stiffness(sense(moment.piece(index), from, to, known)))
                        .map(value -> value.hasRadical() ? value.approximated() : value)
                        .orElse(beam.stiffness(piece));
                int last = segments.size() - 1;
                if (last >= 0
                        && segments.get(last).stiffness().equals(stiffness)
                        && rigidities.get(last).equals(rigidity)) {
                    segments.set(last, new StiffnessSegment(segments.get(last).from(), to, stiffness));
                } else {
                    segments.add(new StiffnessSegment(from, to, stiffness));
                    rigidities.add(rigidity);
                    if (i > 1) {
                        points.add(new BeamPoint(from, name(problem, zeros.size())));
                        zeros.add(from);
                    }
                }
            }
        }
        points.add(beam.axis().points().get(beam.axis().last()));

        return task.with(beam.withAxis(new BeamAxis(points)).withSegments(segments), rigidities);
    }

    private static String name(Problem problem, int number) {
        Set<String> taken = new HashSet<>();
        problem.task(BeamTask.class).beam().axis().points().forEach(point -> taken.add(point.name()));
        problem.letters().dimensions().keySet().forEach(letter -> taken.add(letter.name()));
        return Stream.iterate(0, i -> i + 1)
                .map(i -> NAMES.charAt(i % NAMES.length())
                        + (i < NAMES.length() ? "" : String.valueOf(i / NAMES.length())))
                .filter(name -> !taken.contains(name))
                .skip(number)
                .findFirst()
                .orElseThrow();
    }

    private static boolean isSame(Beam before, Beam after) {
        if (before.segments().size() != after.segments().size()) {
            return false;
        }
        for (int i = 0; i < before.segments().size(); i++) {
            StiffnessSegment old = before.segments().get(i);
            StiffnessSegment now = after.segments().get(i);
            Real shift = now.to().minus(old.to()).over(after.length());
            if (!shift.isNumber()) {
                throw new Undecided(null);
            }
            if (Math.abs(shift.toDouble()) > SETTLED || !old.stiffness().agrees(now.stiffness())) {
                return false;
            }
        }
        return true;
    }
}
