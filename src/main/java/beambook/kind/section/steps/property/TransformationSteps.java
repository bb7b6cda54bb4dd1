package beambook.kind.section.steps.property;

import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.algebra.Sign;
import beambook.kind.section.model.Material;
import beambook.kind.section.model.SectionPart;
import beambook.kind.section.model.Shape;
import beambook.kind.section.steps.geometry.SimpleFigure;
import beambook.kind.section.steps.page.SectionSheet;
import beambook.kind.section.steps.sketch.PartSketcher;
import beambook.kind.section.task.SectionValue;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Turns a section of several materials into one of a single material, by the ratios of the moduli. */
record TransformationSteps(SectionSheet page, PartSteps parts) {
    /** The material that the section is transformed to: the stiffest, which keeps it to its size, unless it holds bars. */
    Material reference() {
        List<Material> materials = page.section().materials();
        Material stiffest = materials.get(0);
        boolean embedded = page.section().parts().stream().anyMatch(SectionPart::hole);
        for (Material material : !embedded ? materials : List.<Material>of()) {
            stiffest =
                    page.known().compare(material.tension(), stiffest.tension()) == Sign.POSITIVE ? material : stiffest;
        }
        return stiffest;
    }

    private Letter ratioLetter(Material material) {
        return page.letter(
                page.section().materials().size() == 2
                        ? "n"
                        : "n_" + page.names().number(material));
    }

    /** A material's modulus over that one's; one in a plain section. */
    Expr ratio(Material material) {
        return !material.equals(reference()) ? Expr.symbol(ratioLetter(material)) : Expr.ONE;
    }

    void write(boolean widening) {
        Material reference = reference();
        page.step("transformed");
        page.say(
                "transformed",
                page.names().material(reference),
                page.section().materials().stream()
                        .filter(material -> !material.equals(reference))
                        .map(page.names()::theMaterial)
                        .toList());
        for (Material material : page.section().materials()) {
            if (!material.equals(reference)) {
                page.data()
                        .ratioOfModuli(
                                ratioLetter(material),
                                page.data().bareModulus(material, true),
                                page.data().bareModulus(reference, true));
            }
        }
        if (widening) {
            widen(reference);
        } else {
            page.sheet().draw(() -> new PartSketcher(page).transformed(reference, false));
        }
    }

    /** Whether the transformed parts are rectangles of new widths, so that later lines need no modular ratio. */
    boolean canWiden() {
        return !page.request().wants(SectionValue.AREA)
                && !page.names().hasBothAxes()
                && page.section().materials().stream()
                        .allMatch(material -> material.tension().isNumber())
                && page.geometry().figures().stream()
                        .map(SimpleFigure::part)
                        .allMatch(part -> !part.hole()
                                && part.shape() instanceof Shape.Rectangle
                                && part.placement().isUpright());
    }

    private void widen(Material reference) {
        List<SimpleFigure> others = page.geometry().figures().stream()
                .filter(figure -> !figure.part().material().equals(reference))
                .map(parts::model)
                .distinct()
                .toList();
        Map<SimpleFigure, Real> widths = new HashMap<>();
        for (SimpleFigure figure : others) {

            Expr width = page.data()
                    .length(
                            "b_" + page.names().number(figure.part().material())
                                    + (others.size() > 1 ? "," + figure.number() : ""),
                            ((Shape.Rectangle) figure.part().shape()).width());
            page.say(
                    "widened",
                    page.data().take().stream().findFirst().orElse(page.sheet().cell(width)),
                    figure.number());
            widths.put(
                    figure,
                    page.find(
                            page.letter("b_" + figure.number()),
                            Dimension.LENGTH,
                            SimpleFigure.times(ratio(figure.part().material()), width)));
        }
        parts.transform(widths, () -> new PartSketcher(page).transformed(reference, true));
    }
}
