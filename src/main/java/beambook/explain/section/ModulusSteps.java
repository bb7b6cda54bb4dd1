package beambook.explain.section;

import static beambook.algebra.Expr.symbol;

import beambook.algebra.Chain;
import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.explain.step.Sheet;
import beambook.kind.section.task.SectionValue;
import beambook.section.Order;
import beambook.section.Profile;
import beambook.section.Sense;
import beambook.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The radii of gyration, and the elastic and plastic section moduli. */
record ModulusSteps(SectionSheet bench, ParallelAxisSteps plain) {
    void gyration(SectionValue which, Expr secondMoment) {
        Expr area = plain.get(SectionValue.AREA);
        bench.step("gyration");
        if (Stream.of(SectionValue.GYRATION_X, SectionValue.GYRATION_Y, SectionValue.LEAST_GYRATION)
                .noneMatch(other -> bench.sheet().has(bench.letter(other)))) {
            bench.say("gyration");
        }
        conclude(which, new Expr.Root(secondMoment.over(area), 2));
    }

    private void conclude(SectionValue which, Expr formula) {
        bench.expect(bench.letter(which), which.of(bench.solved(), () -> Sense.SAGGING));
        bench.find(bench.letter(which), which.dimension(), formula);
    }

    /** The letter of the modulus for one fibre: plain W if both have the same, unless that one has been asked for. */
    Expr forFibre(boolean top) {
        SectionValue own = top ? SectionValue.WX_TOP : SectionValue.WX_BOTTOM;
        return elastic(isBalanced() && !bench.sheet().has(bench.letter(own)) ? SectionValue.WX : own);
    }

    private boolean isBalanced() {
        return bench.solved().modulus(true).agrees(bench.solved().modulus(false));
    }

    Expr elastic(SectionValue which) {
        Letter letter = bench.letter(which);
        if (bench.sheet().has(letter)) {
            return symbol(letter);
        }
        Optional<Real> listed = bench.section().lone().flatMap(part -> part.listed(Profile.Table::wx));
        Expr ix = plain.get(SectionValue.IX);
        if (listed.isPresent()) {
            bench.step("modulus");
            bench.say("modulus-listed");
            conclude(which, Expr.of(listed.get()));
        } else if (which == SectionValue.WX && !isBalanced()) {
            List<Expr> both = List.of(elastic(SectionValue.WX_TOP), elastic(SectionValue.WX_BOTTOM));
            bench.step("modulus");
            bench.say("modulus-least");
            conclude(which, Order.greatest(both, one -> bench.sheet().value(one).negate(), bench.known()));
        } else {
            boolean top = which != SectionValue.WX_BOTTOM;
            Real centre = plain.level(SectionValue.CENTROID_Y);
            bench.step("modulus");
            bench.say(which == SectionValue.WX ? "modulus-both" : top ? "modulus-top" : "modulus-bottom");
            Letter distance = bench.whole("y_"
                    + (which == SectionValue.WX
                            ? (bench.isOnItsOwn() ? "max" : bench.words("mark.top"))
                            : bench.words(top ? "mark.top" : "mark.bottom")));
            bench.find(distance, Dimension.LENGTH, distance(bench.solved().edge(top), centre, top));
            conclude(which, ix.over(symbol(distance)));
        }
        return symbol(letter);
    }

    /** From one level to another that is above or below it, as a difference. */
    static Expr distance(Real to, Real from, boolean above) {
        return above ? Expr.of(to).minus(Expr.of(from)) : Expr.of(from).minus(Expr.of(to));
    }

    void plastic() {
        Sheet sheet = bench.sheet();
        Expr area = plain.get(SectionValue.AREA);
        Optional<Real> listed = bench.section().lone().flatMap(part -> part.listed(Profile.Table::halfMoment));
        bench.step("plastic");
        bench.say("plastic");
        if (listed.isPresent()) {
            Letter half = bench.letter("S_x");
            bench.add("plastic-listed", bench.stating(half, listed.get(), Dimension.SECTION_MODULUS));
            conclude(SectionValue.ZX, Expr.product(Expr.whole(2), symbol(half)));
            return;
        }
        Real level = bench.solved().plasticAxis();
        SectionZone upper = new SectionZone(bench, level, true, false);
        SectionZone lower = new SectionZone(bench, level, false, false);
        Text stated = bench.stating(bench.whole("y_p"), level, Dimension.LENGTH);
        bench.add("plastic-level", stated);
        List<Expr> moments = new ArrayList<>();
        for (SectionZone zone : List.of(upper, lower)) {
            String side = bench.words(zone.equals(upper) ? "mark.top" : "mark.bottom");
            bench.say(zone.equals(upper) ? "plastic-above" : "plastic-below");
            zone.table(level, false);
            Letter own = bench.letter("A_" + side);
            bench.find(own, Dimension.AREA, zone.area());
            Letter moment = bench.letter("S_" + side);
            bench.find(moment, Dimension.SECTION_MODULUS, zone.firstMoment(level, material -> Expr.ONE));
            moments.add(symbol(moment));
        }
        Chain equal = Chain.of(symbol(bench.letter("A_" + bench.words("mark.top"))))
                .then(Chain.Relation.WITH_NUMBERS, symbol(bench.letter("A_" + bench.words("mark.bottom"))));
        boolean exact = sheet.value(area).agrees(sheet.value(equal.first()).times(2));
        bench.say("plastic-sum", exact ? equal.then(Chain.Relation.WITH_NUMBERS, area.over(Expr.whole(2))) : equal);
        conclude(SectionValue.ZX, Expr.sum(moments));
    }
}
