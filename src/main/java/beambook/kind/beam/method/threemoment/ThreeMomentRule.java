package beambook.kind.beam.method.threemoment;

import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.explain.Sheet;
import beambook.kind.beam.model.Load;
import beambook.kind.beam.working.BeamStretch;
import beambook.kind.beam.working.BeamWork;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** The three-moment equation as a textbook states it, and the terms that a span's loads give its right side. */
final class ThreeMomentRule {
    private final BeamWork work;
    private final Expr length;
    private final Expr reach;

    /** The kinds of load whose terms have been used, with the general formula of each. */
    private final Map<String, Expr> used = new TreeMap<>();

    ThreeMomentRule(BeamWork work) {
        this.work = work;
        this.length = letter(russian() ? "l" : "L");
        this.reach = letter("a");
    }

    private boolean russian() {
        return work.notation().conventions().russianNotation();
    }

    private static Expr letter(String name) {
        return Expr.symbol(Letter.working(name));
    }

    /** States the equation, with the terms of those loads that {@link #term} has been asked about. */
    void state() {
        String base = russian() ? "l" : "L";
        Expr before = letter(base + "_n");
        Expr after = letter(base + "_n+1");
        Expr moments = Expr.product(letter("M_n-1"), before)
                .plus(Expr.product(Expr.whole(2), letter("M_n"), before.plus(after)))
                .plus(Expr.product(letter("M_n+1"), after));
        Sheet sheet = work.sheet();
        sheet.say("three.equation", moments, letter("n"), before, after);
        if (!used.isEmpty()) {
            sheet.add(
                    "three.terms",
                    length,
                    used.entrySet().stream()
                            .map(term -> sheet.text("three.term." + term.getKey(), term.getValue(), reach))
                            .toList());
        }
    }

    /** Six times the stiffness times the angle through which a load turns one end of a simple span, positive if it sags. */
    Expr term(BeamStretch span, Load load, boolean atRightEnd) {
        Real whole = span.length();
        Expr size = Expr.length(whole);
        UnaryOperator<Real> distance =
                at -> atRightEnd ? at.minus(span.from()) : span.to().minus(at);
        if (load instanceof Load.Distributed spread) {
            return spread(
                    spread,
                    whole,
                    distance.apply(atRightEnd ? load.from() : load.to()),
                    distance.apply(atRightEnd ? load.to() : load.from()),
                    atRightEnd);
        }
        Expr arm = Expr.length(distance.apply(load.from()));
        if (load instanceof Load.Couple couple) {
            return quoted(
                    "couple",
                    letter("M"),
                    Expr.signed(couple.value()).times(atRightEnd ? -1 : 1),
                    size,
                    arm,
                    (moment, l, a) -> moment.of(l.pow(2).minus(moment.by(Expr.whole(3), a.pow(2))))
                            .over(l));
        }
        Expr force = Expr.signed(load.force().negate());
        Expr name = letter(russian() ? "F" : "P");
        return distance.apply(load.from()).times(2).equals(whole)
                ? quoted(
                        "central",
                        name,
                        force,
                        size,
                        arm,
                        (weight, l, a) ->
                                weight.by(Expr.whole(3), weight.of(l.pow(2))).over(Expr.whole(8)))
                : quoted(
                        "force",
                        name,
                        force,
                        size,
                        arm,
                        (weight, l, a) -> weight.by(weight.of(a), l.pow(2).minus(a.pow(2)))
                                .over(l));
    }

    /** The load lies between two distances from the far support. */
    private Expr spread(Load.Distributed load, Real whole, Real first, Real second, boolean atRightEnd) {
        Expr name = letter(russian() ? "q" : "w");
        Expr size = Expr.length(whole);
        Real far = (atRightEnd ? load.start() : load.end()).negate();
        Real near = (atRightEnd ? load.end() : load.start()).negate();
        if (load.length().equals(whole)) {
            return load.isUniform()
                    ? quoted(
                            "uniform",
                            name,
                            Expr.signed(far),
                            size,
                            size,
                            (weight, l, a) -> weight.of(l.pow(3)).over(Expr.whole(4)))
                    : triangle("rising", name, near, size, 8).plus(triangle("falling", name, far, size, 7));
        }
        if (load.isUniform()) {
            Function<Real, Expr> upTo = end -> end.isZero()
                    ? Expr.ZERO
                    : end.equals(whole)
                            ? quoted(
                                    "uniform",
                                    name,
                                    Expr.signed(far),
                                    size,
                                    size,
                                    (weight, l, a) -> weight.of(l.pow(3)).over(Expr.whole(4)))
                            : quoted(
                                    "partial",
                                    name,
                                    Expr.signed(far),
                                    size,
                                    Expr.length(end),
                                    (weight, l, a) -> weight.by(
                                                    weight.of(a.pow(2)),
                                                    weight.by(Expr.whole(2), l.pow(2))
                                                            .minus(a.pow(2)))
                                            .over(weight.by(Expr.whole(4), l)));
            return upTo.apply(second).plus(upTo.apply(first).negate());
        }
        Letter running = Letter.coordinate(work.notation().free("u", "ξ"));
        Real intensity =
                far.plus(near.minus(far).times(running.real().minus(first)).over(load.length()));
        Expr element = quoted(
                "varying",
                name,
                Expr.of(intensity),
                size,
                Expr.symbol(running),
                (weight, l, a) ->
                        weight.by(weight.of(a), l.pow(2).minus(a.pow(2))).over(l));
        return new Expr.Integral(element, running, Expr.length(first), Expr.length(second));
    }

    private Expr triangle(String kind, Expr name, Real peak, Expr size, int sixtieths) {
        return peak.isZero()
                ? Expr.ZERO
                : quoted(
                        kind,
                        name,
                        Expr.signed(peak),
                        size,
                        size,
                        (weight, l, a) -> weight.by(Expr.whole(sixtieths), weight.of(l.pow(3)))
                                .over(Expr.whole(60)));
    }

    private Expr quoted(String kind, Expr name, Expr size, Expr span, Expr arm, LoadFormula formula) {
        used.putIfAbsent(kind, formula.of(new LoadFactor(name, false), length, reach));
        return formula.of(new LoadFactor(size, true), span, arm);
    }

    /** A term in a load, a span and a distance, to be written in letters or with values. */
    private interface LoadFormula {
        Expr of(LoadFactor load, Expr span, Expr reach);
    }

    /** A load's size, and whether products with it have dots, as those of values do. */
    private record LoadFactor(Expr size, boolean dotted) {
        Expr of(Expr other) {
            return by(size, other);
        }

        Expr by(Expr first, Expr second) {
            return dotted ? first.times(second) : Expr.product(first, second);
        }
    }
}
