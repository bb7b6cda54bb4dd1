package beambook.explain.section;

import static beambook.algebra.Expr.symbol;

import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.beam.Response;
import beambook.kind.beam.notation.BeamNotation;
import beambook.kind.section.task.SectionValue;
import beambook.section.Material;
import beambook.section.Order;
import beambook.section.Part;
import beambook.section.Peak;
import beambook.section.Sense;
import beambook.section.Shape;
import beambook.section.Stress;
import beambook.text.Text;
import java.util.Optional;
import java.util.function.Function;

/** The largest shear stress, by Zhuravsky's formula. */
record ShearStressSteps(SectionSheet bench, ParallelAxisSteps stiff, NeutralAxisSteps bending) {
    /** For a shear force of this size, in a section that is bent this way. */
    void write(Real size, Sense sense) {
        boolean bimodular = bench.section().isBimodular();
        Expr stiffness = bimodular ? bending.get(SectionValue.STIFFNESS, sense) : stiff.get(SectionValue.IX);
        if (!bimodular) {
            stiff.isSkew();
        }
        Real axis = bending.axis(sense);
        bench.step("shear");
        Expr force = bench.datum(
                bench.passing(bench.letter(new BeamNotation(bench.notation()).base(Response.SHEAR))),
                size,
                Dimension.FORCE);
        bench.say("shear", bench.letter("S"), bench.letter("b_0"));
        if (bimodular || bench.section().isComposite()) {
            bench.add(bimodular ? "shear-two-moduli" : "shear-transformed");
        }
        bench.introduce();
        PeakStressSteps letters = new PeakStressSteps(bench, Stress.SHEAR, sense, size);
        for (Peak peak : letters.peaks()) {
            Real level = peak.at().y();
            boolean onAxis =
                    bench.known().withNumbers(level).agrees(bench.known().withNumbers(axis));
            boolean above = onAxis
                    ? peak.justAbove()
                    : Order.compare(level, axis, bench.solved().layout().plan().values()) > 0;
            boolean stretched = sense.stretches(above);
            Material first = bench.section().materials().get(0);
            Function<Material, Expr> weight = material -> !bimodular || material.equals(first)
                    ? stiff.ratio(material)
                    : bench.modulus(material, stretched).over(bench.modulus(first, stretched));
            String suffix = bench.section().isComposite() ? "_" + bench.number(peak.material()) : "";
            Letter moment = bench.passing(bench.letter("S" + suffix));
            Letter width = bench.passing(bench.letter("b_0" + suffix));
            Text whose = bench.section().isComposite()
                    ? bench.text("shear-in", bench.material(peak.material()))
                    : bench.text("shear-overall");
            bench.say(
                    onAxis ? "shear-at-axis" : "shear-off-axis",
                    whose,
                    bench.measure(level.minus(axis).times(above ? 1 : -1), Dimension.LENGTH),
                    bench.text(above ? "above" : "below"));
            bench.find(moment, Dimension.SECTION_MODULUS, firstMoment(onAxis ? axis : level, axis, above, weight));
            bench.find(
                    width,
                    Dimension.LENGTH,
                    Expr.sum(bench.section().materials().stream()
                            .map(material -> weight.apply(material)
                                    .times(Expr.of(bench.solved().width(peak, material))))
                            .toList()));
            Expr factor = bimodular ? bench.modulus(peak.material(), stretched) : stiff.ratio(peak.material());
            // In letters each value is a fraction itself, and two short quotients read better than one tall one.
            Expr formula = bench.notation().style().decimal()
                    ? SimpleFigure.times(factor, force, symbol(moment)).over(Expr.product(stiffness, symbol(width)))
                    : SimpleFigure.times(factor, force)
                            .over(stiffness)
                            .times(symbol(moment).over(symbol(width)));
            letters.find(peak, formula, Text.EMPTY);
        }
        letters.conclude();
    }

    private Expr firstMoment(Real level, Real axis, boolean above, Function<Material, Expr> weight) {
        boolean listed = !bench.section().isBimodular();
        SectionZone zone = new SectionZone(bench, level, above, listed);
        Optional<Part> profile = bench.section()
                .lone()
                .filter(part ->
                        part.shape() instanceof Shape.Rolled && part.placement().isUpright());
        if (listed && profile.isPresent() && level.equals(axis)) {
            bench.add(profile.get().table().isPresent() ? "shear-listed" : "shear-computed");
            return Expr.of(zone.firstMoment(axis, weight).evaluate());
        }
        bench.add(above ? "shear-above" : "shear-below");
        zone.table(axis, false);
        return zone.firstMoment(axis, weight);
    }
}
