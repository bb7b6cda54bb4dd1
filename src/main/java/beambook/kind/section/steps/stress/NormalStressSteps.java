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
import beambook.kind.section.steps.geometry.SectionGeometry;
import beambook.kind.section.steps.geometry.SimpleFigure;
import beambook.kind.section.steps.page.SectionSheet;
import beambook.kind.section.steps.property.ModulusSteps;
import beambook.kind.section.steps.property.ParallelAxisSteps;
import beambook.kind.section.task.SectionValue;
import beambook.text.Text;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The largest tensile and compressive stresses under a bending moment. */
public record NormalStressSteps(
        SectionSheet page, ParallelAxisSteps stiff, ModulusSteps moduli, NeutralAxisSteps bending, BendingSense sense) {

    /** One of the two, for a moment of this size; the first under that moment says what the moment does. */
    public PeakStressSteps write(StressType kind, Letter load, Real size, boolean first) {
        Section section = page.section();
        page.expect("normal");
        boolean skew = !section.isBimodular() && stiff.isSkew();
        boolean plain = !section.isBimodular() && !section.isComposite() && !skew;
        boolean top = sense.stretches(true) == (kind == StressType.TENSILE);
        boolean alike = page.geometry().isStressedAlike();
        // What the formula needs is found first, so that its step is written in one piece.
        if (section.isBimodular()) {
            bending.get(SectionValue.STIFFNESS, sense);
        } else if (plain
                && alike
                && moduli.known(top).isEmpty()
                && (moduli.quoted().hasModulus() || page.names().isRussian())) {
            if (page.request().loads().containsKey(Dimension.FORCE)
                    && page.request().wants(StressType.SHEAR)
                    && !ShearStressSteps.isOverMean(page, moduli.quoted())) {
                stiff.get(SectionValue.IX);
            }
            moduli.elastic(SectionValue.WX);
        } else if (!plain || moduli.known(top).isEmpty()) {
            stiff.level(SectionValue.CENTROID_Y);
            stiff.get(SectionValue.IX);
        }
        page.step("normal");

        Expr moment = page.data().load(page.passing(load), size, Dimension.MOMENT);
        if (first) {

            open(plain, skew, alike);
        }
        PeakStressSteps peaks = new PeakStressSteps(page, kind, sense, size);
        for (Material material : section.materials()) {
            Optional<Expr> formula = plain
                    ? Optional.of(moduli.known(top)
                            .map(moment::over)
                            .orElseGet(() -> SimpleFigure.times(moment, moduli.fibre(top))
                                    .over(stiff.get(SectionValue.IX))))
                    : skew ? tilted(kind, material, moment, top) : graded(material, moment, top);
            Text where = skew || alike ? Text.EMPTY : page.text(sense.stretches(top) ? "in-tension" : "in-compression");
            formula.ifPresent(stress -> peaks.find(
                    material,
                    where,
                    Stream.concat(Stream.of(stress), bending.closedStress(moment, sense, sense.stretches(top)).stream())
                            .toArray(Expr[]::new)));
        }
        peaks.conclude();
        return peaks;
    }

    private void open(boolean plain, boolean skew, boolean alike) {
        if (!alike && !(page.section().isBimodular() && page.isOnItsOwn())) {
            page.add("sense." + NeutralAxisSteps.key(sense));
        }
        String how = skew
                ? "normal-skew"
                : page.section().isBimodular()
                        ? "normal-two-moduli"
                        : !plain ? "normal-transformed" : alike ? "normal-alike" : "";
        if (!how.isEmpty() && page.isNew(how)) {
            page.add(how);
        }
        page.introduce();
        if (skew) {
            tilt();
        }
    }

    /** One of several materials may lie wholly on the other side of the axis. */
    private boolean isOutOfReach(Real distance) {
        return page.section().isComposite() && DecidedOrder.sign(distance, page.known()) != Sign.POSITIVE;
    }

    private Optional<Expr> graded(Material material, Expr moment, boolean top) {
        boolean stretched = sense.stretches(top);
        Expr distance;
        if (page.section().isComposite()) {
            Real edge = page.geometry().edge(top, List.of(material));
            Expr reach = SectionGeometry.distance(edge, bending.axis(sense), top);
            if (isOutOfReach(reach.evaluate())) {
                return Optional.empty();
            }
            boolean alike = page.geometry().isStressedAlike();
            Letter letter = page.passing(page.names()
                    .fibre((alike ? "" : page.names().mark(top ? "top" : "bottom") + "_")
                            + page.names().number(material)));
            page.say(
                    alike ? "material-fibre" : top ? "material-top" : "material-bottom",
                    page.names().theMaterial(material));
            page.find(
                    letter,
                    Dimension.LENGTH,
                    alike
                            ? Expr.of(edge.minus(page.geometry().edge(!top, List.of(material)))
                                            .times(top ? 1 : -1))
                                    .over(Expr.whole(2))
                            : edge.isZero() && !top && !page.section().isBimodular()
                                    ? stiff.get(SectionValue.CENTROID_Y)
                                    : reach);
            distance = Expr.symbol(letter);
        } else {
            distance = bending.get(stretched ? SectionValue.STRETCHED_DEPTH : SectionValue.COMPRESSED_DEPTH, sense);
        }
        if (!page.section().isBimodular()) {
            return Optional.of(
                    SimpleFigure.times(stiff.ratio(material), moment, distance).over(stiff.get(SectionValue.IX)));
        }
        Expr modulus = page.data().modulus(material, stretched);
        page.introduce();
        return Optional.of(
                SimpleFigure.times(modulus, moment, distance).over(bending.get(SectionValue.STIFFNESS, sense)));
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
