package beambook.kind.section.steps.page;

import static beambook.algebra.Expr.product;
import static beambook.algebra.Expr.symbol;
import static beambook.algebra.Expr.whole;

import beambook.algebra.Chain;
import beambook.algebra.Dimension;
import beambook.algebra.ElementaryFunctions;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.explain.Sheet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/** A segment of a circle, by the handbook's formulas in half the angle that its chord subtends. */
public final class CircularSegment {
    static final Letter AREA = Letter.working("A_s");
    /** From the circle's centre to the segment's centroid. */
    static final Letter ARM = Letter.working("e_s");

    static final Letter OWN = Letter.working("I_s");
    private static final Letter RADIUS = Letter.working("r_s");
    private static final Letter ANGLE = Letter.working("φ_s");

    private final Map<Letter, Expr> formulas = new LinkedHashMap<>();
    private final Map<Letter, Real> values = new HashMap<>();

    /** The cosine is the chord's distance from the centre over the radius; negative for more than half a circle. */
    CircularSegment(Real radius, Real cosine) {
        Expr r = symbol(RADIUS);
        Expr sin = ElementaryFunctions.SIN.of(symbol(ANGLE));
        Expr cos = ElementaryFunctions.COS.of(symbol(ANGLE));
        Expr spread = symbol(ANGLE).minus(product(sin, cos));
        formulas.put(
                ANGLE,
                ElementaryFunctions.ARCCOS.of(
                        Expr.signed(radius.times(cosine).approximated()).over(Expr.of(radius))));
        formulas.put(AREA, product(r.pow(2), spread));
        formulas.put(ARM, product(whole(2), r.pow(3), sin.pow(3)).over(product(whole(3), symbol(AREA))));
        formulas.put(
                OWN,
                product(r.pow(4).over(whole(4)), spread.plus(product(whole(2), sin.pow(3), cos)))
                        .minus(product(symbol(AREA), symbol(ARM).pow(2))));
        values.put(RADIUS, radius);
        formulas.forEach((letter, formula) -> values.put(
                letter, formula.evaluate(value -> value.substitute(values)).approximated()));
    }

    Real value(Letter letter) {
        return Objects.requireNonNull(values.get(letter));
    }

    void write(SectionSheet page, int figure, boolean withOwnMoment) {
        Sheet sheet = page.sheet();
        Map<Letter, Dimension> dimensions =
                Map.of(AREA, Dimension.AREA, ARM, Dimension.LENGTH, OWN, Dimension.SECOND_MOMENT);
        sheet.where(values, () -> {
            page.say(
                    withOwnMoment ? "piece.segment" : "piece.segment-first",
                    figure,
                    Chain.of(symbol(RADIUS), page.units().measure(value(RADIUS), Dimension.LENGTH)));
            formulas.forEach((letter, formula) -> {
                if (letter.equals(OWN) && !withOwnMoment) {
                    return;
                }
                Dimension dimension = dimensions.getOrDefault(letter, Dimension.NONE);
                sheet.show(sheet.inNumbers(
                        sheet.working(symbol(letter.measuring(dimension)), formula),
                        dimension,
                        page.units().unit(dimension),
                        true));
            });
            return figure;
        });
    }
}
