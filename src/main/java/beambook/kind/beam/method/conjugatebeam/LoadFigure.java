package beambook.kind.beam.method.conjugatebeam;

import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.Polynomial;
import beambook.algebra.Rational;
import beambook.algebra.Real;
import beambook.kind.beam.working.BeamStretch;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One standard figure of the moment diagram on a stretch.
 *
 * @param shape the key of its name
 * @param base what its height is multiplied by to give its area
 * @param share how far along the stretch its centroid lies
 */
record LoadFigure(BeamStretch stretch, String shape, Expr base, Expr height, Rational share) {
    /** The figures that make up a moment of at most the third degree. */
    static List<LoadFigure> of(BeamStretch stretch, Polynomial moment) {
        Real left = moment.at(stretch.from());
        Real right = moment.at(stretch.to());
        int degree = moment.degree();
        if (degree < 1) {
            return degree < 0
                    ? List.of()
                    : List.of(standing(stretch, "rectangle", Rational.ONE, left, Rational.of(1, 2)));
        }
        for (boolean rising : List.of(true, false)) {
            Polynomial fromTip = moment.shifted(rising ? stretch.from() : stretch.to(), Real.ONE);
            Real height = rising ? right : left;
            if (degree > 1
                    && IntStream.range(0, degree)
                            .allMatch(power -> fromTip.coefficient(power).isZero())) {
                return List.of(standing(
                        stretch,
                        degree == 2 ? "spandrel" : "cubic-spandrel",
                        Rational.of(1, degree + 1),
                        height,
                        Rational.of(rising ? degree + 1 : 1, degree + 2)));
            }
            if (degree == 2
                    && fromTip.coefficient(0).isZero()
                    && moment.derivative()
                            .at(rising ? stretch.to() : stretch.from())
                            .isZero()) {
                return List.of(
                        standing(stretch, "half-parabola", Rational.of(2, 3), height, Rational.of(rising ? 5 : 3, 8)));
            }
        }
        List<LoadFigure> figures = new ArrayList<>();
        if (left.equals(right)) {
            figures.add(standing(stretch, "rectangle", Rational.ONE, left, Rational.of(1, 2)));
        } else {
            figures.add(standing(stretch, "triangle", Rational.of(1, 2), left, Rational.of(1, 3)));
            figures.add(standing(stretch, "triangle", Rational.of(1, 2), right, Rational.of(2, 3)));
        }
        figures.addAll(humps(stretch, moment.derivative().derivative().times(Real.of(-1))));
        return figures.stream()
                .filter(figure -> !figure.height().evaluate().isZero())
                .toList();
    }

    private static LoadFigure standing(BeamStretch stretch, String shape, Rational fill, Real height, Rational share) {
        Expr base = fraction(fill).times(Expr.length(stretch.length()));
        return new LoadFigure(stretch, "conjugate.shape." + shape, base, Expr.signed(height, Dimension.MOMENT), share);
    }

    /** What a downward load adds to the chord: the diagrams of a simple span under its uniform and its triangular part. */
    private static List<LoadFigure> humps(BeamStretch stretch, Polynomial load) {
        Real start = load.at(stretch.from());
        Real end = load.at(stretch.to());
        Real uniform = end.isZero() ? end : start;
        Expr cube = Expr.length(stretch.length()).pow(3);
        return List.of(
                new LoadFigure(
                        stretch,
                        "conjugate.shape.segment",
                        Expr.ONE,
                        Expr.signed(uniform, Dimension.INTENSITY).times(cube).over(Expr.whole(12)),
                        Rational.of(1, 2)),
                new LoadFigure(
                        stretch,
                        "conjugate.shape.cubic-segment",
                        Expr.ONE,
                        Expr.signed(end.isZero() ? start : end.minus(start), Dimension.INTENSITY)
                                .times(cube)
                                .over(Expr.whole(24)),
                        Rational.of(end.isZero() ? 7 : 8, 15)));
    }

    private static Expr fraction(Rational value) {
        return Expr.fraction(value.numerator().longValue(), value.denominator().longValue());
    }

    /** The distance of its centroid from the beam's left end. */
    Expr centroid() {
        return Expr.length(stretch.from()).plus(fraction(share).times(Expr.length(stretch.length())));
    }
}
