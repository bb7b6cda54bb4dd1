package beambook.kind.section.steps.property;

import static beambook.algebra.Expr.symbol;

import beambook.algebra.Chain;
import beambook.algebra.DecidedOrder;
import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.explain.Sheet;
import beambook.kind.section.model.BendingSense;
import beambook.kind.section.model.Profile;
import beambook.kind.section.steps.geometry.SectionGeometry;
import beambook.kind.section.steps.page.SectionSheet;
import beambook.kind.section.steps.page.SectionZone;
import beambook.kind.section.task.SectionValue;
import beambook.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The radii of gyration, and the elastic and plastic section moduli. */
public record ModulusSteps(SectionSheet page, ParallelAxisSteps plain) {
    public void gyration(SectionValue which, Expr secondMoment) {
        Expr area = plain.get(SectionValue.AREA);
        page.step("gyration");
        if (Stream.of(SectionValue.GYRATION_X, SectionValue.GYRATION_Y, SectionValue.LEAST_GYRATION)
                .noneMatch(other -> page.sheet().has(page.letter(other)))) {
            page.say("gyration");
        }
        conclude(which, new Expr.Root(secondMoment.over(area), 2));
    }

    private void conclude(SectionValue which, Expr formula) {
        page.find(page.letter(which), which.dimension(), formula);
        page.confirm(which, BendingSense.SAGGING);
    }

    /** The letter of the modulus for one fibre: plain W if both have the same, unless that one has been asked for. */
    public Expr forFibre(boolean top) {
        SectionValue own = top ? SectionValue.WX_TOP : SectionValue.WX_BOTTOM;
        return elastic(isBalanced() && !page.sheet().has(page.letter(own)) ? SectionValue.WX : own);
    }

    private boolean isBalanced() {
        SectionGeometry geometry = page.geometry();
        return geometry.edge(true)
                .plus(geometry.edge(false))
                .agrees(geometry.centroid(material -> Real.ONE).y().times(2));
    }

    public Expr elastic(SectionValue which) {
        Letter letter = page.letter(which);
        if (page.sheet().has(letter)) {
            return symbol(letter);
        }
        Optional<Real> listed = page.section().lone().flatMap(part -> part.listed(Profile.Table::wx));
        Expr ix = plain.get(SectionValue.IX);
        if (listed.isPresent()) {
            page.step("modulus");
            page.say("modulus-listed");
            conclude(which, Expr.of(listed.get()));
        } else if (which == SectionValue.WX && !isBalanced()) {
            List<Expr> both = List.of(elastic(SectionValue.WX_TOP), elastic(SectionValue.WX_BOTTOM));
            page.step("modulus");
            page.say("modulus-least");
            conclude(
                    which,
                    DecidedOrder.greatest(both, one -> page.sheet().value(one).negate(), page.known()));
        } else {
            boolean top = which != SectionValue.WX_BOTTOM;
            Real centre = plain.level(SectionValue.CENTROID_Y);
            page.step("modulus");
            page.say(which == SectionValue.WX ? "modulus-both" : top ? "modulus-top" : "modulus-bottom");
            Letter distance = page.names()
                    .whole("y_"
                            + (which == SectionValue.WX
                                    ? (page.isOnItsOwn() ? "max" : page.names().mark("top"))
                                    : page.names().mark(top ? "top" : "bottom")));
            page.find(
                    distance,
                    Dimension.LENGTH,
                    SectionGeometry.distance(page.geometry().edge(top), centre, top));
            conclude(which, ix.over(symbol(distance)));
        }
        return symbol(letter);
    }

    public void plastic() {
        Sheet sheet = page.sheet();
        Expr area = plain.get(SectionValue.AREA);
        Optional<Real> listed = page.section().lone().flatMap(part -> part.listed(Profile.Table::halfMoment));
        page.step("plastic");
        page.say("plastic");
        if (listed.isPresent()) {
            Letter half = page.letter("S_x");
            page.add("plastic-listed", page.stating(half, listed.get(), Dimension.SECTION_MODULUS));
            conclude(SectionValue.ZX, Expr.product(Expr.whole(2), symbol(half)));
            return;
        }
        Real level = page.hints().plasticAxis().level();
        SectionZone upper = new SectionZone(page.geometry(), level, true, false);
        SectionZone lower = new SectionZone(page.geometry(), level, false, false);
        Text stated = page.stating(page.names().whole("y_p"), level, Dimension.LENGTH);
        page.add("plastic-level", stated);
        List<Expr> moments = new ArrayList<>();
        for (SectionZone zone : List.of(upper, lower)) {
            String side = page.names().mark(zone.equals(upper) ? "top" : "bottom");
            page.say(zone.equals(upper) ? "plastic-above" : "plastic-below");
            zone.table(page, level, false);
            Letter own = page.letter("A_" + side);
            page.find(own, Dimension.AREA, zone.area());
            Letter moment = page.letter("S_" + side);
            page.find(moment, Dimension.SECTION_MODULUS, zone.firstMoment(level, material -> Expr.ONE));
            moments.add(symbol(moment));
        }
        Chain equal = Chain.of(symbol(page.letter("A_" + page.names().mark("top"))))
                .then(
                        Chain.Relation.WITH_NUMBERS,
                        symbol(page.letter("A_" + page.names().mark("bottom"))));
        boolean exact = sheet.value(area).agrees(sheet.value(equal.first()).times(2));
        page.say("plastic-sum", exact ? equal.then(Chain.Relation.WITH_NUMBERS, area.over(Expr.whole(2))) : equal);
        conclude(SectionValue.ZX, Expr.sum(moments));
    }
}
