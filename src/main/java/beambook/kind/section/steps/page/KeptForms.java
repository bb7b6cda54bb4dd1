package beambook.kind.section.steps.page;

import beambook.algebra.Chain;
import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.ExprTidier;
import beambook.algebra.ExprTrees;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.explain.Notation;
import beambook.explain.Sheet;
import beambook.kind.section.model.Section;
import beambook.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The results that stay as the formulas they were found by. Multiplied out, a polynomial in several dimensions hides its
 * meaning, and a root of the ratio of moduli turns into 0/0 where the moduli are equal.
 */
public final class KeptForms {
    /** A value of no more nodes than this is always written out. */
    private static final int SHORT = 22;

    private final Sheet sheet;
    private final Notation notation;
    private final SectionUnits units;
    private final Map<Letter, Expr> forms = new HashMap<>();
    private final boolean roots;
    private final boolean polynomials;

    KeptForms(Sheet sheet, SectionUnits units) {
        this.sheet = sheet;
        this.notation = units.notation();
        this.units = units;
        Section section = units.section();
        roots = SectionUnits.hasOpenRatios(section);
        // Lengths in letters alone mean the same in any unit, so an answer may refer to what was found from them.
        polynomials = !section.isBimodular()
                && !SectionUnits.hasFixedProportions(section)
                && section.lengths().stream()
                        .allMatch(length -> length.isZero()
                                || (notation.known().withNumbers(length).equals(length)
                                        && Dimension.LENGTH
                                                .leftByLetters(
                                                        length,
                                                        notation.letters().dimensions())
                                                .equals(Optional.of(Dimension.NONE))));
    }

    /** Has later formulas keep a letter, and not put its value in. */
    public void keep(Letter letter, Expr meaning) {
        forms.put(letter, meaning);
    }

    /** The formula that a letter was left as, if it was. */
    public Optional<Expr> of(Letter letter) {
        return Optional.ofNullable(forms.get(letter));
    }

    /** The end of the line of a letter that is kept as this formula; empty if its value is to be written out. */
    Optional<Expr> ending(Letter letter, Expr formula, Real value, Dimension dimension) {
        if (value.isNumber()
                || !(roots ? value.hasRadical() : polynomials && isLonger(value, withPlainValues(formula, false)))) {
            return Optional.empty();
        }
        Expr full = withPlainValues(formula, roots);
        Optional<Expr> gathered = roots ? gathered(full, value, dimension) : asOneFraction(full);
        forms.put(letter, gathered.orElse(full));
        return gathered.or(() -> Optional.of(withPlainValues(formula, false)));
    }

    private boolean isLonger(Real value, Expr form) {
        int size = ExprTrees.nodes(notation.tidy(Expr.of(value))).size();
        boolean stacked = form instanceof Expr.Quotient quotient
                && quotient.numerator() instanceof Expr.Sum
                && ExprTrees.contains(notation.tidy(quotient.numerator()), Expr.Quotient.class::isInstance);
        return !stacked
                && size > SHORT
                && size > ExprTrees.nodes(notation.tidy(form)).size();
    }

    /** Puts in the values that are short, each number with its unit; in full, also the formulas of lengths and stiffnesses. */
    private Expr withPlainValues(Expr formula, boolean inFull) {
        if (formula instanceof Expr.Symbol symbol && sheet.has(symbol.letter())) {
            Dimension dimension = Objects.requireNonNullElse(symbol.letter().dimension(), Dimension.NONE);
            Expr form = forms.get(symbol.letter());
            return form == null
                    ? notation.withUnit(sheet.value(symbol), dimension)
                    : inFull && !dimension.equals(Dimension.NONE) ? form : formula;
        }
        Expr put = ExprTrees.mapOperands(formula, operand -> withPlainValues(operand, inFull));
        if (!put.equals(formula) && collapses(put)) {
            return Expr.of(put.evaluate());
        }
        return put instanceof Expr.Product product
                        && !put.equals(formula)
                        && product.factors().stream().skip(1).anyMatch(this::needsDot)
                ? new Expr.Product(product.factors(), true)
                : put;
    }

    private boolean needsDot(Expr factor) {
        Expr printed = notation.tidy(factor);
        Expr base = printed instanceof Expr.Power power ? power.base() : printed;
        return !(base instanceof Expr.Symbol || base instanceof Expr.Sum || base instanceof Expr.Root);
    }

    /** A formula with several measured factors, as one quantity times what depends on the letters. */
    private Optional<Expr> gathered(Expr form, Real value, Dimension dimension) {
        if (ExprTrees.nodes(form).stream()
                        .filter(Expr.Measure.class::isInstance)
                        .count()
                < 2) {
            return Optional.empty();
        }
        Expr rest = withoutNumbers(form);
        Real divisor = sheet.value(rest);
        Real quantity = divisor.isZero() ? value : value.over(divisor);
        return quantity.isNumber()
                ? Optional.of(rest.times(ExprTidier.of(
                        units.measure(quantity, dimension), notation.style().inDecimals())))
                : Optional.empty();
    }

    private static Expr withoutNumbers(Expr factor) {
        if (!ExprTrees.mentions(factor, letter -> true)) {
            return Expr.ONE;
        }
        return factor instanceof Expr.Product || factor instanceof Expr.Quotient
                ? ExprTrees.mapOperands(factor, KeptForms::withoutNumbers)
                : factor;
    }

    /** Gives the formula of each letter in an answer, and of the letters in those, so that the answer can be read alone. */
    public Text legend(Expr formula) {
        List<Letter> letters = new ArrayList<>(workingLetters(formula));
        List<Chain> meanings = new ArrayList<>();
        for (int i = 0; i < letters.size(); i++) {
            Letter letter = letters.get(i);
            Expr meaning = withPlainValues(of(letter).orElseGet(() -> Expr.of(sheet.resolve(letter.real()))), false);
            meanings.add(Chain.of(Expr.symbol(letter), meaning));
            workingLetters(meaning).stream()
                    .filter(other -> !letters.contains(other))
                    .forEach(letters::add);
        }
        return meanings.isEmpty() ? Text.EMPTY : sheet.text("cross.where", meanings);
    }

    private static SortedSet<Letter> workingLetters(Expr formula) {
        return ExprTrees.nodes(formula).stream()
                .flatMap(node -> node instanceof Expr.Symbol symbol ? Stream.of(symbol.letter()) : Stream.empty())
                .filter(letter -> letter.role() == Letter.Role.WORKING)
                .collect(Collectors.toCollection(() -> new TreeSet<>(Comparator.<Letter>reverseOrder())));
    }

    /** A product of letters and kept results, such as Mc/I with c put in. */
    private Optional<Expr> asOneFraction(Expr form) {
        return Optional.of(form)
                .filter(product -> ExprTrees.nodes(notation.tidy(product)).stream()
                                .filter(Expr.Quotient.class::isInstance)
                                .count()
                        > 1)
                .filter(product -> !ExprTrees.contains(
                        notation.tidy(product),
                        node -> node instanceof Expr.Sum || node instanceof Expr.Measure || node instanceof Expr.Root))
                .map(product -> notation.tidy(Expr.of(product.evaluate())));
    }

    /** Whether the values that have gone in leave a single term in the author's letters, as 4b − b does. */
    private boolean collapses(Expr formula) {
        return !ExprTrees.mentions(formula, letter -> letter.role() != Letter.Role.AUTHOR)
                && !ExprTrees.contains(
                        formula,
                        node -> node instanceof Expr.Measure
                                || node instanceof Expr.Root
                                || node instanceof Expr.Magnitude)
                && !ExprTrees.contains(notation.tidy(Expr.of(formula.evaluate())), Expr.Sum.class::isInstance);
    }
}
