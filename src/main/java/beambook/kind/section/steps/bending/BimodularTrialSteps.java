package beambook.kind.section.steps.bending;

import static beambook.algebra.Expr.symbol;

import beambook.algebra.Chain;
import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.explain.Sheet;
import beambook.kind.section.model.BendingSense;
import beambook.kind.section.model.Material;
import beambook.kind.section.steps.geometry.SimpleFigure;
import beambook.kind.section.steps.page.SectionSheet;
import beambook.kind.section.steps.page.SectionZone;
import beambook.kind.section.steps.property.ParallelAxisSteps;
import beambook.kind.section.task.SectionValue;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** A bimodular section of any symmetric outline: the axis is found by trial, and the zones are shown to balance. */
public record BimodularTrialSteps(SectionSheet page, ParallelAxisSteps plain, BendingSense sense) {
    void write() {
        Sheet sheet = page.sheet();
        if (page.geometry().figures().size() > 1) {
            plain.nameFigures();
        }
        Material first = page.section().materials().get(0);
        page.section()
                .materials()
                .forEach(material -> List.of(false, true).forEach(stretched -> page.modulus(material, stretched)));
        Function<Boolean, Expr> force =
                stretched -> SimpleFigure.times(page.modulus(first, stretched), symbol(letter("S", stretched)));
        NeutralAxisSteps.stateBalance(page, sense, Chain.of(force.apply(false), force.apply(true)));
        if (page.section().isComposite()) {
            page.say("zones-transformed", page.names().material(first));
        }
        page.say("by-trial");
        Letter compressed = page.letter(SectionValue.COMPRESSED_DEPTH);
        Real height = page.geometry().edge(true).minus(page.geometry().edge(false));
        Real axis = page.hints().neutralAxis(sense).level();
        Real depth =
                page.geometry().edge(sense == BendingSense.SAGGING).minus(axis).times(sense.sign());
        page.find(compressed, Dimension.LENGTH, Expr.of(depth));
        page.find(
                page.letter(SectionValue.STRETCHED_DEPTH),
                Dimension.LENGTH,
                Expr.of(height).minus(symbol(compressed)));

        Map<Boolean, Expr> seconds = new TreeMap<>();
        for (boolean stretched : List.of(false, true)) {
            SectionZone zone = new SectionZone(page.geometry(), axis, sense.stretches(true) == stretched, false);
            Function<Material, Expr> weight = material -> material.equals(first)
                    ? Expr.ONE
                    : page.modulus(material, stretched).over(page.modulus(first, stretched));
            page.say(stretched ? "zone-stretched" : "zone-compressed");
            zone.table(page, axis, true);
            page.find(letter("S", stretched), Dimension.SECTION_MODULUS, zone.firstMoment(axis, weight));
            seconds.put(stretched, zone.secondMoment(axis, weight));
        }
        page.say("zones-balance");
        for (boolean stretched : List.of(false, true)) {
            Expr side = force.apply(stretched);
            sheet.show(sheet.inNumbers(sheet.working(side, side), Dimension.MOMENT, Optional.empty(), true));
        }
        page.step("stiffness");
        page.say("two-stiffness");
        seconds.forEach((stretched, second) -> page.find(letter("I", stretched), Dimension.SECOND_MOMENT, second));
        page.find(
                page.letter(SectionValue.STIFFNESS),
                Dimension.STIFFNESS,
                Expr.sum(Stream.of(false, true)
                        .map(stretched ->
                                SimpleFigure.times(page.modulus(first, stretched), symbol(letter("I", stretched))))
                        .toList()));
    }

    private Letter letter(String base, boolean stretched) {
        return page.passing(page.letter(base + (stretched ? "^+" : "^-")));
    }
}
