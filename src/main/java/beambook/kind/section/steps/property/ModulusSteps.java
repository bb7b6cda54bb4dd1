package beambook.kind.section.steps.property;

import static beambook.algebra.Expr.symbol;

import beambook.algebra.DecidedOrder;
import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.kind.section.model.BendingSense;
import beambook.kind.section.steps.geometry.SectionGeometry;
import beambook.kind.section.steps.page.SectionSheet;
import beambook.kind.section.task.SectionValue;
import beambook.text.Text;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The radii of gyration, the distances to the outer fibres and the elastic section moduli. */
public record ModulusSteps(SectionSheet page, ParallelAxisSteps plain, QuotedShapeSteps quoted) {
    public void gyration(SectionValue which, Expr secondMoment) {
        page.step("gyration");
        Expr area = plain.get(SectionValue.AREA);
        conclude(which, new Expr.Root(secondMoment.over(area), 2));
    }

    private void conclude(SectionValue which, Expr formula) {
        page.find(page.letter(which), which.dimension(), formula);
        page.confirm(which, BendingSense.SAGGING);
    }

    /** The modulus for one fibre, if the page has it already. */
    public Optional<Expr> known(boolean top) {
        return Stream.concat(
                        Stream.of(top ? SectionValue.WX_TOP : SectionValue.WX_BOTTOM),
                        Stream.of(SectionValue.WX).filter(both -> isBalanced()))
                .map(page::letter)
                .filter(page.sheet()::has)
                .map(Expr::symbol)
                .findFirst();
    }

    private boolean isBalanced() {
        SectionGeometry geometry = page.geometry();
        return geometry.edge(true)
                .plus(geometry.edge(false))
                .agrees(geometry.centroid(material -> Real.ONE).y().times(2));
    }

    /** The letter of the distance from the centroid to an outer fibre, with its line in the present step if it is new. */
    public Expr fibre(boolean top) {
        boolean balanced = isBalanced();
        Letter letter = page.names().fibre(balanced ? "" : page.names().mark(top ? "top" : "bottom"));
        if (!page.sheet().has(letter)) {
            Expr formula;
            if (balanced) {
                formula = page.data().height().over(Expr.whole(2));
            } else {
                Real centre = plain.level(SectionValue.CENTROID_Y);
                Expr level = plain.get(SectionValue.CENTROID_Y);
                formula = !page.geometry().edge(false).isZero()
                        ? SectionGeometry.distance(page.geometry().edge(top), centre, top)
                        : top ? page.data().height().minus(level) : level;
            }
            List<Text> sizes = page.data().take();
            Text fibre = page.text(balanced ? "fibre-both" : top ? "fibre-top" : "fibre-bottom");
            page.say(sizes.isEmpty() ? "fibre" : "fibre-with", fibre, sizes);
            page.find(letter, Dimension.LENGTH, formula);
        }
        return symbol(letter);
    }

    public Expr elastic(SectionValue which) {
        Letter letter = page.letter(which);
        if (page.sheet().has(letter)) {
            return symbol(letter);
        }
        Optional<Expr> equal = Stream.of(SectionValue.WX, SectionValue.WX_TOP, SectionValue.WX_BOTTOM)
                .map(page::letter)
                .filter(page.sheet()::has)
                .map(Expr::symbol)
                .findFirst()
                .filter(other -> isBalanced());
        if (equal.isPresent()) {
            page.step("modulus");
            conclude(which, equal.get());
        } else if (quoted.hasModulus()) {
            page.step("section");
            if (page.isAmongStresses()) {
                quoted.name();
                page.say("modulus");
            }
            conclude(which, quoted.modulus());
        } else if (which == SectionValue.WX && !isBalanced()) {
            least();
        } else {
            conclude(which, overFibre(which != SectionValue.WX_BOTTOM));
        }
        return symbol(letter);
    }

    private Expr overFibre(boolean top) {
        plain.level(SectionValue.CENTROID_Y);
        Expr second = plain.get(SectionValue.IX);
        page.step("modulus");
        return second.over(fibre(top));
    }

    /** The farther fibre has the smaller modulus, which is the section's. */
    private void least() {
        Real centre = plain.level(SectionValue.CENTROID_Y);
        SectionGeometry geometry = page.geometry();
        boolean top =
                DecidedOrder.compare(geometry.edge(true).plus(geometry.edge(false)), centre.times(2), page.known()) > 0;
        Expr formula = known(top).orElseGet(() -> overFibre(top));
        page.say(top ? "modulus-top-governs" : "modulus-bottom-governs");
        conclude(SectionValue.WX, formula);
    }
}
