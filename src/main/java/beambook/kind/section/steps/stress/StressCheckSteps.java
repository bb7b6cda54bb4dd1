package beambook.kind.section.steps.stress;

import static beambook.algebra.Expr.symbol;

import beambook.algebra.Chain;
import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.algebra.Sign;
import beambook.explain.Sheet;
import beambook.kind.section.model.Material;
import beambook.kind.section.model.StressType;
import beambook.kind.section.steps.page.SectionQuantity;
import beambook.kind.section.steps.page.SectionSheet;
import beambook.text.Text;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Compares the stresses that have been found with those allowed, and gives the verdict. */
public record StressCheckSteps(SectionSheet page) {
    /** Returns the utilisation; empty on a beam, and if the letters leave open which stress governs. */
    public Optional<Real> write(List<PeakStressSteps> stresses) {
        Sheet sheet = page.sheet();
        page.step("check");
        page.say("check");
        Map<Letter, Expr> ratios = new LinkedHashMap<>();
        for (PeakStressSteps stress : stresses) {
            for (Material material : stress.found().keySet()) {
                material.allowable(stress.kind()).ifPresent(allowed -> {
                    String mark = page.names()
                            .mark(
                                    stress.kind() == StressType.SHEAR
                                            ? "shear"
                                            : stress.kind() == StressType.TENSILE ? "tension" : "compression");
                    Real actual = sheet.resolve(stress.letter(material).real());
                    Letter limit = page.names().allowable(stress.kind(), material);
                    sheet.bind(limit, allowed);
                    Expr formula = symbol(stress.letter(material)).over(symbol(limit));
                    Letter ratio = page.passing(
                            page.names().whole("u_" + mark + page.names().suffix(material)));
                    sheet.bind(ratio, sheet.value(formula));
                    Expr inUnits = page.units()
                            .measure(page.known().withNumbers(actual), Dimension.STRESS)
                            .over(page.units().measure(page.known().withNumbers(allowed), Dimension.STRESS));
                    sheet.show(Chain.of(symbol(ratio), formula)
                            .then(Chain.Relation.WITH_NUMBERS, inUnits)
                            .then(
                                    Chain.Relation.WITH_NUMBERS,
                                    Expr.of(page.known().withNumbers(sheet.value(formula)))));
                    ratios.put(ratio, formula);
                });
            }
        }
        if (!page.isOnItsOwn()) {
            // A beam has one verdict, over all its dangerous sections.
            return Optional.empty();
        }
        Function<Letter, Real> value = letter -> sheet.resolve(letter.real());
        return ratios.keySet().stream()
                .filter(one -> ratios.keySet().stream()
                        .map(other -> page.known().compare(value.apply(one), value.apply(other)))
                        .allMatch(sign -> sign == Sign.POSITIVE || sign == Sign.ZERO))
                .findFirst()
                .map(this::verdict);
    }

    private Real verdict(Letter governing) {
        Letter letter = page.passing(page.names().letter(new SectionQuantity.GreatestRatio()));
        Real utilisation = page.sheet().resolve(governing.real());
        page.say("utilisation");
        page.sheet().bind(letter, utilisation);
        page.sheet()
                .conclude(
                        letter,
                        Chain.of(symbol(letter), symbol(governing))
                                .then(
                                        Chain.Relation.WITH_NUMBERS,
                                        Expr.of(page.known().withNumbers(utilisation))),
                        Text.EMPTY);
        Sign excess = page.known().compare(utilisation, Real.ONE);
        if (excess == Sign.OPEN) {
            page.say("verdict-open");
        } else {
            boolean fails = excess == Sign.POSITIVE;
            page.say(
                    fails ? "verdict-fails" : "verdict-holds",
                    Chain.of(symbol(letter)).then(fails ? Chain.Relation.GREATER : Chain.Relation.AT_MOST, Expr.ONE));
        }
        return utilisation;
    }
}
