package beambook.kind.section.steps.bending;

import static beambook.algebra.Expr.symbol;

import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.Real;
import beambook.explain.Sheet;
import beambook.kind.section.model.BendingSense;
import beambook.kind.section.model.Material;
import beambook.kind.section.steps.page.SectionSheet;
import beambook.kind.section.steps.page.SectionZone;
import beambook.kind.section.steps.property.PartSteps;
import beambook.kind.section.task.SectionValue;
import java.util.List;
import java.util.function.Function;

/** A bimodular section of any symmetric outline: the axis is found by trial, and the zones are shown to balance. */
record BimodularTrialSteps(SectionSheet page, PartSteps parts, BendingSense sense) implements BimodularSteps {
    private Real level() {
        return page.hints().neutralAxis(sense).level();
    }

    private SectionZone zone(boolean stretched) {
        return new SectionZone(page.geometry(), level(), sense.stretches(true) == stretched, false);
    }

    private Function<Material, Expr> weight(boolean stretched) {
        Material first = page.section().materials().get(0);
        return material -> material.equals(first)
                ? Expr.ONE
                : page.data().bareModulus(material, stretched).over(BimodularSteps.modulus(page, stretched));
    }

    @Override
    public void axis() {
        Sheet sheet = page.sheet();
        Real axis = level();
        Function<Boolean, Expr> moment = stretched -> zone(stretched).firstMoment(axis, weight(stretched));
        BimodularSteps.stateBalance(page, sheet.value(moment.apply(false)), sheet.value(moment.apply(true)));
        if (page.geometry().figures().size() > 1) {
            parts.name();
        }
        if (page.section().isComposite()) {
            page.say(
                    "zones-transformed",
                    page.names().material(page.section().materials().get(0)));
        }
        page.data().height();
        page.introduce();
        page.say("by-trial");
        Real depth =
                page.geometry().edge(sense == BendingSense.SAGGING).minus(axis).times(sense.sign());
        page.find(page.letter(SectionValue.COMPRESSED_DEPTH), Dimension.LENGTH, Expr.of(depth));
        for (boolean stretched : List.of(false, true)) {
            page.say(stretched ? "zone-stretched" : "zone-compressed");
            zone(stretched).table(page, axis, true);
            page.find(
                    page.sensed(page.names().zoneMoment(stretched)),
                    Dimension.SECTION_MODULUS,
                    moment.apply(stretched));
        }
        Expr moments =
                symbol(page.names().zoneMoment(true)).over(symbol(page.names().zoneMoment(false)));
        page.say("zones-balance");
        sheet.show(sheet.working(moments, moments)
                .equalTo(BimodularSteps.modulus(page, false).over(BimodularSteps.modulus(page, true))));
    }

    @Override
    public void stiffness() {
        page.say("zones-transfer");
        for (boolean stretched : List.of(false, true)) {
            page.find(
                    page.sensed(page.names().zoneSecondMoment(stretched)),
                    Dimension.SECOND_MOMENT,
                    zone(stretched).secondMoment(level(), weight(stretched)));
        }
        page.say("stiffness-sum");
        page.find(page.letter(SectionValue.STIFFNESS), Dimension.STIFFNESS, BimodularSteps.sumOverZones(page));
    }
}
