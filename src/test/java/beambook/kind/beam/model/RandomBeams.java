package beambook.kind.beam.model;

import beambook.algebra.Letter;
import beambook.algebra.Real;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SortedSet;
import java.util.TreeSet;

/** Seeded beams of every kind: overhangs, all five supports, springs, settlement, hinges, steps and every load. */
public final class RandomBeams {
    public static final Letter A = Letter.of("a");
    public static final Letter Q = Letter.of("q");

    /** The values that turn {@link #inLetters} into {@link #inNumbers}, in kN and m. */
    public static final Map<Letter, Real> VALUES =
            Map.of(A, Real.of(3, 4), Q, Real.of(5), Letter.E, Real.of(200_000_000), Letter.I, Real.of(37, 1_000_000));

    private static final Real STIFFNESS = Letter.E.real().times(Letter.I.real());

    private final Random random;
    private final int length;
    private final boolean plain;
    private final SortedSet<Integer> used = new TreeSet<>();

    private RandomBeams(Random random) {
        this.random = random;
        this.length = 4 + random.nextInt(7);
        this.plain = random.nextBoolean();
    }

    /** A beam in the letters a, q, E and I. */
    public static Beam inLetters(long seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        while (true) {
            Beam beam = new RandomBeams(random).draw();
            if (Mechanism.of(beam).isEmpty() && beam.indeterminacy() <= 3) {
                return beam;
            }
        }
    }

    public static Beam inNumbers(long seed) {
        return inLetters(seed).map(value -> value.substitute(VALUES));
    }

    private Beam draw() {
        at(0);
        at(length);
        List<Real> hinges = places(random.nextInt(4) == 0 ? 1 + random.nextInt(2) : 0, 1).stream()
                .map(this::at)
                .toList();
        List<Support> supports = places(1 + hinges.size() + random.nextInt(3), 0).stream()
                .map(place -> support(at(place), hinges.contains(at(place))))
                .toList();
        List<StiffnessSegment> segments = new ArrayList<>();
        SortedSet<Integer> ends = places(random.nextInt(3) == 0 ? 1 + random.nextInt(2) : 0, 1);
        ends.add(length);
        Real from = Real.ZERO;
        for (int end : ends) {
            segments.add(
                    new StiffnessSegment(from, at(end), STIFFNESS.times(ends.size() == 1 ? 1 : 1 + random.nextInt(4))));
            from = at(end);
        }
        List<Load> loads = new ArrayList<>();
        for (int count = 1 + random.nextInt(4); count > 0; count--) {
            loads.add(load(hinges));
        }
        at(random.nextInt(length));
        List<BeamPoint> points = new ArrayList<>();
        for (int place : List.copyOf(used)) {
            points.add(new BeamPoint(at(place), "ABCDGHJKLNP".substring(points.size(), points.size() + 1)));
        }
        return new Beam(new BeamAxis(points), segments, supports, hinges, loads);
    }

    private Real at(int place) {
        used.add(place);
        return A.real().times(place);
    }

    /** Distinct places in order; with no margin, the ends come up often. */
    private SortedSet<Integer> places(int count, int margin) {
        SortedSet<Integer> places = new TreeSet<>();
        while (places.size() < count) {
            boolean end = margin == 0 && random.nextInt(3) == 0;
            places.add(end ? length * random.nextInt(2) : margin + random.nextInt(length + 1 - 2 * margin));
        }
        return places;
    }

    private Support support(Real at, boolean onHinge) {
        Support.Type type = Support.Type.values()[random.nextInt(plain ? 3 : 5)];
        if (onHinge && (type == Support.Type.FIXED || type == Support.Type.GUIDED)) {
            type = Support.Type.ROLLER;
        }
        boolean clamped = type == Support.Type.FIXED || type == Support.Type.GUIDED;
        boolean settles = !plain && type != Support.Type.GUIDED && random.nextInt(4) == 0;
        boolean rotationalSpring = !plain && !clamped && !onHinge && random.nextInt(5) == 0;
        return new Support(
                at,
                type,
                settles ? size(4).over(STIFFNESS) : Real.ZERO,
                type == Support.Type.SPRING ? STIFFNESS.over(A.real().pow(3)).times(1 + random.nextInt(3)) : null,
                rotationalSpring ? STIFFNESS.over(A.real()).times(1 + random.nextInt(3)) : null);
    }

    private Load load(List<Real> hinges) {
        int kind = random.nextInt(7);
        if (kind < 4) {
            Real at = at(places(1, 0).first());
            return kind == 3 && !hinges.contains(at) ? new Load.Couple(at, size(2)) : new Load.Force(at, size(1));
        }
        SortedSet<Integer> ends = places(2, 0);
        Real start = size(0);
        Real end = kind < 6 ? start : random.nextBoolean() ? size(0) : Real.ZERO;
        boolean flip = random.nextBoolean();
        return new Load.Distributed(at(ends.first()), at(ends.last()), flip ? end : start, flip ? start : end);
    }

    /** A few times q·a to the given power, more often negative, which is down. */
    private Real size(int power) {
        return Q.real().times(A.real().pow(power)).times((1 + random.nextInt(4)) * (random.nextInt(4) == 0 ? 1L : -1L));
    }
}
