package beambook.kind.section.steps.property;

import static beambook.algebra.Expr.fraction;
import static beambook.algebra.Expr.product;
import static beambook.algebra.Expr.symbol;
import static beambook.algebra.Expr.whole;

import beambook.algebra.Chain;
import beambook.algebra.DecidedOrder;
import beambook.algebra.Dimension;
import beambook.algebra.ElementaryFunctions;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.algebra.Sign;
import beambook.algebra.Unit;
import beambook.explain.Sheet;
import beambook.kind.section.model.BendingSense;
import beambook.kind.section.steps.page.SectionSheet;
import beambook.kind.section.steps.sketch.SectionChartSketcher;
import beambook.kind.section.steps.sketch.SectionSketcher;
import beambook.kind.section.task.SectionValue;
import beambook.text.Text;

/** The principal second moments and the direction of their axes. */
public record PrincipalAxisSteps(SectionSheet page, ParallelAxisSteps plain, SectionSketcher sketches) {
    /** Finds I₁ and I₂, and their angle if that can be had. */
    public void write() {
        Sheet sheet = page.sheet();
        Letter major = page.letter(SectionValue.I1);
        Letter minor = page.letter(SectionValue.I2);
        if (sheet.has(major)) {
            return;
        }
        Expr ix = plain.get(SectionValue.IX);
        Expr iy = plain.get(SectionValue.IY);
        Expr ixy = plain.get(SectionValue.IXY);
        page.step("principal");
        if (page.known().sign(sheet.value(ixy)) == Sign.ZERO) {
            int deep = DecidedOrder.compare(sheet.value(ix), sheet.value(iy), page.known());
            page.say(deep == 0 ? "principal-all" : "principal-already");
            page.find(major, Dimension.SECOND_MOMENT, deep >= 0 ? ix : iy);
            page.find(minor, Dimension.SECOND_MOMENT, deep >= 0 ? iy : ix);
            confirmMoments();
            angle(degrees(deep >= 0 ? 0 : 90));
            return;
        }
        page.say("principal");
        Letter mean = page.letter("I_m");
        Letter radius = page.letter("R");
        page.find(mean, Dimension.SECOND_MOMENT, ix.plus(iy).over(whole(2)));
        page.find(
                radius,
                Dimension.SECOND_MOMENT,
                new Expr.Root(ix.minus(iy).over(whole(2)).pow(2).plus(ixy.pow(2)), 2));
        page.find(major, Dimension.SECOND_MOMENT, symbol(mean).plus(symbol(radius)));
        page.find(minor, Dimension.SECOND_MOMENT, symbol(mean).minus(symbol(radius)));
        confirmMoments();
        direction(ix, iy, ixy);
        sheet.draw(() -> new SectionChartSketcher(page).mohr());
        if (sheet.has(page.letter(SectionValue.PRINCIPAL_ANGLE))) {
            sheet.draw(sketches::principalAxes);
        }
    }

    private void confirmMoments() {
        page.confirm(SectionValue.I1, BendingSense.SAGGING);
        page.confirm(SectionValue.I2, BendingSense.SAGGING);
    }

    private void direction(Expr ix, Expr iy, Expr ixy) {
        Sheet sheet = page.sheet();
        Sign deep = page.known().compare(sheet.value(ix), sheet.value(iy));
        Sign skew = page.known().sign(sheet.value(ixy));
        Expr tangent = product(whole(2), ixy).over(iy.minus(ix));
        if (deep == Sign.OPEN
                || skew == Sign.OPEN
                || (deep != Sign.ZERO && !sheet.value(tangent).isNumber())) {
            return;
        }
        int way = skew == Sign.POSITIVE ? -1 : 1;
        page.say(
                deep == Sign.ZERO ? "angle-diagonal" : deep == Sign.POSITIVE ? "angle-near-x" : "angle-near-y",
                page.letter(SectionValue.I1));
        angle(
                deep == Sign.ZERO
                        ? degrees(45 * way)
                        : product(fraction(1, 2), ElementaryFunctions.ARCTAN.of(tangent))
                                .plus(
                                        deep == Sign.POSITIVE
                                                ? Expr.ZERO
                                                : degrees(90).times(way)));
    }

    private Expr degrees(int number) {
        return page.notation().in(Unit.DEGREE.size().times(number), Unit.DEGREE);
    }

    private void angle(Expr formula) {
        Sheet sheet = page.sheet();
        Letter letter = page.letter(SectionValue.PRINCIPAL_ANGLE);
        Real value = sheet.value(formula);
        sheet.bind(letter, value);
        page.confirm(SectionValue.PRINCIPAL_ANGLE, BendingSense.SAGGING);
        sheet.conclude(
                letter,
                Chain.of(symbol(letter), formula, sheet.substituted(formula))
                        .then(Chain.Relation.WITH_NUMBERS, page.notation().in(value, Unit.DEGREE)),
                sense(page, value));
    }

    /** Which way an angle turns from the x axis. */
    public static Text sense(SectionSheet page, Real angle) {
        return angle.isZero()
                ? Text.EMPTY
                : page.notation().text(angle.signum() > 0 ? "common.turn.positive" : "common.turn.negative");
    }
}
