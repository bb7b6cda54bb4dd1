package beambook.kind.beam.method.vereshchagin;

import static beambook.algebra.Expr.fraction;
import static beambook.algebra.Expr.signed;
import static beambook.algebra.Expr.whole;

import beambook.algebra.Expr;
import beambook.algebra.NumberStyle;
import beambook.algebra.Polynomial;
import beambook.algebra.Rational;
import beambook.algebra.Real;
import beambook.algebra.WrittenForms;
import beambook.kind.beam.figure.DiagramPart;
import beambook.kind.beam.working.BeamStretch;
import beambook.kind.beam.working.LoadTerms;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A simple figure of a diagram on one stretch.
 *
 * @param kind the end of its message key
 * @param share how far along the stretch its centroid lies
 * @param shape its outline, in the share of the stretch from its left end
 */
record DiagramFigure(String kind, BeamStretch stretch, Expr area, Rational share, Polynomial shape) {
    /**
     * Splits a diagram: the straight line between its end values, and the bulge that the distributed load adds, as it
     * would on a simple span. The intensity is the diagram's second derivative.
     */
    static List<DiagramFigure> of(BeamStretch stretch, Polynomial moment) {
        Expr length = LoadTerms.distance(stretch.from(), stretch.to());
        Real start = moment.at(stretch.from());
        Real end = moment.at(stretch.to());
        List<DiagramFigure> slices = new ArrayList<>();
        if (start.equals(end)) {
            slices.add(new DiagramFigure(
                    "rectangle", stretch, length.times(signed(start)), Rational.of(1, 2), Polynomial.of(start)));
        } else {
            Expr half = fraction(1, 2).times(length);
            slices.add(new DiagramFigure(
                    "triangle",
                    stretch,
                    half.times(signed(start)),
                    Rational.of(1, 3),
                    Polynomial.of(start, start.negate())));
            slices.add(new DiagramFigure(
                    "triangle", stretch, half.times(signed(end)), Rational.of(2, 3), Polynomial.of(Real.ZERO, end)));
        }
        Polynomial down = moment.derivative().derivative().times(Real.of(-1));
        Real uniform = down.at(stretch.from());
        Real rise = down.at(stretch.to()).minus(uniform);
        Real square = stretch.length().pow(2);
        Real bulge = uniform.times(square).over(2);
        Real skew = rise.times(square).over(6);
        slices.add(new DiagramFigure(
                "parabola",
                stretch,
                signed(uniform).times(length.pow(3)).over(whole(12)),
                Rational.of(1, 2),
                Polynomial.of(Real.ZERO, bulge, bulge.negate())));
        slices.add(new DiagramFigure(
                "cubic",
                stretch,
                signed(rise).times(length.pow(3)).over(whole(24)),
                Rational.of(8, 15),
                Polynomial.of(Real.ZERO, skew, Real.ZERO, skew.negate())));
        return slices.stream().filter(slice -> !slice.shape().isZero()).toList();
    }

    Real centroid() {
        return stretch.from().plus(stretch.length().times(Real.of(share)));
    }

    /** The ordinate of a straight diagram under the centroid, from its values at the stretch's ends. */
    Expr ordinate(Polynomial line) {
        Real start = line.at(stretch.from());
        Real end = line.at(stretch.to());
        if (start.equals(end)) {
            return Expr.of(start);
        }
        return weight(Rational.ONE.minus(share))
                .times(signed(start))
                .plus(weight(share).times(signed(end)));
    }

    private static Expr weight(Rational share) {
        return WrittenForms.of(Real.of(share), NumberStyle.EXACT);
    }

    DiagramPart drawn(int number, UnaryOperator<Real> drawn) {
        Real from = drawn.apply(stretch.from());
        Real length = drawn.apply(stretch.length());
        Polynomial outline = shape.map(drawn).shifted(from.over(length).negate(), Real.ONE.over(length));
        return new DiagramPart(number, from, drawn.apply(stretch.to()), outline, drawn.apply(centroid()), null);
    }
}
