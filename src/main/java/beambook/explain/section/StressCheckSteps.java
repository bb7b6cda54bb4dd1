package beambook.explain.section;

import static beambook.algebra.Expr.symbol;

import beambook.algebra.Chain;
import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.algebra.Sign;
import beambook.explain.step.Sheet;
import beambook.problem.Query;
import beambook.section.Material;
import beambook.section.Peak;
import beambook.section.Stress;
import beambook.text.Text;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Compares the stresses that have been found with those allowed, and gives the verdict. */
record StressCheckSteps(SectionSheet bench) {
    /** Returns the utilisation; empty on a beam, and if the letters leave open which stress governs. */
    Optional<Real> write(List<PeakStressSteps> stresses) {
        Sheet sheet = bench.sheet();
        bench.step("check");
        bench.say("check");
        Map<Letter, Expr> ratios = new LinkedHashMap<>();
        for (PeakStressSteps stress : stresses) {
            for (Peak peak : stress.peaks()) {
                Material material = peak.material();
                material.allowable(stress.kind()).ifPresent(allowed -> {
                    String mark = bench.words("mark."
                            + (stress.kind() == Stress.SHEAR
                                    ? "shear"
                                    : stress.kind() == Stress.TENSILE ? "tension" : "compression"));
                    Real actual = sheet.resolve(stress.letter(material).real());
                    Letter limit = allowable(bench, stress.kind(), material);
                    sheet.bind(limit, allowed);
                    Expr formula = symbol(stress.letter(material)).over(symbol(limit));
                    Letter ratio = bench.passing(bench.whole(
                            "u_" + mark + (bench.section().isComposite() ? "_" + bench.number(material) : "")));
                    sheet.bind(ratio, sheet.value(formula));
                    Expr inUnits = bench.measure(bench.known().withNumbers(actual), Dimension.STRESS)
                            .over(bench.measure(bench.known().withNumbers(allowed), Dimension.STRESS));
                    sheet.show(Chain.of(symbol(ratio), formula)
                            .then(Chain.Relation.WITH_NUMBERS, inUnits)
                            .then(
                                    Chain.Relation.WITH_NUMBERS,
                                    Expr.of(bench.known().withNumbers(sheet.value(formula)))));
                    ratios.put(ratio, formula);
                });
            }
        }
        if (!bench.isOnItsOwn()) {
            // A beam has one verdict, over all its dangerous sections.
            return Optional.empty();
        }
        Function<Letter, Real> value = letter -> sheet.resolve(letter.real());
        return ratios.keySet().stream()
                .filter(one -> ratios.keySet().stream()
                        .map(other -> bench.known().compare(value.apply(one), value.apply(other)))
                        .allMatch(sign -> sign == Sign.POSITIVE || sign == Sign.ZERO))
                .findFirst()
                .map(this::verdict);
    }

    /** The letter of an allowable stress. */
    static Letter allowable(SectionSheet bench, Stress kind, Material material) {
        String number = bench.number(material);
        boolean alike = kind == Stress.SHEAR
                || material.allowable(Stress.TENSILE).equals(material.allowable(Stress.COMPRESSIVE));
        String base = alike
                ? (kind == Stress.SHEAR ? "τ" : "σ") + (number.isEmpty() ? "" : "_" + number)
                : bench.stressName(kind, number);
        return bench.letter(base + (base.contains("_") ? "^" : "_") + bench.words("mark.allowable"));
    }

    private Real verdict(Letter governing) {
        Letter letter = bench.passing(bench.letter(new Query.Utilisation()));
        Real utilisation = bench.sheet().resolve(governing.real());
        bench.say("utilisation");
        bench.sheet().bind(letter, utilisation);
        bench.sheet()
                .conclude(
                        letter,
                        Chain.of(symbol(letter), symbol(governing))
                                .then(
                                        Chain.Relation.WITH_NUMBERS,
                                        Expr.of(bench.known().withNumbers(utilisation))),
                        Text.EMPTY);
        Sign excess = bench.known().compare(utilisation, Real.ONE);
        if (excess == Sign.OPEN) {
            bench.say("verdict-open");
        } else {
            boolean fails = excess == Sign.POSITIVE;
            bench.say(
                    fails ? "verdict-fails" : "verdict-holds",
                    Chain.of(symbol(letter)).then(fails ? Chain.Relation.GREATER : Chain.Relation.AT_MOST, Expr.ONE));
        }
        return utilisation;
    }
}
