package beambook.explain.section;

import static beambook.algebra.Expr.symbol;

import beambook.algebra.Chain;
import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.explain.step.Sheet;
import beambook.kind.section.task.SectionValue;
import beambook.section.Material;
import beambook.section.Sense;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** A bimodular section of any symmetric outline: the axis is found by trial, and the zones are shown to balance. */
record BimodularTrialSteps(SectionSheet bench, ParallelAxisSteps plain, Sense sense) {
    void write() {
        Sheet sheet = bench.sheet();
        if (bench.elements().size() > 1) {
            plain.nameFigures();
        }
        Material first = bench.section().materials().get(0);
        bench.section()
                .materials()
                .forEach(material -> List.of(false, true).forEach(stretched -> bench.modulus(material, stretched)));
        Function<Boolean, Expr> force =
                stretched -> SimpleFigure.times(bench.modulus(first, stretched), symbol(letter("S", stretched)));
        NeutralAxisSteps.stateBalance(bench, sense, Chain.of(force.apply(false), force.apply(true)));
        if (bench.section().isComposite()) {
            bench.say("zones-transformed", bench.material(first));
        }
        bench.say("by-trial");
        Letter compressed = bench.letter(SectionValue.COMPRESSED_DEPTH);
        Real height = bench.solved().edge(true).minus(bench.solved().edge(false));
        Real depth =
                bench.find(compressed, Dimension.LENGTH, Expr.of(bench.solved().depth(sense, false)));
        bench.find(
                bench.letter(SectionValue.STRETCHED_DEPTH),
                Dimension.LENGTH,
                Expr.of(height).minus(symbol(compressed)));
        Real axis = bench.solved().edge(sense == Sense.SAGGING).minus(depth.times(sense.sign()));
        Map<Boolean, Expr> seconds = new TreeMap<>();
        for (boolean stretched : List.of(false, true)) {
            SectionZone zone = new SectionZone(bench, axis, sense.stretches(true) == stretched, false);
            Function<Material, Expr> weight = material -> material.equals(first)
                    ? Expr.ONE
                    : bench.modulus(material, stretched).over(bench.modulus(first, stretched));
            bench.say(stretched ? "zone-stretched" : "zone-compressed");
            zone.table(axis, true);
            bench.find(letter("S", stretched), Dimension.SECTION_MODULUS, zone.firstMoment(axis, weight));
            seconds.put(stretched, zone.secondMoment(axis, weight));
        }
        bench.say("zones-balance");
        for (boolean stretched : List.of(false, true)) {
            Expr side = force.apply(stretched);
            sheet.show(sheet.inNumbers(sheet.working(side, side), Dimension.MOMENT, Optional.empty(), true));
        }
        bench.step("stiffness");
        bench.say("two-stiffness");
        seconds.forEach((stretched, second) -> bench.find(letter("I", stretched), Dimension.SECOND_MOMENT, second));
        bench.find(
                bench.letter(SectionValue.STIFFNESS),
                Dimension.STIFFNESS,
                Expr.sum(Stream.of(false, true)
                        .map(stretched ->
                                SimpleFigure.times(bench.modulus(first, stretched), symbol(letter("I", stretched))))
                        .toList()));
    }

    private Letter letter(String base, boolean stretched) {
        return bench.passing(bench.letter(base + (stretched ? "^+" : "^-")));
    }
}
