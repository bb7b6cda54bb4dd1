package beambook.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RootsTest {
    private static final Real L = Letter.of("l").real();
    private static final Real A = Letter.of("a").real();
    private static final Real B = Letter.of("b").real();

    private static List<Real> roots(long to, long... coefficients) {
        Polynomial polynomial =
                new Polynomial(Arrays.stream(coefficients).mapToObj(Real::of).toList());
        return PolynomialRoots.between(polynomial, Real.ZERO, Real.of(to), Assumptions.NONE);
    }

    @Test
    void aCubicThatFactorsHasClosedForms() {
        // The slope of a propped cantilever under a uniform load: x(8x² − 15x + 6).
        assertThat(roots(1, 0, 6, -15, 8))
                .containsExactly(Real.of(15).minus(Real.of(33).sqrt()).over(16));
    }

    @Test
    void aSymmetricQuarticHasNestedRadicals() {
        // The slope of a simple span under a triangular load: 15x⁴ − 30x² + 7.
        Real root = roots(1, 7, 0, -30, 0, 15).get(0);
        assertThat(root.isApproximate()).isFalse();
        assertThat(root.toDouble()).isCloseTo(Math.sqrt(1 - Math.sqrt(8.0 / 15)), within(1e-15));
    }

    @Test
    void otherRootsAreRefined() {
        // x³ − 3x + 1 vanishes at 2cos 80° and 2cos 40°.
        List<Real> found = roots(2, 1, -3, 0, 1);
        assertThat(found).hasSize(2).allMatch(Real::isApproximate);
        assertThat(found.get(0).toDouble()).isCloseTo(2 * Math.cos(Math.toRadians(80)), within(1e-15));
        assertThat(found.get(1).toDouble()).isCloseTo(2 * Math.cos(Math.toRadians(40)), within(1e-15));
    }

    @Test
    void aRepeatedRootIsFoundOnceAndAnEndNever() {
        assertThat(roots(3, -3, 7, -5, 1)).containsExactly(Real.ONE);
    }

    @Test
    void assumptionsPlaceARootInLetters() {
        Polynomial slope = Polynomial.of(B.pow(2).minus(L.pow(2)), Real.ZERO, Real.of(3));
        Assumptions onTheBeam = Assumptions.NONE.assumingPositive(L.minus(B)).orElseThrow();
        Assumptions nearTheEnd = onTheBeam.assumingPositive(L.over(2).minus(B)).orElseThrow();
        assertThat(PolynomialRoots.between(slope, Real.ZERO, L.minus(B), nearTheEnd))
                .containsExactly(L.pow(2).minus(B.pow(2)).over(3).sqrt());
        assertThatThrownBy(() -> PolynomialRoots.between(slope, Real.ZERO, L.minus(B), onTheBeam))
                .isInstanceOfSatisfying(
                        Undecided.class,
                        open -> assertThat(open.open()
                                        .flatMap(value -> InequalityWording.settling(
                                                value, onTheBeam, Map.of(), UnitSystem.UNITLESS)))
                                .contains("l < 2*b"));
    }

    @Test
    void inequalitiesCombine() {
        Assumptions known = Assumptions.NONE
                .assumingPositive(L.minus(A))
                .flatMap(k -> k.assumingPositive(L.minus(B)))
                .flatMap(k -> k.assumingPositive(B.minus(A)))
                .flatMap(k -> k.assumingPositive(Real.of(5).minus(L)))
                .orElseThrow();
        assertThat(known.compare(Real.of(5), A)).isEqualTo(Sign.POSITIVE);
        assertThat(known.compare(A.plus(B), L.times(2))).isEqualTo(Sign.NEGATIVE);
        assertThat(known.compare(A.plus(B), L)).isEqualTo(Sign.OPEN);
        assertThat(known.assumingPositive(A.minus(L))).isEmpty();
    }
}
