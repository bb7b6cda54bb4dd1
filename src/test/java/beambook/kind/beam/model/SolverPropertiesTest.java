package beambook.kind.beam.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import beambook.algebra.Assumptions;
import beambook.algebra.Letter;
import beambook.algebra.Piecewise;
import beambook.algebra.Polynomial;
import beambook.algebra.Real;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Laws that every elastic beam obeys, on seeded random beams. */
class SolverPropertiesTest {
    private static final int BEAMS = 120;

    private static void forEachBeam(java.util.function.LongFunction<Beam> source, Consumer<SolvedBeam> law) {
        for (long seed = 1; seed <= BEAMS; seed++) {
            try {
                law.accept(BeamSolver.solve(source.apply(seed)));
            } catch (AssertionError | RuntimeException failure) {
                throw new AssertionError("seed " + seed, failure);
            }
        }
    }

    @Test
    void reactionsBalanceTheLoads() {
        forEachBeam(RandomBeams::inLetters, solved -> {
            List<Load> all = solved.freeBody();
            Real pole = Letter.of("anywhere").real();
            assertThat(Real.sum(all.stream().map(Load::force).toList())).isEqualTo(Real.ZERO);
            assertThat(Real.sum(all.stream().map(load -> load.momentAbout(pole)).toList()))
                    .isEqualTo(Real.ZERO);
        });
    }

    @Test
    void supportsAndHingesGetTheirConditions() {
        forEachBeam(RandomBeams::inLetters, solved -> {
            for (Restraint restraint : solved.beam().restraints()) {
                Real moved = solved.at(restraint.held(), restraint.at(), Side.AT)
                        .plus(
                                restraint.isCouple()
                                        ? Real.ZERO
                                        : restraint.support().settlement());
                assertThat(restraint
                                .stiffness()
                                .map(rate -> rate.times(moved).plus(solved.reaction(restraint)))
                                .orElse(moved))
                        .isEqualTo(Real.ZERO);
            }
            for (Real at : solved.beam().axis().positions()) {
                boolean hinge = solved.beam().hinges().contains(at);
                assertThat(solved.jump(Response.DEFLECTION, at)).isEqualTo(Real.ZERO);
                assertThat(hinge ? solved.at(Response.MOMENT, at, Side.RIGHT) : solved.jump(Response.SLOPE, at))
                        .isEqualTo(Real.ZERO);
            }
        });
    }

    @Test
    void theEffectsOfLoadsAndSettlementAdd() {
        forEachBeam(RandomBeams::inLetters, solved -> {
            Beam beam = solved.beam();
            List<SolvedBeam> parts = new ArrayList<>(List.of(BeamSolver.solve(beam.withLoads(List.of()))));
            beam.loads()
                    .forEach(load -> parts.add(BeamSolver.solve(unsettled(beam).withLoads(List.of(load)))));
            for (Response response : Response.values()) {
                for (int piece = 0; piece < beam.axis().last(); piece++) {
                    Polynomial total = Polynomial.ZERO;
                    for (SolvedBeam part : parts) {
                        total = total.plus(part.curve(response).piece(piece));
                    }
                    assertThat(total).isEqualTo(solved.curve(response).piece(piece));
                }
            }
        });
    }

    @Test
    void displacementsAreReciprocal() {
        forEachBeam(RandomBeams::inLetters, solved -> {
            Beam beam = unsettled(solved.beam());
            Real first = beam.axis().position(1);
            Real second = beam.length();
            SolvedBeam force = BeamSolver.solve(beam.withLoads(List.of(new Load.Force(first, Real.ONE))));
            SolvedBeam other = BeamSolver.solve(beam.withLoads(List.of(new Load.Force(second, Real.ONE))));
            SolvedBeam couple = BeamSolver.solve(beam.withLoads(List.of(new Load.Couple(second, Real.ONE))));
            assertThat(force.at(Response.DEFLECTION, second, Side.AT))
                    .isEqualTo(other.at(Response.DEFLECTION, first, Side.AT));
            assertThat(force.at(Response.SLOPE, second, Side.AT))
                    .isEqualTo(couple.at(Response.DEFLECTION, first, Side.AT));
        });
    }

    @Test
    void aMirroredBeamBendsAsTheMirrorImage() {
        forEachBeam(RandomBeams::inLetters, solved -> {
            SolvedBeam mirror = BeamSolver.solve(mirrored(solved.beam()));
            int last = solved.beam().axis().last();
            for (Response response : Response.values()) {
                int sign = response == Response.SHEAR || response == Response.SLOPE ? -1 : 1;
                for (int piece = 0; piece < last; piece++) {
                    assertThat(mirror.curve(response)
                                    .piece(last - 1 - piece)
                                    .shifted(solved.beam().length(), Real.of(-1)))
                            .isEqualTo(solved.curve(response).piece(piece).times(Real.of(sign)));
                }
            }
        });
    }

    @Test
    void splittingASegmentChangesNothing() {
        forEachBeam(RandomBeams::inLetters, solved -> {
            Beam beam = solved.beam();
            Real cut = beam.axis().position(1).over(3);
            List<StiffnessSegment> segments = new ArrayList<>(beam.segments());
            StiffnessSegment first = segments.remove(0);
            segments.addAll(
                    0,
                    List.of(
                            new StiffnessSegment(Real.ZERO, cut, first.stiffness()),
                            new StiffnessSegment(cut, first.to(), first.stiffness())));
            SolvedBeam split = BeamSolver.solve(
                    beam.withAxis(beam.axis().with(0, new BeamPoint(cut, "Z"))).withSegments(segments));
            assertThat(split.reactions()).isEqualTo(solved.reactions());
            assertThat(split.deflection().pieces().subList(1, beam.axis().last() + 1))
                    .isEqualTo(solved.deflection().pieces());
        });
    }

    @Test
    void lettersThenNumbersEqualsNumbers() {
        forEachBeam(RandomBeams::inLetters, solved -> {
            UnaryOperator<Real> numbers = value -> value.substitute(RandomBeams.VALUES);
            assertThat(solved.map(numbers))
                    .isEqualTo(BeamSolver.solve(solved.beam().map(numbers)));
        });
    }

    @Test
    void noSectionExceedsTheLargestValue() {
        forEachBeam(RandomBeams::inNumbers, solved -> {
            for (Response response : Response.values()) {
                Piecewise curve = solved.curve(response);
                double sampled = 0;
                for (int piece = 0; piece < curve.pieces().size(); piece++) {
                    double[] c = curve.piece(piece).coefficients().stream()
                            .mapToDouble(Real::toDouble)
                            .toArray();
                    double from = curve.points().get(piece).toDouble();
                    double step = (curve.points().get(piece + 1).toDouble() - from) / 2000;
                    for (int i = 0; i <= 2000; i++) {
                        double value = 0;
                        for (int power = c.length - 1; power >= 0; power--) {
                            value = value * (from + i * step) + c[power];
                        }
                        sampled = Math.max(sampled, Math.abs(value));
                    }
                }
                double largest = Math.abs(
                        ResponseExtreme.largest(curve, Assumptions.NONE).value().toDouble());
                assertThat(largest).isBetween(sampled * (1 - 1e-8), sampled * (1 + 1e-5));
            }
        });
    }

    @Test
    void finiteElementsAgree() {
        forEachBeam(RandomBeams::inNumbers, solved -> {
            Beam beam = solved.beam();
            FiniteElements model = model(beam);
            for (int node = 0; node <= beam.axis().last(); node++) {
                assertClose(solved.deflection().rightOf(node), model.displacement(node), 1e-9);
                assertClose(solved.slope().leftOf(node), model.displacement(model.slope(node, true)), 1e-9);
                assertClose(solved.slope().rightOf(node), model.displacement(model.slope(node, false)), 1e-9);
            }
            for (Restraint restraint : beam.restraints()) {
                assertClose(
                        solved.reaction(restraint),
                        model.reaction(freedom(model, beam, restraint.at(), restraint.isCouple())),
                        1e-6);
            }
        });
    }

    private static void assertClose(Real exact, double element, double floor) {
        assertThat(exact.toDouble()).isCloseTo(element, within(floor + 1e-8 * Math.abs(element)));
    }

    private static int freedom(FiniteElements model, Beam beam, Real at, boolean slope) {
        return slope ? model.slope(beam.axis().index(at), true) : beam.axis().index(at);
    }

    private static FiniteElements model(Beam beam) {
        BeamAxis axis = beam.axis();
        double[] x = axis.positions().stream().mapToDouble(Real::toDouble).toArray();
        FiniteElements model =
                new FiniteElements(x, beam.hinges().stream().map(axis::index).collect(Collectors.toSet()));
        for (StiffnessSegment segment : beam.segments()) {
            IntStream.range(axis.index(segment.from()), axis.index(segment.to()))
                    .forEach(e -> model.element(e, segment.stiffness().toDouble()));
        }
        for (Load load : beam.loads()) {
            if (load instanceof Load.Distributed spread) {
                double from = spread.from().toDouble();
                double rise = (spread.end().toDouble() - spread.start().toDouble())
                        / (spread.to().toDouble() - from);
                DoubleUnaryOperator q = at -> spread.start().toDouble() + rise * (at - from);
                IntStream.range(axis.index(spread.from()), axis.index(spread.to()))
                        .forEach(e -> model.distributed(e, q.applyAsDouble(x[e]), q.applyAsDouble(x[e + 1])));
            } else if (load instanceof Load.Concentrated point) {
                model.load(
                        freedom(model, beam, point.at(), load instanceof Load.Couple),
                        point.value().toDouble());
            }
        }
        for (Support support : beam.supports()) {
            int deflection = freedom(model, beam, support.at(), false);
            int slope = freedom(model, beam, support.at(), true);
            if (support.stiffness() != null) {
                model.spring(
                        deflection,
                        support.stiffness().toDouble(),
                        -support.settlement().toDouble());
            } else if (support.type() != Support.Type.GUIDED) {
                model.hold(deflection, -support.settlement().toDouble());
            }
            if (support.rotationalStiffness() != null) {
                model.spring(slope, support.rotationalStiffness().toDouble(), 0);
            } else if (support.type() == Support.Type.FIXED || support.type() == Support.Type.GUIDED) {
                model.hold(slope, 0);
            }
        }
        model.solve();
        return model;
    }

    private static Beam unsettled(Beam beam) {
        return beam.withSupports(beam.supports().stream()
                .map(s -> new Support(s.at(), s.type(), Real.ZERO, s.stiffness(), s.rotationalStiffness()))
                .toList());
    }

    private static Beam mirrored(Beam beam) {
        UnaryOperator<Real> flip = beam.length()::minus;
        return new Beam(
                new BeamAxis(
                        reversed(beam.axis().points(), point -> new BeamPoint(flip.apply(point.at()), point.name()))),
                reversed(
                        beam.segments(),
                        s -> new StiffnessSegment(flip.apply(s.to()), flip.apply(s.from()), s.stiffness())),
                reversed(
                        beam.supports(),
                        s -> new Support(
                                flip.apply(s.at()), s.type(), s.settlement(), s.stiffness(), s.rotationalStiffness())),
                reversed(beam.hinges(), flip),
                reversed(
                        beam.loads(),
                        load -> load instanceof Load.Distributed d
                                ? new Load.Distributed(flip.apply(d.to()), flip.apply(d.from()), d.end(), d.start())
                                : load.map(flip, size -> size.times(load instanceof Load.Couple ? -1 : 1))));
    }

    private static <T> List<T> reversed(List<T> items, UnaryOperator<T> change) {
        List<T> changed = new ArrayList<>(items.stream().map(change).toList());
        Collections.reverse(changed);
        return changed;
    }
}
