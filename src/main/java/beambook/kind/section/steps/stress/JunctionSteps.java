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
            Letter moment = atPeak ? peakMoment : page.passing(page.names().cutOff("_" + (i + 1)));
            page.say(
                    atPeak ? "junction.at-peak" : "junction.level",
                    page.units().measure(level.minus(axis).times(above ? 1 : -1), Dimension.LENGTH),
                    page.text(above ? "above" : "below"));
            if (!atPeak) {
                page.sheet()
                        .beside(
                                () -> new PartSketcher(page).cutOff(level, above, axis),
                                () -> new SectionZone(page.geometry(), level, above, true)
                                        .findFirstMoment(page, moment, axis, material -> Expr.ONE));
            }
            for (boolean side : List.of(above, !above)) {
                if (!atPeak || !width(level, side).agrees(peakWidth)) {
                    stress(level, side, moment, page.passing(page.letter("τ_" + ++count)));
                }
            }
        }
        if (!levels.isEmpty()) {
            page.say(page.geometry().isSymmetric(false) ? "junction.mirrored" : "junction.between");
        }
    }

    private void stress(Real level, boolean justAbove, Letter moment, Letter letter) {
        Real width = width(level, justAbove);
        boolean wide = width.minus(width(level, !justAbove)).signum() > 0;
        Expr named = named(width, wide);
        List<Text> data = page.data().take();
        Text side = page.text(justAbove ? "junction.above" : "junction.below");
        page.say(data.isEmpty() ? "junction.side" : "junction.side-with", side, data);
        Real value = page.find(
                letter,
                Dimension.STRESS,
                SimpleFigure.times(force, Expr.symbol(moment)).over(Expr.product(secondMoment, named)));
        page.truth().requireShear(level, justAbove, value.over(page.sheet().value(force)));
        page.note(new DerivedStress(true, letter, value, new SectionVector(Real.ZERO, level)));
        if (page.geometry().isSymmetric(false)) {
            page.note(new DerivedStress(
                    true,
                    letter,
                    value,
                    new SectionVector(Real.ZERO, axis.times(2).minus(level))));
        }
    }

    /** A width under a letter that the page has for it, or else a new one. */
    private Expr named(Real width, boolean wide) {
        return Stream.of("t_" + page.names().mark("web"), "b", "b_1", "b_2", "b_3", "b_0", "t")
                .map(page::letter)
                .filter(letter -> page.sheet().has(letter)
                        && page.sheet().resolve(letter.real()).agrees(width))
                .findFirst()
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
