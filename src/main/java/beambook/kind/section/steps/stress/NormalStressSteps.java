package beambook.kind.section.steps.stress;

import static beambook.algebra.Expr.symbol;

import beambook.algebra.Chain;
import beambook.algebra.DecidedOrder;
import beambook.algebra.Dimension;
import beambook.algebra.ElementaryFunctions;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.algebra.Sign;
import beambook.algebra.Unit;
import beambook.explain.Sheet;
import beambook.kind.section.model.BendingSense;
import beambook.kind.section.model.Material;
import beambook.kind.section.model.Section;
import beambook.kind.section.model.SectionVector;
import beambook.kind.section.model.StressType;
import beambook.kind.section.steps.bending.NeutralAxisSteps;
import beambook.kind.section.steps.geometry.SimpleFigure;
import beambook.kind.section.steps.page.SectionSheet;
import beambook.kind.section.steps.property.ModulusSteps;
import beambook.kind.section.steps.property.ParallelAxisSteps;
import beambook.kind.section.task.SectionValue;
import beambook.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The largest tensile and compressive stresses under a bending moment. */
public record NormalStressSteps(
        SectionSheet page, ParallelAxisSteps stiff, ModulusSteps moduli, NeutralAxisSteps bending) {
    private static final List<StressType> KINDS = List.of(StressType.TENSILE, StressType.COMPRESSIVE);

    /** For a moment of this size and sense. */
    public List<PeakStressSteps> write(Letter load, Real size, BendingSense sense) {
        Section section = page.section();
        boolean skew = !section.isBimodular() && stiff.isSkew();
        boolean plain = !section.isBimodular() && !section.isComposite() && !skew;
        // What the formula needs is found first, so that its step is written in one piece.
        if (section.isBimodular()) {
            bending.get(SectionValue.STIFFNESS, sense);
        } else if (plain) {
            List.of(true, false).forEach(moduli::forFibre);
        } else {
            stiff.get(SectionValue.IX);
        }
        page.step("normal");
        page.say("sense." + NeutralAxisSteps.key(sense));
        Expr moment = page.datum(page.passing(load), size, Dimension.MOMENT);
        page.add(
                plain
                        ? "normal"
                        : skew ? "normal-skew" : section.isBimodular() ? "normal-two-moduli" : "normal-transformed");
        page.introduce();
        if (skew) {
            tilt();
        }
        List<PeakStressSteps> written = new ArrayList<>();
        for (StressType kind : KINDS) {
            PeakStressSteps peaks = new PeakStressSteps(page, kind, sense, size);
            boolean top = sense.stretches(true) == (kind == StressType.TENSILE);
            for (Material material : section.materials()) {
                Optional<Expr> formula = plain
                        ? Optional.of(moment.over(moduli.forFibre(top)))
                        : skew ? tilted(kind, material, moment, top) : graded(material, moment, sense, top);
                formula.ifPresent(stress ->
                        peaks.find(material, stress, skew ? Text.EMPTY : page.text(top ? "at-top" : "at-bottom")));
            }
            peaks.conclude();
            written.add(peaks);
        }
        return written;
    }

    /** One of several materials may lie wholly on the other side of the axis. */
    private boolean isOutOfReach(Real distance) {
        return page.section().isComposite() && DecidedOrder.sign(distance, page.known()) != Sign.POSITIVE;
    }

    private Optional<Expr> graded(Material material, Expr moment, BendingSense sense, boolean top) {
        boolean stretched = sense.stretches(top);
        Expr distance = page.section().isComposite()
                ? Expr.of(page.geometry()
                        .edge(top, List.of(material))
                        .minus(bending.axis(sense))
                        .times(top ? 1 : -1))
                : bending.get(stretched ? SectionValue.STRETCHED_DEPTH : SectionValue.COMPRESSED_DEPTH, sense);
        if (isOutOfReach(page.sheet().value(distance))) {
            return Optional.empty();
        }
        return Optional.of(
                page.section().isBimodular()
                        ? SimpleFigure.times(page.modulus(material, stretched), moment, distance)
                                .over(bending.get(SectionValue.STIFFNESS, sense))
                        : SimpleFigure.times(stiff.ratio(material), moment, distance)
                                .over(stiff.get(SectionValue.IX)));
    }

    private void tilt() {
        Sheet sheet = page.sheet();
        Expr slope = stiff.get(SectionValue.IXY).over(stiff.get(SectionValue.IY));
        page.say("tilt");
        page.find(page.passing(page.letter("k")), Dimension.NONE, slope);
        if (sheet.value(slope).isNumber()) {
            page.say(
                    "tilt-angle",
                    Chain.of(ElementaryFunctions.ARCTAN.of(symbol(page.letter("k"))))
                            .then(
                                    Chain.Relation.WITH_NUMBERS,
                                    page.notation()
                                            .in(ElementaryFunctions.ARCTAN.of(sheet.value(slope)), Unit.DEGREE)));
        }
    }

    private Optional<Expr> tilted(StressType kind, Material material, Expr moment, boolean top) {
        SectionVector away = new SectionVector(
                        page.sheet().resolve(page.letter("k").real()).negate(), Real.ONE)
                .times(Real.of(top ? 1 : -1));
        SectionVector at = page.geometry()
                .farthest(away, List.of(material))
                .minus(new SectionVector(stiff.level(SectionValue.CENTROID_X), stiff.level(SectionValue.CENTROID_Y)));
        if (isOutOfReach(away.dot(at))) {
            return Optional.empty();
        }
        String point = page.names().point(kind, material);
        Letter x = page.passing(page.letter("x_" + point));
        Letter y = page.passing(page.letter("y_" + point));
        page.say(
                kind == StressType.TENSILE ? "farthest-stretched" : "farthest-compressed",
                Letter.working(point),
                page.stating(x, at.x(), Dimension.LENGTH),
                page.stating(y, at.y(), Dimension.LENGTH));
        Expr ix = stiff.get(SectionValue.IX);
        Expr iy = stiff.get(SectionValue.IY);
        Expr ixy = stiff.get(SectionValue.IXY);
        Expr upright = Expr.product(iy, symbol(y));
        Expr sideways = Expr.product(ixy, symbol(x));
        Expr reach = top ? upright.minus(sideways) : sideways.minus(upright);
        return Optional.of(SimpleFigure.times(stiff.ratio(material), moment, reach)
                .over(Expr.product(ix, iy).minus(ixy.pow(2))));
    }
}
