package beambook.kind.section.steps.bending;

import static beambook.algebra.Expr.ONE;
import static beambook.algebra.Expr.product;
import static beambook.algebra.Expr.symbol;
import static beambook.algebra.Expr.whole;
import static beambook.kind.section.steps.geometry.SimpleFigure.times;

import beambook.algebra.Chain;
import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Rational;
import beambook.algebra.Real;
import beambook.algebra.Sign;
import beambook.explain.Sheet;
import beambook.kind.section.model.BendingSense;
import beambook.kind.section.model.Material;
import beambook.kind.section.model.Shape;
import beambook.kind.section.steps.page.SectionData;
import beambook.kind.section.steps.page.SectionSheet;
import beambook.kind.section.steps.page.SectionUnits;
import beambook.kind.section.task.SectionValue;
import beambook.text.Text;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A bimodular tee or I, in the ratios μ, η and β of A. S. Vasilenko's paper on the bending stiffness of such sections.
 * The paper's quadratic holds while the neutral axis is in the web; a flange needs another.
 */
final class BimodularFlangeSteps implements BimodularSteps {
    private final SectionSheet page;
    private final Sheet sheet;
    private final Shape.Flanged shape;
    private final boolean sags;

    /** The zones in the values of the ratios, and the value of μ. */
    private final FlangedZones values;

    private final Expr ratio;
    private final boolean presumed;
    private @Nullable FlangedZones inRatios;
    private Expr mu = ONE;

    /** The ratios that are letters of the author's. */
    private final List<Chain> stated = new ArrayList<>();

    private Optional<Expr> closedShare = Optional.empty();

    /** The shape is as the author wrote it. */
    BimodularFlangeSteps(SectionSheet page, Shape.Flanged shape, BendingSense sense) {
        this.page = page;
        this.sheet = page.sheet();
        this.shape = shape;
        this.sags = sense == BendingSense.SAGGING;
        Material material = page.section().materials().get(0);
        ratio = Expr.of(material.compression().over(material.tension()));
        Function<Boolean, FlangedZones.Flange> flange =
                tension -> thickness(tension).isZero()
                        ? new FlangedZones.Flange(Expr.ZERO, ONE)
                        : new FlangedZones.Flange(
                                share(thickness(tension), shape.height()), share(width(tension), shape.web()));
        FlangedZones web =
                new FlangedZones(ONE, flange.apply(false), flange.apply(true), ONE, ONE, FlangedZones.AxisPlace.WEB);
        Sign upper = excess(atFlange(web, false));
        Sign lower = excess(atFlange(web, true));
        FlangedZones.AxisPlace place = upper == Sign.POSITIVE
                ? FlangedZones.AxisPlace.COMPRESSED_FLANGE
                : lower == Sign.NEGATIVE ? FlangedZones.AxisPlace.STRETCHED_FLANGE : FlangedZones.AxisPlace.WEB;
        presumed = place == FlangedZones.AxisPlace.WEB
                && ((upper == Sign.OPEN && !thickness(false).isZero())
                        || (lower == Sign.OPEN && !thickness(true).isZero()));
        values = new FlangedZones(ONE, web.first(), web.second(), ONE, ONE, place);
    }

    /** Whether the letters leave the place of the axis open, so that it is taken to be in the web. */
    boolean isPresumed() {
        return presumed;
    }

    private Real thickness(boolean tension) {
        return sags == tension ? shape.bottomFlange() : shape.topFlange();
    }

    private Real width(boolean tension) {
        return sags == tension ? shape.bottomWidth() : shape.topWidth();
    }

    private Expr share(Real part, Real whole) {
        return Expr.of(page.known().withNumbers(part.over(whole)));
    }

    /** The zones if the axis ran along the inner face of a flange. */
    private static FlangedZones atFlange(FlangedZones zones, boolean tension) {
        Expr eta = (tension ? zones.second() : zones.first()).thickness();
        return tension ? zones.at(ONE.minus(eta), eta) : zones.at(eta, ONE.minus(eta));
    }

    /** The sign of the compressed zone's force less the stretched one's. */
    private Sign excess(FlangedZones zones) {
        return page.known()
                .sign(ratio.times(zones.doubledFirstMoment(false))
                        .minus(zones.doubledFirstMoment(true))
                        .evaluate());
    }

    private Letter own(String name) {
        return page.sensed(page.notation().letter(name, Dimension.NONE));
    }

    private FlangedZones inLengths() {
        SectionData data = page.data();
        data.height();
        Expr web = data.length("t_" + page.names().mark("web"), shape.web());
        Function<Boolean, FlangedZones.Flange> flange = tension -> {
            boolean both = !thickness(!tension).isZero();
            String side = "_" + page.names().mark(sags == tension ? "bottom" : "top");
            return thickness(tension).isZero()
                    ? new FlangedZones.Flange(Expr.ZERO, web)
                    : new FlangedZones.Flange(
                            data.length(
                                    both && !thickness(true).equals(thickness(false))
                                            ? "t" + side
                                            : "t_" + page.names().mark("flange"),
                                    thickness(tension)),
                            data.length(
                                    both && !width(true).equals(width(false))
                                            ? "b" + side
                                            : "b_" + page.names().mark("flange"),
                                    width(tension)));
        };
        return new FlangedZones(
                web,
                flange.apply(false),
                flange.apply(true),
                BimodularSteps.depth(page, false),
                BimodularSteps.depth(page, true),
                values.place());
    }

    private Expr defined(String name, Expr formula) {
        Optional<Expr> authors = BimodularSteps.ownLetter(sheet.value(formula));
        if (authors.isPresent()) {
            Chain meaning = Chain.of(formula, authors.get());
            if (!stated.contains(meaning)) {
                stated.add(meaning);
            }
            return authors.get();
        }
        // Flanges of one width have the same β whichever way the section is bent.
        Letter letter = name.equals("β") ? page.notation().letter(name, Dimension.NONE) : own(name);
        if (!sheet.has(letter)) {
            page.find(letter, Dimension.NONE, formula);
        }
        return symbol(letter);
    }

    private FlangedZones defineRatios(FlangedZones lengths) {
        boolean unequal = !thickness(true).isZero()
                && !thickness(false).isZero()
                && !width(true).equals(width(false));
        mu = BimodularSteps.ownLetter(ratio.evaluate()).isPresent()
                ? defined("μ", BimodularSteps.modulus(page, false).over(BimodularSteps.modulus(page, true)))
                : BimodularSteps.ratioOfModuli(page);
        Function<Boolean, FlangedZones.Flange> flange = tension -> {
            FlangedZones.Flange sizes = tension ? lengths.second() : lengths.first();
            String index = tension ? "_2" : "_1";
            return thickness(tension).isZero()
                    ? new FlangedZones.Flange(Expr.ZERO, ONE)
                    : new FlangedZones.Flange(
                            defined(
                                    "η" + index,
                                    sizes.thickness().over(page.data().height())),
                            defined(unequal ? "β" + index : "β", sizes.width().over(lengths.web())));
        };
        return new FlangedZones(
                ONE, flange.apply(false), flange.apply(true), symbol(own("η^-")), symbol(own("η^+")), values.place());
    }

    @Override
    public void axis() {
        FlangedZones lengths = inLengths();
        Expr h = page.data().height();
        boolean tension = values.place() == FlangedZones.AxisPlace.STRETCHED_FLANGE;
        Real root = values.quadratic(ratio).root(Expr::evaluate);
        Real share = tension ? Real.ONE.minus(root) : root;
        Map<Letter, Real> solution = Map.of(
                own("η^-"),
                share,
                own("η^+"),
                Real.ONE.minus(share),
                page.letter(SectionValue.COMPRESSED_DEPTH),
                share.times(sheet.value(h)),
                page.letter(SectionValue.STRETCHED_DEPTH),
                Real.ONE.minus(share).times(sheet.value(h)));
        FlangedZones ratios = sheet.where(solution, () -> balance(lengths));
        inRatios = ratios;
        solve(ratios.quadratic(mu), own(tension ? "η^+" : "η^-"));
        if (tension) {
            page.find(own("η^-"), Dimension.NONE, ONE.minus(ratios.stretched()));
        }
        if (values.place() == FlangedZones.AxisPlace.WEB) {
            confirmWeb(ratios);
        } else {
            page.say("compressed-depth");
        }
        Expr depth = times(ratios.compressed(), h);
        Letter letter = page.letter(SectionValue.COMPRESSED_DEPTH);
        if (closedShare.orElse(null) instanceof Expr.Quotient closed) {
            page.find(
                    letter,
                    Dimension.LENGTH,
                    depth,
                    times(closed.numerator(), h).over(closed.denominator()));
        } else {
            page.find(letter, Dimension.LENGTH, depth);
        }
    }

    /** Writes the balance in lengths and then in ratios, and returns the zones in those. */
    private FlangedZones balance(FlangedZones lengths) {
        BimodularSteps.stateBalance(
                page, sheet.value(lengths.firstMoment(false)), sheet.value(lengths.firstMoment(true)));
        page.say(
                thickness(false).isZero()
                        ? "ratios-stretched"
                        : thickness(true).isZero() ? "ratios-compressed" : "ratios-both");
        page.introduce();
        FlangedZones ratios = defineRatios(lengths);
        if (!stated.isEmpty()) {
            page.say("ratios-stated", stated);
        }
        if (values.place() == FlangedZones.AxisPlace.WEB) {
            page.say(presumed ? "web-presumed" : "web-trial");
        } else {
            boolean tension = values.place() == FlangedZones.AxisPlace.STRETCHED_FLANGE;
            showOutOfWeb(ratios, tension);
            page.say(tension ? "in-stretched-flange" : "in-compressed-flange");
        }
        sheet.show(Chain.of(
                product(BimodularSteps.modulus(page, false), lengths.firstMoment(false)),
                product(BimodularSteps.modulus(page, true), lengths.firstMoment(true))));
        Expr h = page.data().height();
        page.say(
                "in-ratios",
                times(BimodularSteps.modulus(page, true), lengths.web(), h.pow(2))
                        .over(whole(2)),
                Chain.of(ratios.compressed(), lengths.compressed().over(h)),
                Chain.of(ratios.stretched(), lengths.stretched().over(h)));
        sheet.show(Chain.of(product(mu, ratios.doubledFirstMoment(false)), ratios.doubledFirstMoment(true)));
        boolean tension = values.place() == FlangedZones.AxisPlace.STRETCHED_FLANGE;
        Expr eta = tension ? ratios.stretched() : ratios.compressed();
        FlangedZones.Quadratic quadratic = ratios.quadratic(mu);
        page.say("collect", Chain.of(tension ? ratios.compressed() : ratios.stretched(), ONE.minus(eta)), eta);
        sheet.show(Chain.of(
                product(quadratic.lead(), eta.pow(2))
                        .minus(product(whole(2), quadratic.linear(), eta))
                        .plus(quadratic.constant()),
                Expr.ZERO));
        return ratios;
    }

    /** Even with the axis at its inner face, the flange outweighs all the rest. */
    private void showOutOfWeb(FlangedZones ratios, boolean tension) {
        FlangedZones trial = atFlange(ratios, tension);
        FlangedZones.Flange flange = tension ? ratios.second() : ratios.first();
        Expr own =
                product(tension ? ONE : mu, flange.width(), flange.thickness().pow(2));
        Expr rest = product(tension ? mu : ONE, trial.doubledFirstMoment(!tension));
        page.say("at-flange");
        sheet.show(sheet.working(own, own));
        sheet.show(sheet.working(rest, rest).then(Chain.Relation.LESS, Expr.of(sheet.value(own))));
    }

    private void solve(FlangedZones.Quadratic quadratic, Letter eta) {
        Expr p = symbol(own("p"));
        Expr q = symbol(own("q"));
        page.say(
                "monic",
                Chain.of(
                        symbol(eta)
                                .pow(2)
                                .minus(product(whole(2), p, symbol(eta)))
                                .plus(q),
                        Expr.ZERO));
        coefficient("p", quadratic.linear().over(quadratic.lead()));
        coefficient("q", quadratic.constant().over(quadratic.lead()));
        if (!SectionUnits.hasOpenRatios(page.section())) {
            page.say("root");
            page.find(eta, Dimension.NONE, product(p, ONE.minus(new Expr.Root(ONE.minus(q.over(p.pow(2))), 2))));
            return;
        }
        Expr linear = symbol(own("p_0"));
        Expr constant = symbol(own("q_0"));
        sheet.bind(own("p_0"), sheet.value(quadratic.linear()));
        sheet.bind(own("q_0"), sheet.value(quadratic.constant()));
        page.forms().keep(own("p_0"), quadratic.linear());
        page.forms().keep(own("q_0"), quadratic.constant());
        page.say(
                "root-in-letters",
                product(p, ONE.minus(new Expr.Root(ONE.minus(q.over(p.pow(2))), 2))),
                Chain.of(linear, product(quadratic.lead(), p)),
                Chain.of(constant, product(quadratic.lead(), q)));
        Expr below = linear.plus(new Expr.Root(linear.pow(2).minus(product(quadratic.lead(), constant)), 2));
        Optional<Expr> closed = inWholeNumbers(sheet.value(constant), below);
        page.find(
                eta,
                Dimension.NONE,
                Stream.concat(Stream.of(constant.over(below)), closed.stream()).toArray(Expr[]::new));
        closedShare = closed.filter(form -> eta.equals(own("η^-")));
    }

    /** With ratios that are the author's letters there is nothing to put in, and multiplying out would only hide the form. */
    private void coefficient(String name, Expr formula) {
        if (SectionUnits.hasFixedProportions(page.section())
                || sheet.value(formula).letters().size() <= 1) {
            page.find(own(name), Dimension.NONE, formula);
        } else {
            sheet.bind(own(name), sheet.value(formula));
            sheet.show(Chain.of(symbol(own(name)), formula));
        }
    }

    /** A root in one letter, with the fractions cleared from above and below its line. */
    private Optional<Expr> inWholeNumbers(Real top, Expr below) {
        Real bottom = sheet.value(below);
        if (bottom.letters().size() != 1 || !top.isPolynomialIn(bottom.letters().first())) {
            return Optional.empty();
        }
        Letter letter = bottom.letters().first();
        BigInteger common = IntStream.rangeClosed(0, top.degree(letter))
                .mapToObj(power -> top.coefficient(letter, power).rational())
                .flatMap(Optional::stream)
                .map(Rational::denominator)
                .reduce(BigInteger.ONE, (a, b) -> a.divide(a.gcd(b)).multiply(b));
        Real scale = Real.of(new BigDecimal(common));
        return Optional.of(Expr.of(top.times(scale)).over(Expr.of(bottom.times(scale))));
    }

    private void confirmWeb(FlangedZones ratios) {
        Expr low = ratios.first().thickness();
        Expr high = ONE.minus(ratios.second().thickness());
        Expr eta = ratios.compressed();
        if (sheet.value(eta).isNumber()) {
            Chain within = thickness(false).isZero()
                    ? Chain.of(eta)
                    : Chain.of(Expr.of(sheet.value(low))).then(Chain.Relation.AT_MOST, eta);
            page.say(
                    "in-web",
                    thickness(true).isZero()
                            ? Chain.of(eta).then(Chain.Relation.AT_LEAST, Expr.of(sheet.value(low)))
                            : within.then(Chain.Relation.AT_MOST, Expr.of(sheet.value(high))));
            return;
        }
        List<Text> bounds = new ArrayList<>();
        if (!thickness(false).isZero()) {
            bounds.add(page.notation()
                    .condition(eta, Chain.Relation.AT_LEAST, page.notation().tidy(low)));
        }
        if (!thickness(true).isZero()) {
            bounds.add(page.notation()
                    .condition(eta, Chain.Relation.AT_MOST, page.notation().tidy(high)));
        }
        page.say(presumed ? "in-web-while" : "in-web-always", bounds);
    }

    @Override
    public void stiffness() {
        FlangedZones lengths = inLengths();
        page.say(values.place() == FlangedZones.AxisPlace.WEB ? "flanged-stiffness" : "flanged-stiffness-flange");
        for (boolean tension : List.of(false, true)) {
            Letter letter = page.sensed(page.names().zoneSecondMoment(tension));
            page.find(
                    letter,
                    Dimension.SECOND_MOMENT,
                    lengths.tripledSecondMoment(tension).over(whole(3)));
        }
        page.say("stiffness-sum");
        Expr sum = BimodularSteps.sumOverZones(page);
        Letter stiffness = page.letter(SectionValue.STIFFNESS);
        if (!SectionUnits.hasOpenRatios(page.section())) {
            page.find(stiffness, Dimension.STIFFNESS, sum);
            return;
        }
        FlangedZones ratios = Objects.requireNonNull(inRatios);
        stretchedShare(ratios);
        page.find(
                stiffness,
                Dimension.STIFFNESS,
                sum,
                product(
                        times(
                                        BimodularSteps.closingModulus(page),
                                        lengths.web(),
                                        page.data().height().pow(3))
                                .over(whole(3)),
                        product(mu, ratios.tripledSecondMoment(false)).plus(ratios.tripledSecondMoment(true))));
    }

    private Expr stretchedShare(FlangedZones ratios) {
        sheet.bind(own("η^+"), sheet.value(ONE.minus(ratios.compressed())));
        page.forms().keep(own("η^+"), ONE.minus(ratios.compressed()));
        return ratios.stretched();
    }

    @Override
    public List<Expr> stretchedDepth() {
        if (!SectionUnits.hasOpenRatios(page.section())) {
            return List.of();
        }
        Expr share = closedShare.map(ONE::minus).orElseGet(() -> stretchedShare(Objects.requireNonNull(inRatios)));
        return List.of(
                closedShare.isPresent()
                        ? product(page.data().height(), share)
                        : times(share, page.data().height()));
    }
}
