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
import beambook.statement.SchoolSymbol;
import beambook.text.Text;
import java.util.List;

/** The principal second moments and the direction of their axes. */
public record PrincipalAxisSteps(SectionSheet page, ParallelAxisSteps plain, SectionSketcher sketches) {
    /** Finds one of the principal second moments, or the angle of their axes. */
    public void write(SectionValue value) {
        Sheet sheet = page.sheet();
        if (sheet.has(page.letter(value))) {
            return;
        }
        Expr ix = plain.get(SectionValue.IX);
        Expr iy = plain.get(SectionValue.IY);
        boolean symmetric = page.geometry().hasAxisOfSymmetry();
        Expr ixy = symmetric ? Expr.ZERO : plain.get(SectionValue.IXY);
        page.step("principal");
        if (page.known().sign(sheet.value(ixy)) == Sign.ZERO) {
            int deep = DecidedOrder.compare(sheet.value(ix), sheet.value(iy), page.known());
            if (page.isNew("principal")) {
                page.say(deep == 0 ? "principal-all" : symmetric ? "principal-symmetric" : "principal-already");
                page.add(
                        "principal-order",
                        Chain.of(ix)
                                .then(
                                        deep == 0
                                                ? Chain.Relation.WITH_NUMBERS
                                                : deep > 0 ? Chain.Relation.GREATER : Chain.Relation.LESS,
                                        iy));
            }
            if (value == SectionValue.PRINCIPAL_ANGLE) {
                angle(degrees(deep >= 0 ? 0 : 90));
            } else {
                moment(value, (deep >= 0) == (value == SectionValue.I1) ? ix : iy);
            }
        } else if (value == SectionValue.PRINCIPAL_ANGLE) {
            direction(ix, iy, ixy);
            if (sheet.has(page.letter(value))) {
                sheet.draw(sketches::principalAxes);
            }
        } else {
            Expr mean = ix.plus(iy).over(whole(2));
            Expr radius = new Expr.Root(ix.minus(iy).over(whole(2)).pow(2).plus(ixy.pow(2)), 2);
            extreme(value, mean, radius, ix.plus(iy));
        }
    }

    /** The English school reads both off Mohr's circle; the Russian one has a formula for each, and checks their sum. */
    private void extreme(SectionValue value, Expr mean, Expr radius, Expr sum) {
        Sheet sheet = page.sheet();
        Letter major = page.letter(SectionValue.I1);
        Letter minor = page.letter(SectionValue.I2);
        int sign = value == SectionValue.I1 ? 1 : -1;
        boolean second = sheet.has(major) || sheet.has(minor);
        if (page.names().isRussian()) {
            moment(value, mean.plus(radius.times(sign)));
            if (second) {
                Expr both = symbol(major).plus(symbol(minor));
                page.say("principal-check");
                sheet.checked(Chain.of(both, sum));
                for (Expr side : List.of(both, sum)) {
                    sheet.show(sheet.inNumbers(
                            sheet.working(side, side),
                            Dimension.SECOND_MOMENT,
                            page.units().unit(Dimension.SECOND_MOMENT),
                            false));
                }
            }
            return;
        }
        Letter centre = page.letter(page.names().stem(SchoolSymbol.SECOND_MOMENT) + "_avg");
        Letter reach = page.letter("R");
        if (!second) {
            page.say("principal");
            page.find(centre, Dimension.SECOND_MOMENT, mean);
            page.find(reach, Dimension.SECOND_MOMENT, radius);
            sheet.draw(() -> new SectionChartSketcher(page).mohr(centre));
        }
        moment(value, symbol(centre).plus(symbol(reach).times(sign)));
    }

    private void moment(SectionValue value, Expr formula) {
        page.find(page.letter(value), Dimension.SECOND_MOMENT, formula);
        page.confirm(value, BendingSense.SAGGING);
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
                page.letter(SectionValue.I1),
                page.letter(SectionValue.IX),
                page.letter(SectionValue.IY));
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
