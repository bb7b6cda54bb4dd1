package beambook.explain.section;

import static beambook.algebra.Expr.symbol;

import beambook.algebra.Chain;
import beambook.algebra.Dimension;
import beambook.algebra.Elementary;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.algebra.Unit;
import beambook.explain.step.Sheet;
import beambook.kind.section.task.SectionValue;
import beambook.section.Peak;
import beambook.section.Section;
import beambook.section.Sense;
import beambook.section.Stress;
import beambook.text.Text;
import java.util.List;

/** The largest tensile and compressive stresses under a bending moment. */
record NormalStressSteps(SectionSheet bench, ParallelAxisSteps stiff, ModulusSteps moduli, NeutralAxisSteps bending) {
    private static final List<Stress> KINDS = List.of(Stress.TENSILE, Stress.COMPRESSIVE);

    /** For a moment of this size and sense. */
    void write(Real size, Sense sense) {
        Section section = bench.section();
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
        bench.step("normal");
        bench.say("sense." + NeutralAxisSteps.key(sense));
        Expr moment = bench.datum(bench.passing(bench.letter("M")), size, Dimension.MOMENT);
        bench.add(
                plain
                        ? "normal"
                        : skew ? "normal-skew" : section.isBimodular() ? "normal-two-moduli" : "normal-transformed");
        bench.introduce();
        if (skew) {
            tilt();
        }
        for (Stress kind : KINDS) {
            PeakStressSteps letters = new PeakStressSteps(bench, kind, sense, size);
            for (Peak peak : letters.peaks()) {
                boolean top = sense.stretches(true) == (kind == Stress.TENSILE);
                Expr formula = plain
                        ? moment.over(moduli.forFibre(top))
                        : skew ? tilted(peak, moment, sense) : graded(peak, moment, sense, top);
                letters.find(peak, formula, skew ? Text.EMPTY : bench.text(top ? "at-top" : "at-bottom"));
            }
            letters.conclude();
        }
    }

    private Expr graded(Peak peak, Expr moment, Sense sense, boolean top) {
        boolean stretched = peak.kind() == Stress.TENSILE;
        Expr distance = bench.section().isComposite()
                ? Expr.of(peak.at().y().minus(bending.axis(sense)).times(top ? 1 : -1))
                : bending.get(stretched ? SectionValue.STRETCHED_DEPTH : SectionValue.COMPRESSED_DEPTH, sense);
        return bench.section().isBimodular()
                ? SimpleFigure.times(bench.modulus(peak.material(), stretched), moment, distance)
                        .over(bending.get(SectionValue.STIFFNESS, sense))
                : SimpleFigure.times(stiff.ratio(peak.material()), moment, distance)
                        .over(stiff.get(SectionValue.IX));
    }

    private void tilt() {
        Sheet sheet = bench.sheet();
        Expr slope = stiff.get(SectionValue.IXY).over(stiff.get(SectionValue.IY));
        bench.say("tilt");
        bench.find(bench.passing(bench.letter("k")), Dimension.NONE, slope);
        if (sheet.value(slope).isNumber()) {
            bench.say(
                    "tilt-angle",
                    Chain.of(Elementary.ARCTAN.of(symbol(bench.letter("k"))))
                            .then(
                                    Chain.Relation.WITH_NUMBERS,
                                    bench.notation().in(Elementary.ARCTAN.of(sheet.value(slope)), Unit.DEGREE)));
        }
    }

    private Expr tilted(Peak peak, Expr moment, Sense sense) {
        boolean stretched = peak.kind() == Stress.TENSILE;
        String point = SectionSketcher.point(bench, peak);
        Letter x = bench.passing(bench.letter("x_" + point));
        Letter y = bench.passing(bench.letter("y_" + point));
        bench.say(
                stretched ? "farthest-stretched" : "farthest-compressed",
                Letter.working(point),
                bench.stating(x, peak.at().x().minus(stiff.level(SectionValue.CENTROID_X)), Dimension.LENGTH),
                bench.stating(y, peak.at().y().minus(stiff.level(SectionValue.CENTROID_Y)), Dimension.LENGTH));
        Expr ix = stiff.get(SectionValue.IX);
        Expr iy = stiff.get(SectionValue.IY);
        Expr ixy = stiff.get(SectionValue.IXY);
        Expr upright = Expr.product(iy, symbol(y));
        Expr sideways = Expr.product(ixy, symbol(x));
        Expr reach = sense.stretches(true) == stretched ? upright.minus(sideways) : sideways.minus(upright);
        return SimpleFigure.times(stiff.ratio(peak.material()), moment, reach)
                .over(Expr.product(ix, iy).minus(ixy.pow(2)));
    }
}
