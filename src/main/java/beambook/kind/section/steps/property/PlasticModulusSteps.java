package beambook.kind.section.steps.property;

import static beambook.algebra.Expr.symbol;
import static beambook.algebra.Expr.whole;

import beambook.algebra.Chain;
import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.explain.CheckedChain;
import beambook.kind.section.model.BendingSense;
import beambook.kind.section.model.Shape;
import beambook.kind.section.steps.geometry.FigureSpan;
import beambook.kind.section.steps.geometry.SectionGeometry;
import beambook.kind.section.steps.page.SectionSheet;
import beambook.kind.section.steps.page.SectionZone;
import beambook.kind.section.steps.sketch.PartSketcher;
import beambook.kind.section.task.SectionValue;
import beambook.statement.SchoolSymbol;
import beambook.text.Text;
import java.util.Comparator;
import java.util.stream.Stream;

/** The plastic modulus: the first moments of the two halves of the area about the axis between them. */
public record PlasticModulusSteps(
        SectionSheet page, ParallelAxisSteps plain, QuotedShapeSteps quoted, PartSteps parts) {
    public void write() {
        Expr formula;
        if (quoted.hasHalfMoment()) {
            page.step("section");
            formula = quoted.plasticModulus();
        } else if (page.geometry().isSymmetric(false)) {
            page.step("plastic");
            parts.name();
            page.say("plastic-symmetric");
            Real middle = plain.level(SectionValue.CENTROID_Y);
            page.sheet().draw(() -> new PartSketcher(page).halves(middle));
            formula = Expr.product(whole(2), half(middle, true));
        } else {
            Real level = axis();
            page.sheet().draw(() -> new PartSketcher(page).halves(level));
            page.say("plastic-sum");
            formula = half(level, true).plus(half(level, false));
        }
        page.find(page.letter(SectionValue.ZX), Dimension.SECTION_MODULUS, formula);
        page.confirm(SectionValue.ZX, BendingSense.SAGGING);
    }

    private Expr half(Real level, boolean above) {
        Letter letter = page.letter(page.names().stem(SchoolSymbol.FIRST_MOMENT) + "_"
                + page.names().mark(above ? "top" : "bottom"));
        new SectionZone(page.geometry(), level, above, false)
                .findFirstMoment(page, letter, level, material -> Expr.ONE);
        return symbol(letter);
    }

    /** The hint says only where to look: among rectangles the level is worked out, and either way the halves must be equal. */
    private Real axis() {
        page.step("plastic");
        parts.name();
        SectionGeometry geometry = page.geometry();
        Real hint = page.hints().plasticAxis().level();
        FigureSpan.Height at = geometry.height(hint);
        boolean straight = geometry.spans().stream()
                .filter(span -> !geometry.isBelow(at, span.low()) && geometry.isBelow(at, span.high()))
                .map(span -> span.figure().part())
                .allMatch(part -> part.shape() instanceof Shape.Rectangle
                        && part.placement().isUpright());
        Real width = Real.sum(page.section().materials().stream()
                .map(material -> geometry.width(material, hint, true).evaluate())
                .toList());
        Letter depth = page.names().whole("h_" + page.names().mark("plastic"));
        if (straight && !width.isZero()) {
            Expr area = plain.get(SectionValue.AREA);
            Real step = geometry.spans().stream()
                    .flatMap(span -> Stream.of(span.low(), span.high()))
                    .filter(edge -> geometry.isBelow(at, edge))
                    .min(Comparator.comparingDouble(FigureSpan.Height::sampled))
                    .orElseThrow()
                    .level();
            Real above = new SectionZone(geometry, step, true, false).area().evaluate();
            Real passed = geometry.edge(true).minus(step);

            Letter wide = page.notation().letter("b_" + page.names().mark("plastic"), Dimension.LENGTH);
            Letter deep = page.notation().letter("h'", Dimension.LENGTH);
            Letter full = page.notation().letter("A_" + page.names().mark("top"), Dimension.AREA);
            page.say(
                    passed.isZero() ? "plastic-in-top" : "plastic-below-top",
                    page.stating(wide, width, Dimension.LENGTH),
                    passed.isZero() ? Text.EMPTY : page.stating(deep, passed, Dimension.LENGTH),
                    passed.isZero() ? Text.EMPTY : page.stating(full, above, Dimension.AREA));
            page.find(
                    depth,
                    Dimension.LENGTH,
                    passed.isZero()
                            ? area.over(Expr.product(whole(2), symbol(wide)))
                            : symbol(deep)
                                    .plus(area.minus(Expr.product(whole(2), symbol(full)))
                                            .over(Expr.product(whole(2), symbol(wide)))));
        } else {
            page.say("plastic-by-trial", page.stating(depth, geometry.edge(true).minus(hint), Dimension.LENGTH));
        }
        Real level = geometry.edge(true).minus(page.sheet().value(symbol(depth)));
        Expr upper = new SectionZone(geometry, level, true, false).area();
        Expr lower = new SectionZone(geometry, level, false, false).area();
        CheckedChain equal = page.sheet()
                .checked(Chain.of(upper)
                        .then(Chain.Relation.WITH_NUMBERS, lower)
                        .then(Chain.Relation.WITH_NUMBERS, page.units().measure(upper.evaluate(), Dimension.AREA)));
        if (!straight) {
            page.add("plastic-halves", equal);
        }
        return level;
    }
}
