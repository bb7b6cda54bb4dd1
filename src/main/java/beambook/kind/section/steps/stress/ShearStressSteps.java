package beambook.kind.section.steps.stress;

import static beambook.algebra.Expr.symbol;

import beambook.algebra.Chain;
import beambook.algebra.DecidedOrder;
import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.algebra.Sign;
import beambook.explain.Sheet;
import beambook.kind.section.model.BendingSense;
import beambook.kind.section.model.Material;
import beambook.kind.section.model.SectionPart;
import beambook.kind.section.model.Shape;
import beambook.kind.section.model.StressType;
import beambook.kind.section.steps.bending.NeutralAxisSteps;
import beambook.kind.section.steps.geometry.SimpleFigure;
import beambook.kind.section.steps.page.SectionSheet;
import beambook.kind.section.steps.page.SectionZone;
import beambook.kind.section.steps.property.ParallelAxisSteps;
import beambook.kind.section.steps.truth.SectionHints;
import beambook.kind.section.task.SectionValue;
import beambook.text.Text;
import java.util.Optional;
import java.util.function.Function;

/** The largest shear stress, by Zhuravsky's formula, in a section that is bent one way. */
public record ShearStressSteps(
        SectionSheet page, ParallelAxisSteps stiff, NeutralAxisSteps bending, BendingSense sense) {
    /** A sum of more terms than this is given as its value. */
    private static final int MOST_TERMS = 4;

    /** For a shear force of this size. */
    public PeakStressSteps write(Letter load, Real size) {
        boolean bimodular = page.section().isBimodular();
        Expr stiffness = bimodular ? bending.get(SectionValue.STIFFNESS, sense) : stiff.get(SectionValue.IX);
        if (!bimodular) {
            stiff.isSkew();
        }
        Real axis = bending.axis(sense);
        page.step("shear");
        Expr force = page.datum(page.passing(load), size, Dimension.FORCE);
        page.say("shear", page.letter("S"), page.letter("b_0"));
        if (bimodular || page.section().isComposite()) {
            page.add(bimodular ? "shear-two-moduli" : "shear-transformed");
        }
        page.introduce();
        PeakStressSteps peaks = new PeakStressSteps(page, StressType.SHEAR, sense, size);
        ShearRivals rivals = new ShearRivals(page.geometry(), sense, axis);
        for (SectionHints.ShearHint hint : page.hints().shearPeaks(sense)) {
            Material material = hint.material();
            boolean onAxis =
                    page.known().withNumbers(hint.level()).agrees(page.known().withNumbers(axis));
            boolean above = onAxis
                    ? hint.justAbove()
                    : DecidedOrder.compare(hint.level(), axis, page.geometry().sample()) > 0;
            Real level = onAxis ? axis : hint.level();
            rivals.require(hint, above);
            page.say(
                    onAxis ? "shear-at-axis" : "shear-off-axis",
                    page.section().isComposite()
                            ? page.text("shear-in", page.names().material(material))
                            : page.text("shear-overall"),
                    page.units().measure(level.minus(axis).times(above ? 1 : -1), Dimension.LENGTH),
                    page.text(above ? "above" : "below"));
            Letter moment = page.passing(page.letter("S" + page.names().suffix(material)));
            Letter width = page.passing(page.letter("b_0" + page.names().suffix(material)));
            page.find(moment, Dimension.SECTION_MODULUS, firstMoment(level, axis, above));
            page.find(width, Dimension.LENGTH, width(level, hint.justAbove(), above));
            if (!onAxis) {
                compareWithAxis(material, axis, above, symbol(moment).over(symbol(width)));
            }
            Expr factor = bimodular ? page.modulus(material, sense.stretches(above)) : stiff.ratio(material);
            // In letters each value is a fraction itself, and two short quotients read better than one tall one.
            Expr formula = page.notation().style().decimal()
                    ? SimpleFigure.times(factor, force, symbol(moment)).over(Expr.product(stiffness, symbol(width)))
                    : SimpleFigure.times(factor, force)
                            .over(stiffness)
                            .times(symbol(moment).over(symbol(width)));
            peaks.find(material, formula, Text.EMPTY);
        }
        peaks.conclude();
        return peaks;
    }

    /** A material's modulus over the first one's, on one side of the axis. */
    private Function<Material, Expr> weight(boolean above) {
        Material first = page.section().materials().get(0);
        boolean stretched = sense.stretches(above);
        return material -> !page.section().isBimodular() || material.equals(first)
                ? stiff.ratio(material)
                : page.modulus(material, stretched).over(page.modulus(first, stretched));
    }

    private Expr width(Real level, boolean justAbove, boolean above) {
        return Expr.sum(page.section().materials().stream()
                .map(material ->
                        weight(above).apply(material).times(page.geometry().width(material, level, justAbove)))
                .toList());
    }

    private SectionZone zone(Real level, boolean above) {
        return new SectionZone(page.geometry(), level, above, !page.section().isBimodular());
    }

    private Expr firstMoment(Real level, Real axis, boolean above) {
        SectionZone zone = zone(level, above);
        Expr moment = zone.firstMoment(axis, weight(above));
        Optional<SectionPart> profile = page.section()
                .lone()
                .filter(part ->
                        part.shape() instanceof Shape.Rolled && part.placement().isUpright());
        if (!page.section().isBimodular() && profile.isPresent() && level.equals(axis)) {
            page.add(profile.get().table().isPresent() ? "shear-listed" : "shear-computed");
            return Expr.of(moment.evaluate());
        }
        page.add(above ? "shear-above" : "shear-below");
        zone.table(page, axis, false);
        return moment;
    }

    /** Shows that the level beats the axis, where a reader would look first, if the material reaches that. */
    private void compareWithAxis(Material material, Real axis, boolean above, Expr quotient) {
        Sheet sheet = page.sheet();
        if (page.geometry().number(page.geometry().width(material, axis, above).evaluate()) <= 0) {
            return;
        }
        SectionZone zone = zone(axis, above);
        Expr moment = sheet.substituted(zone.firstMoment(axis, weight(above)));
        Expr width = Expr.of(sheet.value(width(axis, above, above)));
        Expr atAxis = page.notation().style().decimal()
                ? (zone.size() > MOST_TERMS ? Expr.of(sheet.value(moment)) : moment).over(width)
                : Expr.of(sheet.value(moment.over(width)));
        if (page.known().compare(sheet.value(quotient), sheet.value(atAxis)) == Sign.POSITIVE) {
            page.say(
                    "shear-rival",
                    sheet.inNumbers(sheet.working(quotient, quotient), Dimension.AREA, Optional.empty(), false));
            sheet.show(sheet.inNumbers(sheet.working(atAxis, atAxis), Dimension.AREA, Optional.empty(), false)
                    .then(Chain.Relation.LESS, quotient));
            page.say("shear-so");
        }
    }
}
