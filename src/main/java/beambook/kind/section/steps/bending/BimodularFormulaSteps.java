package beambook.kind.section.steps.bending;

import static beambook.algebra.Expr.ONE;
import static beambook.algebra.Expr.product;
import static beambook.algebra.Expr.symbol;
import static beambook.algebra.Expr.whole;

import beambook.algebra.Chain;
import beambook.algebra.DecidedOrder;
import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.explain.Sheet;
import beambook.kind.section.model.BendingSense;
import beambook.kind.section.model.Shape;
import beambook.kind.section.steps.geometry.SimpleFigure;
import beambook.kind.section.steps.page.SectionSheet;
import beambook.kind.section.steps.page.SectionZone;
import beambook.kind.section.task.SectionValue;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A bimodular rectangle, tee or I, in the ratios μ, η and β of A. S. Vasilenko's paper on the bending stiffness of such
 * sections. The paper's quadratic holds while the neutral axis is in the web; a flange needs another.
 */
public final class BimodularFormulaSteps {
    private final SectionSheet page;
    private final Sheet sheet;
    private final BendingSense sense;
    private final Expr mu;
    private final Expr minus;
    private final Expr plus;

    /** A flange's thickness over the height and its width over the web's; zero and one if there is none. */
    private record Flange(Expr eta, Expr beta) {
        /** Its overhangs' share of a term, which is nothing without a flange. */
        Expr overhang(Expr... factors) {
            return Expr.isZero(eta)
                    ? Expr.ZERO
                    : product(Stream.concat(Stream.of(beta.minus(ONE)), Stream.of(factors))
                            .toArray(Expr[]::new));
        }
    }

    BimodularFormulaSteps(SectionSheet page, BendingSense sense) {
        this.page = page;
        this.sheet = page.sheet();
        this.sense = sense;
        this.mu = symbol(own("μ"));
        this.minus = page.modulus(page.section().materials().get(0), false);
        this.plus = page.modulus(page.section().materials().get(0), true);
    }

    private Letter own(String name) {
        return page.passing(page.letter(name));
    }

    private Expr ratio(String name, Expr formula) {
        page.find(own(name), Dimension.NONE, formula);
        return symbol(own(name));
    }

    private Expr length(String name, Real value) {
        return page.datum(page.letter(name), value, Dimension.LENGTH);
    }

    void write(Shape shape) {
        NeutralAxisSteps.stateBalance(
                page,
                sense,
                Chain.of(SimpleFigure.times(minus, symbol(own("S^-"))), SimpleFigure.times(plus, symbol(own("S^+")))));
        if (shape instanceof Shape.Rectangle rectangle) {
            rectangle(rectangle);
        } else {
            flanged((Shape.Flanged) shape);
        }
        // The zones' own first moments bear out the equation that the step began with.
        Real axis = page.geometry()
                .edge(sense == BendingSense.SAGGING)
                .minus(sheet.value(depth(false)).times(sense.sign()));
        for (boolean stretched : List.of(false, true)) {
            SectionZone zone = new SectionZone(page.geometry(), axis, sense.stretches(true) == stretched, false);
            sheet.bind(
                    own(stretched ? "S^+" : "S^-"),
                    zone.firstMoment(axis, material -> ONE).evaluate());
        }
    }

    private Expr depth(boolean stretched) {
        return symbol(page.letter(stretched ? SectionValue.STRETCHED_DEPTH : SectionValue.COMPRESSED_DEPTH));
    }

    private void depths(Expr height, Expr compressed) {
        page.find(page.letter(SectionValue.COMPRESSED_DEPTH), Dimension.LENGTH, compressed);
        page.find(page.letter(SectionValue.STRETCHED_DEPTH), Dimension.LENGTH, height.minus(depth(false)));
    }

    private void rectangle(Shape.Rectangle shape) {
        Expr b = length("b", shape.width());
        Expr h = length("h", shape.height());
        Expr root = new Expr.Root(mu, 2);
        page.say("rectangle-zones");
        page.introduce();
        Function<Boolean, Expr> moment =
                stretched -> SimpleFigure.times(b, depth(stretched).pow(2)).over(whole(2));
        sheet.show(Chain.of(minus.times(moment.apply(false)), plus.times(moment.apply(true))));
        page.say(
                "rectangle-ratio",
                Chain.of(depth(true), product(depth(false), root)),
                Chain.of(depth(false).plus(depth(true)), h));
        ratio("μ", minus.over(plus));
        depths(h, h.over(ONE.plus(root)));
        page.step("stiffness");
        page.say("two-stiffness");
        page.add("rectangle-stiffness");
        Letter plain = own("I_0");
        page.find(
                plain, Dimension.SECOND_MOMENT, SimpleFigure.times(b, h.pow(3)).over(whole(12)));
        page.find(
                page.letter(SectionValue.STIFFNESS),
                Dimension.STIFFNESS,
                b.over(whole(3))
                        .times(SimpleFigure.times(minus, depth(false).pow(3))
                                .plus(SimpleFigure.times(plus, depth(true).pow(3)))),
                product(whole(4), mu).over(ONE.plus(root).pow(2)).times(product(plus, symbol(plain))));
    }

    private void flanged(Shape.Flanged shape) {
        boolean sags = sense == BendingSense.SAGGING;
        List<Real> thicknesses = sags
                ? List.of(shape.topFlange(), shape.bottomFlange())
                : List.of(shape.bottomFlange(), shape.topFlange());
        List<Real> widths =
                sags ? List.of(shape.topWidth(), shape.bottomWidth()) : List.of(shape.bottomWidth(), shape.topWidth());
        boolean both = thicknesses.stream().noneMatch(Real::isZero);
        boolean unequal = both && !widths.get(0).equals(widths.get(1));
        Expr h = length("h", shape.height());
        Expr web = length("b_" + page.names().mark("web"), shape.web());
        page.say(
                both ? "ratios-both" : thicknesses.get(0).isZero() ? "ratios-stretched" : "ratios-compressed",
                own("η_1"),
                own("η_2"),
                own("β"),
                mu);
        List<Expr> thick = new ArrayList<>();
        List<Expr> wide = new ArrayList<>();
        for (int i = 0; i < 2; i++) {
            boolean none = thicknesses.get(i).isZero();
            String side = both ? "_" + page.names().mark(sags == (i == 0) ? "top" : "bottom") : "";
            thick.add(none ? Expr.ZERO : length("t" + side, thicknesses.get(i)));
            wide.add(none ? Expr.ZERO : length(unequal ? "b" + side : "b", widths.get(i)));
        }
        page.introduce();
        ratio("μ", minus.over(plus));
        List<Flange> flanges = new ArrayList<>();
        for (int i = 0; i < 2; i++) {
            String beta = unequal ? "β_" + (i + 1) : "β";
            flanges.add(
                    thicknesses.get(i).isZero()
                            ? new Flange(Expr.ZERO, ONE)
                            : new Flange(
                                    ratio("η_" + (i + 1), thick.get(i).over(h)),
                                    sheet.has(own(beta))
                                            ? symbol(own(beta))
                                            : ratio(beta, wide.get(i).over(web))));
        }
        flangedStiffness(flanges.get(0), flanges.get(1), h, web);
    }

    /** Takes the compressed flange first. */
    private void flangedStiffness(Flange first, Flange second, Expr h, Expr web) {
        int place = locate(first, second);
        Expr compressed = symbol(own("η^-"));
        Expr stretched = symbol(own("η^+"));
        page.say("depths");
        depths(h, SimpleFigure.times(compressed, h));
        page.step("stiffness");
        page.say("two-stiffness");
        page.add(place == 0 ? "flanged-stiffness" : "flanged-stiffness-flange");
        Letter factor = own("k");
        page.find(
                factor,
                Dimension.NONE,
                Expr.sum(List.of(
                        product(mu, first.beta(), compressed.pow(3)),
                        place < 0
                                ? first.overhang(first.eta().minus(compressed).pow(3))
                                : product(
                                                mu,
                                                first.overhang(compressed
                                                        .minus(first.eta())
                                                        .pow(3)))
                                        .negate(),
                        product(second.beta(), stretched.pow(3)),
                        place > 0
                                ? product(
                                        mu,
                                        second.overhang(
                                                second.eta().minus(stretched).pow(3)))
                                : second.overhang(stretched.minus(second.eta()).pow(3))
                                        .negate())));
        page.find(
                page.letter(SectionValue.STIFFNESS),
                Dimension.STIFFNESS,
                SimpleFigure.times(symbol(factor), plus, web, h.pow(3)).over(whole(3)));
    }

    /** Finds η⁻ and η⁺, and says where the axis is: −1 in the compressed flange, 0 in the web, 1 in the stretched one. */
    private int locate(Flange first, Flange second) {
        Expr linear = Expr.sum(List.of(ONE, product(mu, first.overhang(first.eta())), second.overhang(second.eta())));
        Expr constant = Expr.sum(List.of(
                ONE,
                product(mu, first.overhang(first.eta().pow(2))),
                second.overhang(second.eta(), whole(2).minus(second.eta()))));
        Expr lead = ONE.minus(mu);
        Real trial = sheet.value(root(linear.over(lead), constant.over(lead)));
        Expr far = ONE.minus(second.eta());
        int place = DecidedOrder.compare(trial, sheet.value(first.eta()), page.known()) < 0
                ? -1
                : DecidedOrder.compare(trial, sheet.value(far), page.known()) > 0 ? 1 : 0;
        String name = place == 0 ? "η^-" : "η_0";
        page.say("web-trial", own(name));
        Expr eta = quadratic(name, place == 0 ? "" : "_0", linear.over(lead), constant.over(lead));
        if (place == 0) {
            Chain within = Chain.of(Expr.of(sheet.value(first.eta())))
                    .then(Chain.Relation.AT_MOST, eta)
                    .then(Chain.Relation.AT_MOST, Expr.of(sheet.value(far)));
            page.say("in-web", within);
        } else {
            page.say(
                    place < 0 ? "in-compressed-flange" : "in-stretched-flange",
                    Chain.of(eta)
                            .then(
                                    place < 0 ? Chain.Relation.LESS : Chain.Relation.GREATER,
                                    place < 0 ? first.eta() : far),
                    own(place < 0 ? "η^-" : "η^+"));
            Flange near = place < 0 ? first : second;
            Flange other = place < 0 ? second : first;
            Expr below = product(near.beta(), ONE.minus(place < 0 ? mu : ONE.over(mu)));
            quadratic(
                    place < 0 ? "η^-" : "η^+",
                    "",
                    Expr.sum(List.of(ONE, near.overhang(near.eta()), other.overhang(other.eta())))
                            .over(below),
                    Expr.sum(List.of(
                                    ONE,
                                    near.overhang(near.eta().pow(2)),
                                    other.overhang(other.eta(), whole(2).minus(other.eta()))))
                            .over(below));
        }
        ratio(place > 0 ? "η^-" : "η^+", ONE.minus(symbol(own(place > 0 ? "η^+" : "η^-"))));
        return place;
    }

    private Expr quadratic(String name, String suffix, Expr half, Expr constant) {
        Expr eta = symbol(own(name));
        Expr p = symbol(own("p" + suffix));
        Expr q = symbol(own("q" + suffix));
        sheet.show(Chain.of(eta.pow(2).minus(product(whole(2), p, eta)).plus(q), Expr.ZERO));
        ratio("p" + suffix, half);
        ratio("q" + suffix, constant);
        page.say("root");
        return ratio(name, root(p, q));
    }

    private static Expr root(Expr p, Expr q) {
        return product(p, ONE.minus(new Expr.Root(ONE.minus(q.over(p.pow(2))), 2)));
    }
}
