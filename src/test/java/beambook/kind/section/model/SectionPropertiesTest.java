package beambook.kind.section.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import beambook.algebra.Assumptions;
import beambook.algebra.Real;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Laws that hold for every section, tried on seeded random ones. */
class SectionPropertiesTest {
    private static final Assumptions NONE = Assumptions.NONE;
    private static final Material PLAIN = Material.of(Real.ONE, Real.ONE);

    /** A symmetric stack of trapezoids, perhaps with a bore, and its width at each level. */
    private record Stack(Section section, Strips strips) {
        static Stack of(Random random, Material material) {
            List<SectionPart> parts = new ArrayList<>();
            List<int[]> layers = new ArrayList<>();
            int level = 0;
            for (int i = 0, count = 1 + random.nextInt(3); i < count; i++) {
                int height = 8 + random.nextInt(12);
                int lower = 4 + random.nextInt(20);
                int upper = random.nextBoolean() ? lower : 4 + random.nextInt(20);
                layers.add(new int[] {level, height, lower, upper});
                List<SectionVector> corners = List.of(
                        at(-lower, level), at(lower, level), at(upper, level + height), at(-upper, level + height));
                parts.add(new SectionPart(new Shape.Polygon(corners), ShapePlacement.NONE, false, material));
                level += height;
            }
            int bore = random.nextBoolean() ? 3 : 0;
            int centre = 4 + random.nextInt(level - 7);
            if (bore > 0) {
                parts.add(SectionPart.at(
                                at(0, centre),
                                new Shape.Round(Real.of(2L * bore), Real.ZERO),
                                ShapePlacement.NONE,
                                material,
                                NONE)
                        .asHole());
            }
            DoubleUnaryOperator width = y -> {
                int[] layer = layers.stream()
                        .filter(one -> y < one[0] + one[1])
                        .findFirst()
                        .orElseThrow();
                return 2 * (layer[2] + (layer[3] - layer[2]) * (y - layer[0]) / layer[1])
                        - 2 * Math.sqrt(Math.max(0, bore * bore - (y - centre) * (y - centre)));
            };
            return new Stack(new Section(parts), new Strips(width, 0, level));
        }
    }

    private static SectionVector at(int x, int y) {
        return new SectionVector(Real.of(x), Real.of(y));
    }

    private static SolvedSection solved(SectionPart... parts) {
        return new SolvedSection(new Section(List.of(parts)), NONE);
    }

    private static void close(Real found, double expected, double percent) {
        assertThat(found.toDouble()).isCloseTo(expected, withinPercentage(percent));
    }

    private static Shape shape(Random random) {
        Real width = Real.of(20L + random.nextInt(40));
        Real height = Real.of(20L + random.nextInt(40));
        Real wall = Real.of(2L + random.nextInt(6));
        return List.of(
                        new Shape.Semicircle(width),
                        new Shape.Triangle(width, height, wall),
                        new Shape.Flanged(height, wall, width, wall, wall.times(2), Real.of(3)),
                        new Shape.Walled(
                                Shape.Walled.Kind.values()[random.nextInt(3)], height, width, wall, Real.of(4)))
                .get(random.nextInt(4));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void propertiesAgreeWithAStripIntegrator(int seed) {
        Stack stack = Stack.of(new Random(seed * 7919L), PLAIN);
        SolvedSection solved = new SolvedSection(stack.section, NONE);
        Strips strips = stack.strips;
        double centre = strips.integral(y -> y) / strips.integral(y -> 1);
        double ix = strips.integral(y -> (y - centre) * (y - centre));
        double halving = strips.balance(Math::signum);
        close(solved.properties().area(), strips.integral(y -> 1), 1e-3);
        close(solved.properties().centroid().y(), centre, 1e-3);
        close(solved.properties().ix(), ix, 1e-3);
        close(solved.modulus(true), ix / (strips.top() - centre), 1e-3);
        close(solved.plasticModulus(), strips.integral(y -> Math.abs(y - halving)), 1e-3);
        close(
                solved.peak(StressType.SHEAR, BendingSense.SAGGING).size(),
                strips.greatestShear(y -> y - centre) / ix,
                0.2);
    }

    @ParameterizedTest
    @ValueSource(ints = {11, 12, 13, 14, 15, 16, 17, 18})
    void bimodularStressesAddUpToNoForceAndToTheMoment(int seed) {
        Random random = new Random(seed * 7919L);
        Material material = Material.of(Real.of(1L + 2 * random.nextInt(5)), Real.of(2L + 2 * random.nextInt(5)));
        BendingSense sense = BendingSense.values()[seed % 2];
        Stack stack = Stack.of(random, material);
        SolvedSection solved = new SolvedSection(stack.section, NONE);
        double axis = solved.flexure(sense).axis().y().toDouble();
        double above = material.modulus(sense.stretches(true))
                .over(solved.stiffness(sense))
                .toDouble();
        double below = material.modulus(sense.stretches(false))
                .over(solved.stiffness(sense))
                .toDouble();
        DoubleUnaryOperator stress = y -> (y - axis) * (y > axis ? above : below);
        assertThat(stack.strips.integral(stress) * stack.strips.top()).isCloseTo(0, within(1e-4));
        assertThat(stack.strips.integral(y -> stress.applyAsDouble(y) * y)).isCloseTo(1, within(1e-4));
        close(
                solved.peak(sense == BendingSense.SAGGING ? StressType.COMPRESSIVE : StressType.TENSILE, sense)
                        .size(),
                stress.applyAsDouble(stack.strips.top()),
                1e-6);
        close(solved.peak(StressType.SHEAR, sense).size(), stack.strips.greatestShear(stress), 0.2);
    }

    @Test
    void movingTurningAndMirroringKeepTheAreaAndThePrincipalMoments() {
        Random random = new Random(3);
        for (int trial = 0; trial < 24; trial++) {
            Shape shape = shape(random);
            Real angle = Real.PI.times(random.nextInt(72) * 5L).over(180);
            boolean mirrored = random.nextBoolean();
            SectionProperties before = solved(
                            SectionPart.at(SectionVector.ORIGIN, shape, ShapePlacement.NONE, PLAIN, NONE))
                    .properties();
            SectionProperties after = solved(SectionPart.at(
                            at(random.nextInt(99), -random.nextInt(99)),
                            shape,
                            ShapePlacement.turning(mirrored, angle),
                            PLAIN,
                            NONE))
                    .properties();
            assertThat(after.area().agrees(before.area())).isTrue();
            assertThat(after.principal(NONE)
                            .major()
                            .agrees(before.principal(NONE).major()))
                    .isTrue();
            assertThat(after.principal(NONE)
                            .minor()
                            .agrees(before.principal(NONE).minor()))
                    .isTrue();
            double turned = after.principalAngle(NONE)
                    .minus(angle)
                    .minus(before.principalAngle(NONE).times(mirrored ? -1 : 1))
                    .toDouble();
            assertThat(Math.sin(turned)).isCloseTo(0, within(1e-12));
        }
    }

    @Test
    void splittingAPartChangesNothing() {
        Random random = new Random(5);
        for (int trial = 0; trial < 12; trial++) {
            Material material = Material.of(Real.of(2), Real.of(1L + random.nextInt(7)));
            int height = 10 + random.nextInt(30);
            int seam = 1 + random.nextInt(height - 1);
            SectionPart flange = SectionPart.at(
                    at(-10, height), new Shape.Rectangle(Real.of(24), Real.of(3)), ShapePlacement.NONE, material, NONE);
            BiFunction<Integer, Integer, SectionPart> web = (from, to) -> SectionPart.at(
                    at(0, from),
                    new Shape.Rectangle(Real.of(4), Real.of(to - from)),
                    ShapePlacement.NONE,
                    material,
                    NONE);
            SolvedSection whole = solved(flange, web.apply(0, height));
            SolvedSection split = solved(web.apply(seam, height), flange, web.apply(0, seam));
            assertThat(split.properties()).isEqualTo(whole.properties());
            assertThat(split.plasticModulus()).isEqualTo(whole.plasticModulus());
            for (BendingSense sense : BendingSense.values()) {
                assertThat(split.stiffness(sense).agrees(whole.stiffness(sense)))
                        .isTrue();
                for (StressType kind : StressType.values()) {
                    assertThat(split.peak(kind, sense)
                                    .size()
                                    .agrees(whole.peak(kind, sense).size()))
                            .isTrue();
                }
            }
        }
    }

    @Test
    void unsymmetricBendingCarriesTheMomentAndNoneSideways() {
        Shape angle = new Shape.Walled(Shape.Walled.Kind.ANGLE, Real.of(12), Real.of(8), Real.ONE, Real.ONE);
        Flexure flexure = solved(SectionPart.at(SectionVector.ORIGIN, angle, ShapePlacement.NONE, PLAIN, NONE))
                .flexure(BendingSense.SAGGING);
        double origin = flexure.strain(SectionVector.ORIGIN).toDouble();
        double across = flexure.strain(at(1, 0)).toDouble() - origin;
        double upward = flexure.strain(at(0, 1)).toDouble() - origin;
        double[] sums = new double[3];
        for (double x = 0.01; x < 8; x += 0.02) {
            for (double y = 0.01; y < (x < 1 ? 12 : 1); y += 0.02) {
                double force = (origin + across * x + upward * y) * 0.0004;
                sums[0] += force;
                sums[1] += force * x;
                sums[2] -= force * y;
            }
        }
        assertThat(sums).containsExactly(new double[] {0, 0, 1}, within(1e-4));
    }

    @Test
    void aTurnedSemicircleIsCutWhereItsArcPassesOverTheTop() {
        SolvedSection solved = solved(new SectionPart(
                new Shape.Semicircle(Real.of(20)), ShapePlacement.turning(false, Real.PI.over(6)), false, PLAIN));
        Strips strips =
                new Strips(y -> Math.min(Math.sqrt(100 - y * y), y * Math.sqrt(3)) + Math.sqrt(100 - y * y), -5, 10);
        double halving = strips.balance(Math::signum);
        assertThat(solved.edge(true)).isEqualTo(Real.of(10));
        close(solved.plasticModulus(), strips.integral(y -> Math.abs(y - halving)), 1e-3);
    }

    /** Equations (9) to (12) of Vasilenko's paper, for an I whose axis is in its web. */
    @ParameterizedTest
    @CsvSource({"2, 20, 30, 4", "0.5, 10, 25, 6", "1.5, 0, 30, 6", "0.25, 24, 0, 3"})
    void flangedSectionsFollowThePublishedFormulas(BigDecimal ratio, int compressed, int stretched, int beta) {
        double mu = ratio.doubleValue();
        double first = compressed / 200.0;
        double second = stretched / 200.0;
        double p = (1 - (1 - beta) * (mu * first + second)) / (1 - mu);
        double q = (1 - (1 - beta) * (mu * first * first + 2 * second - second * second)) / (1 - mu);
        double eta = p * (1 - Math.sqrt(1 - q / (p * p)));
        double factor = mu * (1 - beta) * Math.pow(eta - first, 3)
                + mu * beta * Math.pow(eta, 3)
                + (1 - beta) * Math.pow(1 - eta - second, 3)
                + beta * Math.pow(1 - eta, 3);
        Shape shape = new Shape.Flanged(
                Real.of(200),
                Real.ONE,
                Real.of(compressed == 0 ? 1 : beta),
                Real.of(compressed),
                Real.of(stretched == 0 ? 1 : beta),
                Real.of(stretched));
        SolvedSection solved = new SolvedSection(Section.of(shape, Material.of(Real.ONE, Real.of(ratio)), NONE), NONE);
        close(solved.depth(BendingSense.SAGGING, false), 200 * eta, 1e-9);
        close(solved.stiffness(BendingSense.SAGGING), factor * 8e6 / 3, 1e-9);
    }
}
