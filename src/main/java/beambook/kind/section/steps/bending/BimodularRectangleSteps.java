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
import beambook.algebra.Real;
import beambook.explain.Sheet;
import beambook.kind.section.model.Material;
import beambook.kind.section.model.Shape;
import beambook.kind.section.steps.page.SectionSheet;
import beambook.kind.section.steps.page.SectionUnits;
import beambook.kind.section.task.SectionValue;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** A bimodular rectangle, whose zones are rectangles too. */
record BimodularRectangleSteps(SectionSheet page, Shape.Rectangle shape) implements BimodularSteps {
    private Expr width() {
        return page.data().length("b", shape.width());
    }

    private Expr mu() {
        Real ratio = page.sheet().value(BimodularSteps.modulus(page, false).over(BimodularSteps.modulus(page, true)));
        return BimodularSteps.ownLetter(ratio).orElse(symbol(page.letter("μ")));
    }

    private Expr root() {
        return new Expr.Root(mu(), 2);
    }

    @Override
    public void axis() {
        Sheet sheet = page.sheet();
        Expr b = width();
        Expr h = page.data().height();
        Expr minus = BimodularSteps.depth(page, false);
        Expr plus = BimodularSteps.depth(page, true);
        Material material = page.section().materials().get(0);
        Real compressed = sheet.value(h)
                .over(Real.ONE.plus(
                        material.compression().over(material.tension()).sqrt()));
        Real stretched = sheet.value(h).minus(compressed);
        Real half = sheet.value(b).over(2);
        BimodularSteps.stateBalance(page, half.times(compressed.pow(2)), half.times(stretched.pow(2)));
        page.say("rectangle-zones");
        page.introduce();
        Function<Boolean, Expr> force = side -> BimodularSteps.modulus(page, side)
                .times(times(b, (side ? plus : minus).pow(2)).over(whole(2)));
        sheet.where(
                Map.of(
                        page.letter(SectionValue.COMPRESSED_DEPTH),
                        compressed,
                        page.letter(SectionValue.STRETCHED_DEPTH),
                        stretched),
                () -> {
                    sheet.show(Chain.of(force.apply(false), force.apply(true)));
                    page.say("ratio-of-moduli");
                    BimodularSteps.ratioOfModuli(page);
                    page.say("rectangle-ratio", Chain.of(plus, product(minus, root())), Chain.of(minus.plus(plus), h));
                    return h;
                });
        page.find(page.letter(SectionValue.COMPRESSED_DEPTH), Dimension.LENGTH, h.over(ONE.plus(root())));
    }

    @Override
    public List<Expr> stretchedDepth() {
        return SectionUnits.hasOpenRatios(page.section())
                ? List.of(product(page.data().height(), root()).over(ONE.plus(root())))
                : List.of();
    }

    @Override
    public void stiffness() {
        Material material = page.section().materials().get(0);
        Function<Boolean, Expr> zone = stretched -> times(
                page.data().modulus(material, stretched),
                BimodularSteps.depth(page, stretched).pow(3));
        Expr sum = product(width().over(whole(3)), zone.apply(false).plus(zone.apply(true)));
        Expr closed = product(
                        mu(),
                        BimodularSteps.closingModulus(page),
                        width(),
                        page.data().height().pow(3))
                .over(product(whole(3), ONE.plus(root()).pow(2)));
        page.say("rectangle-stiffness");
        page.introduce();
        Letter stiffness = page.letter(SectionValue.STIFFNESS);
        if (SectionUnits.hasOpenRatios(page.section())) {
            page.find(stiffness, Dimension.STIFFNESS, sum, closed);
        } else {
            page.find(stiffness, Dimension.STIFFNESS, sum);
        }
    }

    @Override
    public Optional<Expr> closedStress(Expr moment, boolean stretched) {
        return Optional.of(product(whole(3), moment, ONE.plus(root()))
                        .over(times(width(), page.data().height().pow(2), stretched ? root() : ONE)))
                .filter(stress -> SectionUnits.hasOpenRatios(page.section()));
    }
}
