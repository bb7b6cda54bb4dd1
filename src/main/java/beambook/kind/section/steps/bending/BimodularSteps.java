package beambook.kind.section.steps.bending;

import static beambook.algebra.Expr.symbol;
import static beambook.kind.section.steps.geometry.SimpleFigure.times;

import beambook.algebra.Chain;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.kind.section.steps.page.SectionSheet;
import beambook.kind.section.task.SectionValue;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A way to the neutral axis and the stiffness of a bimodular section that is bent one way. Each writes in the present step. */
sealed interface BimodularSteps permits BimodularRectangleSteps, BimodularFlangeSteps, BimodularTrialSteps {
    /** Finds the depth of the compressed zone. */
    void axis();

    /** Formulas for the depth of the stretched zone that are worth showing after "height less compressed depth". */
    default List<Expr> stretchedDepth() {
        return List.of();
    }

    /** Finds the stiffness, once both depths are known. */
    void stiffness();

    static Expr depth(SectionSheet page, boolean stretched) {
        return symbol(page.letter(stretched ? SectionValue.STRETCHED_DEPTH : SectionValue.COMPRESSED_DEPTH));
    }

    static Expr modulus(SectionSheet page, boolean stretched) {
        return page.data().bareModulus(page.section().materials().get(0), stretched);
    }

    /** A ratio of the author's that is one letter stays that letter. */
    static Optional<Expr> ownLetter(Real ratio) {
        return ratio.letters().stream()
                .filter(letter -> letter.real().equals(ratio))
                .findFirst()
                .map(Expr::symbol);
    }

    /** The modulus in compression over that in tension, with its line if it is new. */
    static Expr ratioOfModuli(SectionSheet page) {
        Expr minus = modulus(page, false);
        Expr plus = modulus(page, true);
        Letter mu = page.letter("μ");
        if (page.sheet().has(mu)) {
            return symbol(mu);
        }
        Optional<Expr> own = ownLetter(page.sheet().value(minus.over(plus)));
        own.ifPresent(letter -> page.sheet().show(Chain.of(minus.over(plus), letter)));
        return own.orElseGet(() -> page.data().ratioOfModuli(mu, minus, plus));
    }

    /** The equation that fixes the axis, held against the zones' first moments. */
    static void stateBalance(SectionSheet page, Real compressed, Real stretched) {
        Letter minus = page.names().zoneMoment(false);
        Letter plus = page.names().zoneMoment(true);
        if (page.isNew("balance")) {
            page.add("balance", minus, plus);
            page.sheet().where(Map.of(minus, compressed, plus, stretched), () -> {
                page.sheet()
                        .show(Chain.of(
                                times(modulus(page, false), symbol(minus)), times(modulus(page, true), symbol(plus))));
                return minus;
            });
        }
    }

    /** E⁻I⁻ + E⁺I⁺, after a sentence with the moduli in the working units. */
    static Expr sumOverZones(SectionSheet page) {
        List<Expr> terms = Stream.of(false, true)
                .map(stretched -> times(
                        page.data().modulus(page.section().materials().get(0), stretched),
                        symbol(page.names().zoneSecondMoment(stretched))))
                .toList();
        page.introduce();
        return Expr.sum(terms);
    }

    /** A largest stress in a form that is shorter than its depth and the stiffness make it. */
    default Optional<Expr> closedStress(Expr moment, boolean stretched) {
        return Optional.empty();
    }

    /** The modulus in tension for a closing formula: the author's letters, or its own letter if it is a number. */
    static Expr closingModulus(SectionSheet page) {
        Real value = page.section().materials().get(0).tension();
        return value.isNumber() ? modulus(page, true) : Expr.of(value);
    }
}
