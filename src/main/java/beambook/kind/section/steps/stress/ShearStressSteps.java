package beambook.kind.section.steps.stress;

import static beambook.algebra.Expr.symbol;
import static beambook.algebra.Expr.whole;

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
import beambook.kind.section.model.Shape;
import beambook.kind.section.model.StressType;
import beambook.kind.section.steps.bending.NeutralAxisSteps;
import beambook.kind.section.steps.geometry.SimpleFigure;
import beambook.kind.section.steps.page.SectionNames;
import beambook.kind.section.steps.page.SectionSheet;
import beambook.kind.section.steps.page.SectionZone;
import beambook.kind.section.steps.property.ParallelAxisSteps;
import beambook.kind.section.steps.property.QuotedShapeSteps;
import beambook.kind.section.steps.sketch.PartSketcher;
import beambook.kind.section.steps.truth.SectionHints;
import beambook.kind.section.task.SectionValue;
import beambook.statement.SchoolSymbol;
import beambook.text.Text;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** The largest shear stress, by the shear formula (Zhuravsky's), in a section that is bent one way. */
public record ShearStressSteps(
        SectionSheet page,
        ParallelAxisSteps stiff,
        QuotedShapeSteps quoted,
        NeutralAxisSteps bending,
        BendingSense sense) {
    /** A sum of more terms than this is given as its value. */
    private static final int MOST_TERMS = 4;

    /** For a shear force of this size. */
    public PeakStressSteps write(Letter load, Real size) {
        page.expect("shear");
        PeakStressSteps peaks = new PeakStressSteps(page, StressType.SHEAR, sense, size);
        Supplier<Expr> force = () -> page.data().load(page.passing(load), size, Dimension.FORCE);
        Shape shape = quoted.simple().orElse(null);
        boolean plain = !page.section().isBimodular();
        if (isOverMean(page, quoted)) {
            overMean(peaks, force, shape instanceof Shape.Rectangle);
        } else if (plain
                && shape instanceof Shape.Triangle triangle
                && page.geometry().isSymmetric(true)) {
            triangle(peaks, force, triangle);
        } else {
            byFormula(peaks, force);
        }
        peaks.conclude();
        return peaks;
    }

    /** 3V/2A in a rectangle, and 4V/3A in a circle. */
    private void overMean(PeakStressSteps peaks, Supplier<Expr> load, boolean rectangle) {
        Sheet sheet = page.sheet();
        page.step("shear");
        Expr formula = quoted.formula(SectionValue.AREA);
        Expr force = load.get();
        page.add(rectangle ? "shear-rectangle" : "shear-circle");
        page.introduce();
        Letter area = page.letter(SectionValue.AREA);
        Function<Expr, Expr> stress = over ->
                SimpleFigure.times(whole(rectangle ? 3 : 4), force).over(Expr.product(whole(rectangle ? 2 : 3), over));
        Material material = page.section().materials().get(0);
        Optional<Letter> earlier = page.derivedShear(sheet.value(stress.apply(formula)));
        if (earlier.isPresent()) {
            page.add("stress-known");
            peaks.find(material, Text.EMPTY, symbol(earlier.get()));
        } else if (sheet.has(area) || !rectangle) {
            peaks.find(material, Text.EMPTY, stress.apply(stiff.get(SectionValue.AREA)));
        } else {
            sheet.where(Map.of(area, sheet.value(formula)), () -> {
                peaks.find(material, Text.EMPTY, stress.apply(symbol(area)), stress.apply(formula));
                return area;
            });
        }
    }

    /** The stress at any distance from the apex is a parabola, whose crest is at mid-height. */
    private void triangle(PeakStressSteps peaks, Supplier<Expr> load, Shape.Triangle shape) {
        Sheet sheet = page.sheet();
        Expr second = stiff.get(SectionValue.IX);
        page.step("shear");
        Material material = page.section().materials().get(0);
        Expr b = quoted.length("b", shape.width());
        Expr h = quoted.length("h", shape.height());
        Expr force = load.get();
        Expr s = symbol(Letter.coordinate(page.notation().free("s", "u")));
        Letter width = widthLetter(material);
        Letter moment = page.names().cutOff(material);
        Letter stress = page.letter("τ");
        Expr cut = Expr.product(b, s).over(h);
        Expr first = Expr.product(b, s.pow(2), h.minus(s)).over(Expr.product(whole(3), h));
        Expr parabola = SimpleFigure.times(whole(12), force, s, h.minus(s)).over(Expr.product(b, h.pow(3)));
        page.add("shear-triangle", s);
        page.introduce();
        sheet.where(Map.of(width, sheet.value(cut), moment, sheet.value(first), stress, sheet.value(parabola)), () -> {
            sheet.beside(() -> new PartSketcher(page).tip(s), () -> {
                sheet.show(Chain.of(symbol(width), cut));
                sheet.show(Chain.of(
                        symbol(moment),
                        Expr.product(symbol(width), s)
                                .over(whole(2))
                                .times(Expr.product(whole(2), h.minus(s)).over(whole(3))),
                        first));
            });
            sheet.show(Chain.of(
                    symbol(stress),
                    SimpleFigure.times(force, symbol(moment)).over(Expr.product(second, symbol(width))),
                    parabola));
            return stress;
        });
        page.say(
                "shear-triangle-crest",
                page.notation()
                        .setting(((Expr.Symbol) s).letter(), sheet.value(h).over(2)));
        peaks.find(material, Text.EMPTY, SimpleFigure.times(whole(3), force).over(Expr.product(b, h)));
    }

    /** The school's letter for the width at the cut, unless a dimension of the section has it. */
    private Letter widthLetter(Material material) {
        String name = page.notation().symbol(SchoolSymbol.THICKNESS);
        Letter letter = page.letter(name + page.names().suffix(material));
        return page.sheet().has(letter) ? page.letter(SectionNames.marked(letter.name(), "0")) : letter;
    }

    private void byFormula(PeakStressSteps peaks, Supplier<Expr> load) {
        boolean bimodular = page.section().isBimodular();
        Expr stiffness = bimodular ? bending.get(SectionValue.STIFFNESS, sense) : stiff.get(SectionValue.IX);
        if (!bimodular) {
            stiff.isSkew();
        }
        Real axis = bending.axis(sense);
        page.step("shear");
        ShearRivals rivals = new ShearRivals(page.geometry(), sense, axis);
        for (SectionHints.ShearHint hint : page.hints().shearPeaks(sense)) {
            Material material = hint.material();
            boolean onAxis =
                    page.known().withNumbers(hint.level()).agrees(page.known().withNumbers(axis));
            boolean side = onAxis
                    ? hint.justAbove()
                    : DecidedOrder.compare(hint.level(), axis, page.geometry().sample()) > 0;
            Real level = onAxis ? axis : hint.level();
            rivals.require(hint, side);
            boolean above = onAxis ? simplerSide(axis, side) : side;
            page.say(
                    onAxis ? "shear-at-axis" : "shear-off-axis",
                    page.section().isComposite()
                            ? page.text("shear-in", page.names().theMaterial(material))
                            : page.text("shear-overall"),
                    page.units().measure(level.minus(axis).times(above ? 1 : -1), Dimension.LENGTH),
                    page.text(above ? "above" : "below"));
            Optional<Letter> earlier = bimodular
                    ? Optional.empty()
                    : page.cuts().moment(zone(level, above).firstMoment(axis, weight(above)));
            Letter moment = earlier.orElseGet(() -> page.passing(page.names().cutOff(material)));
            Expr width;
            if (earlier.isPresent()) {
                page.add("moment-known", page.recalled(moment, Dimension.SECTION_MODULUS));
                width = findWidth(material, width(level, hint.justAbove(), above));
            } else if (!bimodular && onAxis && quoted.hasHalfMoment()) {
                width = quoteHalf(moment, material, axis);
            } else {
                page.add(page.section().isComposite() && !bimodular ? "cut-off-transformed" : "cut-off");
                page.sheet().draw(() -> new PartSketcher(page).cutOff(level, above, axis));
                zone(level, above).findFirstMoment(page, moment, axis, weight(above));
                width = findWidth(material, width(level, hint.justAbove(), above));
            }
            page.cuts().noteMoment(moment);
            if (!onAxis) {
                compareWithAxis(material, axis, above, symbol(moment).over(width));
            }
            Expr force = load.get();
            Expr factor = bimodular ? page.data().modulus(material, sense.stretches(above)) : stiff.ratio(material);
            // In letters each value is a fraction itself, and two short quotients read better than one tall one.
            peaks.find(
                    material,
                    Text.EMPTY,
                    announced(
                            page,
                            page.notation().style().decimal()
                                            || page.forms().of(moment).isPresent()
                                    ? SimpleFigure.times(factor, force, symbol(moment))
                                            .over(Expr.product(stiffness, width))
                                    : SimpleFigure.times(factor, force)
                                            .over(stiffness)
                                            .times(symbol(moment).over(width))));
            if (page.request().wants(StressType.SHEAR)) {
                new JunctionSteps(page, axis, force, stiffness)
                        .write(level, moment, page.sheet().value(width));
            }
        }
    }

    /** Announces the shear formula and returns it, or else the letter under which the page has its value. */
    static Expr announced(SectionSheet page, Expr formula) {
        Optional<Letter> earlier = page.derivedShear(page.sheet().value(formula));
        if (earlier.isPresent()) {
            page.say("stress-known");
            page.introduce();
            return symbol(earlier.get());
        }
        List<Text> data = page.data().take();
        page.say(
                data.isEmpty() ? "shear-by" : "shear-by-with",
                page.text(page.names().isRussian() ? "zhuravsky" : "shear-formula"),
                data);
        return formula;
    }

    /** Both sides of the axis have the same first moment, so the one of fewer pieces is taken. */
    private boolean simplerSide(Real axis, boolean hinted) {
        boolean exact = !page.section().isBimodular()
                && page.section().parts().stream().allMatch(part -> part.table().isEmpty());
        return exact ? zone(axis, true).size() <= zone(axis, false).size() : hinted;
    }

    /** Writes the first moment of half a standard shape, and returns its width at the axis. */
    private Expr quoteHalf(Letter moment, Material material, Real axis) {
        if (quoted.simple().orElse(null) instanceof Shape.Rolled rolled) {
            return new ListedSizeSteps(page, rolled)
                    .halfMoment(moment, quoted.halfMoment().evaluate(), axis);
        }
        page.add("cut-off");
        page.sheet().draw(() -> new PartSketcher(page).cutOff(axis, true, axis));
        page.find(moment, Dimension.SECTION_MODULUS, quoted.halfMoment());
        return findWidth(material, quoted.middleWidth());
    }

    /** A width that is a letter of the author's needs no other, unless the school's own is free for it. */
    private Expr findWidth(Material material, Expr formula) {
        Letter letter = widthLetter(material);
        Real value = page.sheet().value(formula);
        Optional<Letter> earlier =
                page.cuts().width(value).filter(known -> !page.section().isComposite());
        if (earlier.isPresent()) {
            page.say("width-is", page.recalled(earlier.get(), Dimension.LENGTH));
            return symbol(earlier.get());
        }
        boolean makeshift = !letter.name()
                .equals(SchoolSymbol.THICKNESS.names(page.names().isRussian()).get(0)
                        + page.names().suffix(material));
        if (makeshift && value.letters().stream().map(Letter::real).anyMatch(value::equals)) {
            page.say("width-is", value);
            return Expr.of(value);
        }
        page.find(page.passing(letter), Dimension.LENGTH, formula);
        page.cuts().noteWidth(letter);
        return symbol(letter);
    }

    /** A material's modulus over the first one's, on one side of the axis. */
    private Function<Material, Expr> weight(boolean above) {
        Material first = page.section().materials().get(0);
        boolean stretched = sense.stretches(above);
        return material -> !page.section().isBimodular() || material.equals(first)
                ? stiff.ratio(material)
                : page.data().bareModulus(material, stretched).over(page.data().bareModulus(first, stretched));
    }

    private Expr width(Real level, boolean justAbove, boolean above) {
        return Expr.sum(page.section().materials().stream()
                .filter(material -> !page.geometry()
                        .width(material, level, justAbove)
                        .evaluate()
                        .isZero())
                .map(material ->
                        weight(above).apply(material).times(page.geometry().width(material, level, justAbove)))
                .toList());
    }

    private SectionZone zone(Real level, boolean above) {
        return new SectionZone(page.geometry(), level, above, !page.section().isBimodular());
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
        }
    }

    /** Whether the peak is a known multiple of the mean stress, and so needs no second moment. */
    static boolean isOverMean(SectionSheet page, QuotedShapeSteps quoted) {
        Shape shape = quoted.simple().orElse(null);
        return shape instanceof Shape.Rectangle
                || (!page.section().isBimodular()
                        && shape instanceof Shape.Round round
                        && round.innerDiameter().isZero());
    }
}
