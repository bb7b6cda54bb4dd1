package beambook.kind.section.steps.stress;

import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.kind.section.model.SectionVector;
import beambook.kind.section.model.Shape;
import beambook.kind.section.steps.geometry.SectionGeometry;
import beambook.kind.section.steps.geometry.SimpleFigure;
import beambook.kind.section.steps.page.DerivedStress;
import beambook.kind.section.steps.page.SectionSheet;
import beambook.kind.section.steps.page.SectionZone;
import beambook.kind.section.steps.sketch.PartSketcher;
import beambook.text.Text;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The shear stress on both sides of each level where the width jumps, which a diagram of it needs. */
record JunctionSteps(SectionSheet page, Real axis, Expr force, Expr secondMoment) {
    /** With more than this, a diagram gives only its peak a value. */
    private static final int MOST_JUNCTIONS = 3;

    /** The peak has been found at this level, from this first moment and on this width. */
    void write(Real peak, Letter peakMoment, Real peakWidth) {
        List<Real> levels = levels();
        int count = 0;
        for (int i = 0; i < levels.size(); i++) {
            Real level = levels.get(i);
            boolean above = page.geometry().number(level.minus(axis)) >= 0;
            boolean atPeak = level.agrees(peak);
            SectionZone zone = new SectionZone(page.geometry(), level, above, true);
            Optional<Letter> earlier =
                    atPeak ? Optional.of(peakMoment) : page.cuts().moment(zone.firstMoment(axis, material -> Expr.ONE));
            Letter moment = earlier.isPresent()
                    ? earlier.get()
                    : page.passing(page.names().cutOff("_" + (i + 1)));
            page.say(
                    atPeak ? "junction.at-peak" : earlier.isPresent() ? "junction.known" : "junction.level",
                    page.units().measure(level.minus(axis).times(above ? 1 : -1), Dimension.LENGTH),
                    page.text(above ? "above" : "below"),
                    earlier.map(letter -> page.recalled(letter, Dimension.SECTION_MODULUS))
                            .orElse(Text.EMPTY));
            if (earlier.isEmpty()) {
                page.sheet()
                        .beside(
                                () -> new PartSketcher(page).cutOff(level, above, axis),
                                () -> zone.findFirstMoment(page, moment, axis, material -> Expr.ONE));
                page.cuts().noteMoment(moment);
            }
            for (boolean side : List.of(above, !above)) {
                if (!atPeak || !width(level, side).agrees(peakWidth)) {
                    count += stress(level, side, moment, page.letter("τ_" + (count + 1))) ? 1 : 0;
                }
            }
        }
        if (!levels.isEmpty()) {
            page.say(page.geometry().isSymmetric(false) ? "junction.mirrored" : "junction.between");
        }
    }

    /** Tells whether the letter was needed, which it is not for a stress that the page has. */
    private boolean stress(Real level, boolean justAbove, Letter moment, Letter fresh) {
        Real width = width(level, justAbove);
        boolean wide = width.minus(width(level, !justAbove)).signum() > 0;
        Text side = page.text(
                joinsFlange(level, justAbove == wide)
                        ? wide ? "junction.flange" : "junction.web"
                        : justAbove ? "junction.above" : "junction.below");
        Function<Expr, Expr> formula =
                across -> SimpleFigure.times(force, Expr.symbol(moment)).over(Expr.product(secondMoment, across));
        Real value = page.sheet().value(formula.apply(Expr.of(width)));
        Optional<Letter> earlier = page.derivedShear(value);
        Letter letter = earlier.orElseGet(() -> page.passing(fresh));
        if (earlier.isPresent()) {
            page.say("junction.side-known", side, page.recalled(letter, Dimension.STRESS));
        } else {
            Expr named = named(width, wide);
            List<Text> data = page.data().take();
            page.say(data.isEmpty() ? "junction.side" : "junction.side-with", side, data);
            value = page.find(letter, Dimension.STRESS, formula.apply(named));
        }
        page.truth().requireShear(level, justAbove, value.over(page.sheet().value(force)));
        page.note(new DerivedStress(true, letter, value, new SectionVector(Real.ZERO, level)));
        if (page.geometry().isSymmetric(false)) {
            page.note(new DerivedStress(
                    true,
                    letter,
                    value,
                    new SectionVector(Real.ZERO, axis.times(2).minus(level))));
        }
        return earlier.isEmpty();
    }

    /** Whether the wide side is a flange: it lies away from the axis, and the other side is the narrowest of all. */
    private boolean joinsFlange(Real level, boolean wideAbove) {
        Real narrow = width(level, !wideAbove);
        return page.section()
                        .lone()
                        .filter(part -> part.shape() instanceof Shape.Flanged)
                        .isPresent()
                || ((page.geometry().number(level.minus(axis)) >= 0) == wideAbove
                        && levels().stream()
                                .flatMap(other -> Stream.of(width(other, true), width(other, false)))
                                .allMatch(width -> width.minus(narrow).signum() >= 0));
    }

    /** A width under a letter that the page has for it, or else a new one. */
    private Expr named(Real width, boolean wide) {
        return page.cuts()
                .width(width)
                .map(Expr::symbol)
                .orElseGet(() -> page.data().length("b_" + page.names().mark(wide ? "flange" : "web"), width));
    }

    private Real width(Real level, boolean justAbove) {
        return page.geometry()
                .width(page.section().materials().get(0), level, justAbove)
                .evaluate();
    }

    /** From the top down, and only above the axis if the section is symmetric about it; none unless it is rectangles in numbers. */
    private List<Real> levels() {
        SectionGeometry geometry = page.geometry();
        if (page.section().isComposite()
                || page.section().isBimodular()
                || page.sheet().value(force).isZero()
                || !page.section().lengths().stream().allMatch(Real::isNumber)
                || !geometry.figures().stream()
                        .map(SimpleFigure::part)
                        .allMatch(part -> part.shape() instanceof Shape.Rectangle
                                && part.placement().isUpright())) {
            return List.of();
        }
        List<Real> levels = geometry.spans().stream()
                .flatMap(span -> Stream.of(span.low().level(), span.high().level()))
                .distinct()
                .filter(level -> !width(level, true).isZero()
                        && !width(level, false).isZero()
                        && !width(level, true).agrees(width(level, false)))
                .filter(level -> !geometry.isSymmetric(false) || geometry.number(level.minus(axis)) > 0)
                .sorted(Comparator.comparingDouble(geometry::number).reversed())
                .toList();
        return levels.size() > MOST_JUNCTIONS ? List.of() : levels;
    }
}
