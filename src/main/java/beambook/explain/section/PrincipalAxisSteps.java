package beambook.explain.section;

import static beambook.algebra.Expr.fraction;
import static beambook.algebra.Expr.product;
import static beambook.algebra.Expr.symbol;
import static beambook.algebra.Expr.whole;

import beambook.algebra.Chain;
import beambook.algebra.Dimension;
import beambook.algebra.Elementary;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.algebra.Sign;
import beambook.algebra.Unit;
import beambook.explain.step.Sheet;
import beambook.kind.section.task.SectionValue;
import beambook.section.Order;
import beambook.section.Properties;
import beambook.text.Text;

/** The principal second moments and the direction of their axes. */
record PrincipalAxisSteps(SectionSheet bench, ParallelAxisSteps plain, SectionSketcher sketches) {
    /** Finds I₁ and I₂, and their angle if that can be had. */
    void write() {
        Sheet sheet = bench.sheet();
        Letter major = bench.letter(SectionValue.I1);
        Letter minor = bench.letter(SectionValue.I2);
        if (sheet.has(major)) {
            return;
        }
        Expr ix = plain.get(SectionValue.IX);
        Expr iy = plain.get(SectionValue.IY);
        Expr ixy = plain.get(SectionValue.IXY);
        Properties.Principal solver = bench.solved().properties().principal(bench.known());
        bench.expect(major, solver.major());
        bench.expect(minor, solver.minor());
        bench.step("principal");
        if (bench.known().sign(sheet.value(ixy)) == Sign.ZERO) {
            int deep = Order.compare(sheet.value(ix), sheet.value(iy), bench.known());
            bench.say(deep == 0 ? "principal-all" : "principal-already");
            bench.find(major, Dimension.SECOND_MOMENT, deep >= 0 ? ix : iy);
            bench.find(minor, Dimension.SECOND_MOMENT, deep >= 0 ? iy : ix);
            angle(degrees(deep >= 0 ? 0 : 90));
            return;
        }
        bench.say("principal");
        Letter mean = bench.letter("I_m");
        Letter radius = bench.letter("R");
        bench.find(mean, Dimension.SECOND_MOMENT, ix.plus(iy).over(whole(2)));
        bench.find(
                radius,
                Dimension.SECOND_MOMENT,
                new Expr.Root(ix.minus(iy).over(whole(2)).pow(2).plus(ixy.pow(2)), 2));
        bench.find(major, Dimension.SECOND_MOMENT, symbol(mean).plus(symbol(radius)));
        bench.find(minor, Dimension.SECOND_MOMENT, symbol(mean).minus(symbol(radius)));
        direction(ix, iy, ixy);
        sheet.draw(() -> new SectionChartSketcher(bench).mohr());
        if (sheet.has(bench.letter(SectionValue.PRINCIPAL_ANGLE))) {
            sheet.draw(sketches::principalAxes);
        }
    }

    private void direction(Expr ix, Expr iy, Expr ixy) {
        Sheet sheet = bench.sheet();
        Sign deep = bench.known().compare(sheet.value(ix), sheet.value(iy));
        Sign skew = bench.known().sign(sheet.value(ixy));
        Expr tangent = product(whole(2), ixy).over(iy.minus(ix));
        if (deep == Sign.OPEN
                || skew == Sign.OPEN
                || (deep != Sign.ZERO && !sheet.value(tangent).isNumber())) {
            return;
        }
        int way = skew == Sign.POSITIVE ? -1 : 1;
        bench.say(
                deep == Sign.ZERO ? "angle-diagonal" : deep == Sign.POSITIVE ? "angle-near-x" : "angle-near-y",
                bench.letter(SectionValue.I1));
        angle(
                deep == Sign.ZERO
                        ? degrees(45 * way)
                        : product(fraction(1, 2), Elementary.ARCTAN.of(tangent))
                                .plus(
                                        deep == Sign.POSITIVE
                                                ? Expr.ZERO
                                                : degrees(90).times(way)));
    }

    private Expr degrees(int number) {
        return bench.notation().in(Unit.DEGREE.size().times(number), Unit.DEGREE);
    }

    private void angle(Expr formula) {
        Sheet sheet = bench.sheet();
        Letter letter = bench.letter(SectionValue.PRINCIPAL_ANGLE);
        Real value = sheet.value(formula);
        bench.expect(letter, bench.solved().properties().principalAngle(bench.known()));
        sheet.bind(letter, value);
        sheet.conclude(
                letter,
                Chain.of(symbol(letter), formula, sheet.substituted(formula))
                        .then(Chain.Relation.WITH_NUMBERS, bench.notation().in(value, Unit.DEGREE)),
                sense(bench, value));
    }

    /** Which way an angle turns from the x axis. */
    static Text sense(SectionSheet bench, Real angle) {
        return angle.isZero()
                ? Text.EMPTY
                : bench.notation().text(angle.signum() > 0 ? "common.turn.positive" : "common.turn.negative");
    }
}
