package beambook.kind.section.strength;

import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.Real;
import beambook.explain.Notation;
import beambook.kind.section.model.Section;
import beambook.kind.section.model.SectionPart;
import beambook.kind.section.model.Shape;
import beambook.problem.design.MeasuredLines;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;

/** A solid rectangle or circle, whose formulas a design solves for a size. */
record SolidShape(Expr area, Expr modulus, Expr secondMoment) {
    static boolean is(Section section) {
        return shape(section).isPresent();
    }

    private static Optional<Shape> shape(Section section) {
        return section.lone()
                .filter(part -> part.placement().isUpright() && !section.isBimodular())
                .map(SectionPart::shape)
                .filter(shape -> shape instanceof Shape.Rectangle
                        || (shape instanceof Shape.Round round
                                && round.innerDiameter().isZero()));
    }

    /** A size that is a number gets its usual letter. */
    static SolidShape of(Section section, Notation notation, MeasuredLines lines) {
        BiFunction<String, Real, Expr> named = (name, size) -> size.isNumber()
                ? lines.introduce(notation.letter(notation.free(name, name + "_0")), size, Dimension.LENGTH)
                : lines.formula(size, Dimension.LENGTH);
        Shape shape = shape(section).orElseThrow();
        if (shape instanceof Shape.Rectangle rectangle) {
            Expr b = named.apply("b", rectangle.width());
            Expr h = named.apply("h", rectangle.height());
            return new SolidShape(
                    Expr.product(b, h),
                    Expr.product(b, h.pow(2)).over(Expr.whole(6)),
                    Expr.product(b, h.pow(3)).over(Expr.whole(12)));
        }
        Expr d = named.apply("d", ((Shape.Round) shape).diameter());
        BiFunction<Integer, Integer, Expr> round =
                (power, divisor) -> Expr.product(new Expr.Pi(), d.pow(power)).over(Expr.whole(divisor));
        return new SolidShape(round.apply(2, 4), round.apply(3, 32), round.apply(4, 64));
    }

    /** The sizes of a rectangle or a ring, by their usual letters. */
    static Map<String, Real> sizes(Section section) {
        Shape shape = section.lone().map(SectionPart::shape).orElse(null);
        if (shape instanceof Shape.Rectangle rectangle) {
            return new TreeMap<>(Map.of("b", rectangle.width(), "h", rectangle.height()));
        }
        return shape instanceof Shape.Round round
                ? new TreeMap<>(Map.of("D", round.diameter(), "d", round.innerDiameter()))
                : Map.of();
    }
}
