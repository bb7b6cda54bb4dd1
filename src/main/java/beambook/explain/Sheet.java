package beambook.explain;

import beambook.algebra.Chain;
import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.ExprTrees;
import beambook.algebra.Letter;
import beambook.algebra.NumberStyle;
import beambook.algebra.Real;
import beambook.algebra.Unit;
import beambook.algebra.WrittenForms;
import beambook.draw.Figure;
import beambook.text.Text;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The sheet that a solution is written on. It remembers what each letter was found to be, writes substitutions from
 * that, and evaluates every link of every equation in its printed form. {@link #finish} hands over the steps only if
 * all links hold and each letter agrees with the solver.
 */
public final class Sheet {
    /** A fraction with more digits than this in its denominator is also given as a decimal. */
    private static final int PLAIN_DENOMINATOR = 1000;

    /** With more unknowns than this a substitution runs to pages, so only its outcome is shown. */
    private static final int MOST_UNKNOWNS = 8;

    private final Notation notation;
    private final LetterLedger ledger;
    private final List<Chain> pending = new ArrayList<>();
    private final List<Supplier<Step>> steps = new ArrayList<>();
    private final List<Supplier<Block>> blocks = new ArrayList<>();
    private final Set<Letter> wanted;
    private final UnaryOperator<Chain> check = this::checked;
    private @Nullable Text title;
    private @Nullable Text paragraph;
    private int equations;

    private record Ready<T>(@Override T get) implements Supplier<T> {}

    /** Results for the wanted letters are marked as answers. */
    public Sheet(Notation notation, SolverResults truth, Set<Letter> wanted) {
        this(notation, new LetterLedger(truth, notation.known()), wanted, 0);
        notation.carried().forEach(ledger::bind);
    }

    private Sheet(Notation notation, LetterLedger ledger, Set<Letter> wanted, int equations) {
        this.notation = notation;
        this.ledger = ledger;
        this.wanted = Set.copyOf(wanted);
        this.equations = equations;
    }

    /** A blank sheet that knows what this one has found. */
    public Sheet fork() {
        return new Sheet(notation, ledger.copy(), wanted, equations);
    }

    /** Takes over the steps of a fork, checked, without what its letters stand for. */
    public void append(Sheet fork) {
        closeStep();
        fork.finish().forEach(step -> steps.add(new Ready<>(step)));
        equations = Math.max(equations, fork.equations);
    }

    public Notation notation() {
        return notation;
    }

    /** A message with its arguments put in; any {@link Chain} among them is checked. */
    public Text text(String key, Object... arguments) {
        return notation.sentences().text(key, arguments, check);
    }

    /** One argument alone, for a cell of a table. */
    public Text cell(Object content) {
        return new Text("", notation.sentences().spans(content, check));
    }

    /** Begins a step. One that stays empty is dropped. */
    public void step(String key, Object... arguments) {
        closeStep();
        title = text(key, arguments);
    }

    public void say(String key, Object... arguments) {
        paragraph(text(key, arguments));
    }

    private void paragraph(Text text) {
        write(new Block.Paragraph(text));
        paragraph = text;
    }

    /** Adds a block whose equations have been checked. */
    public void write(Block block) {
        blocks.add(new Ready<>(block));
        paragraph = null;
    }

    /** Adds a sentence to the paragraph just written, or starts one. */
    public void add(String key, Object... arguments) {
        Text sentence = text(key, arguments);
        Text last = paragraph;
        if (last == null) {
            paragraph(sentence);
            return;
        }
        List<Text.Span> spans = new ArrayList<>(last.spans());
        spans.add(new Text.Words(" "));
        spans.addAll(sentence.spans());
        blocks.remove(blocks.size() - 1);
        paragraph(new Text(last.key(), List.copyOf(spans)));
    }

    public void show(Chain chain) {
        show(chain, 0, Text.EMPTY, false);
    }

    private void show(Chain chain, int number, Text note, boolean answer) {
        Chain printed = checked(chain);
        if (!printed.links().isEmpty()) {
            write(new Block.Equation(printed, number, note, answer));
        }
    }

    /** Shows an equation with the next number, and returns that. */
    public int number(Chain chain) {
        show(chain, ++equations, Text.EMPTY, false);
        return equations;
    }

    /** Keeps a place for a figure, which is made at the finish, when the unknowns in it have been found. */
    public void draw(Supplier<Figure> figure) {
        blocks.add(() -> new Block.Drawing(figure.get(), 0));
        paragraph = null;
    }

    /** Draws a small figure, such as a cut free body, with what {@code writing} writes in this step beside it. */
    public void beside(Supplier<Figure> figure, Runnable writing) {
        int place = blocks.size();
        Text step = title;
        draw(figure);
        writing.run();
        if (!Objects.equals(step, title) || blocks.size() <= place) {
            throw new IllegalStateException("a step cannot begin beside a figure");
        }
        int count = blocks.size() - place - 1;
        blocks.set(place, () -> new Block.Drawing(figure.get(), count));
        paragraph = null;
    }

    /** Writes with the letters of a general formula standing for particular values, which are then forgotten. */
    public <T> T where(Map<Letter, Real> values, Supplier<T> writing) {
        int earlier = pending.size();
        values.forEach(ledger::bind);
        T written = writing.get();
        List<Chain> local = pending.subList(earlier, pending.size());
        local.forEach(ledger::require);
        local.clear();
        values.keySet().forEach(ledger::forget);
        return written;
    }

    /** Checks all that has been written, then frees these letters to stand for something else. */
    public void forget(Collection<Letter> letters) {
        pending.forEach(ledger::require);
        pending.clear();
        ledger.requireAgreementWithSolver();
        letters.forEach(ledger::forget);
    }

    /** Shows a chain that ends in the value of a letter, marked as an answer if that letter is wanted. */
    public void conclude(Letter letter, Chain chain, Text note) {
        show(chain, 0, note, wanted.contains(letter));
    }

    /** Whether the letter has a value, though perhaps in terms of unknowns. */
    public boolean has(Letter letter) {
        return ledger.values().containsKey(letter);
    }

    /** The letter, or nothing if it is known to be zero, so that a formula need not mention it. */
    public Expr term(Letter letter) {
        return resolve(letter.real()).isZero() ? Expr.ZERO : Expr.symbol(letter);
    }

    public void table(List<Text> header, List<List<Text>> rows) {
        write(new Block.Table(List.copyOf(header), List.copyOf(rows)));
    }

    /** Records a letter's value without showing it. The value may hold unknowns. */
    public void bind(Letter letter, Real value) {
        ledger.bind(letter, value);
    }

    /** Whether the letter has been found, with no unknown left in it. */
    public boolean knows(Letter letter) {
        return !isOpen(letter.real());
    }

    /** Whether a value holds a letter of the solution's that has not been found yet. */
    public boolean isOpen(Real value) {
        return LetterLedger.isOpen(resolve(value));
    }

    /** A value with all that has been found put in. */
    public Real resolve(Real value) {
        return ledger.resolve(value);
    }

    public Real value(Expr expr) {
        return expr.evaluate(ledger);
    }

    /** An expression with all that has been found written in the places of its letters. */
    public Expr substituted(Expr expr) {
        Expr written = ExprTrees.substitute(expr, ledger.values(), notation.style());
        boolean crowded = ExprTrees.contains(
                written,
                node -> node instanceof Expr.Value value
                        && LetterLedger.isOpen(value.value())
                        && value.value().letters().stream()
                                        .filter(letter -> letter.role() == Letter.Role.WORKING)
                                        .count()
                                > MOST_UNKNOWNS);
        return crowded ? Expr.of(value(expr)) : written;
    }

    /** Binds a letter and returns "letter = formula = substitution = value" without showing it. */
    public Chain derivation(Letter letter, Expr... formulas) {
        Chain chain = working(Expr.symbol(letter), formulas);
        bind(letter, value(chain.last()));
        return chain;
    }

    /** "Head = formulas = substitution = value", where the value is that of the last formula. */
    public Chain working(Expr head, Expr... formulas) {
        Expr last = formulas[formulas.length - 1];
        return Chain.of(head, formulas).equalTo(substituted(last)).equalTo(Expr.of(value(last)));
    }

    /** Finds a letter on the way to an answer. */
    public Real define(Letter letter, Expr... formulas) {
        show(derivation(letter, formulas));
        return resolve(letter.real());
    }

    /** Finds a letter and carries it through to a number with its unit, where the letters have values. */
    public Real result(
            Letter letter, Dimension dimension, Optional<Unit> unit, Function<Real, Text> note, Expr... formulas) {
        Chain chain = inNumbers(derivation(letter, formulas), dimension, unit, true);
        Real value = resolve(letter.real());
        show(chain, 0, isOpen(value) ? Text.EMPTY : note.apply(value), wanted.contains(letter) && !isOpen(value));
        return value;
    }

    /** The same in the problem's own units, with no note. */
    public Real result(Letter letter, Dimension dimension, Expr... formulas) {
        return result(letter, dimension, Optional.empty(), value -> Text.EMPTY, formulas);
    }

    /**
     * Continues a chain that ends in a value: with the given numbers put in, its unit, and the unit it is reported in.
     *
     * @param inFull whether to show the numbers going in, and the value before its unit is changed
     */
    public Chain inNumbers(Chain chain, Dimension dimension, Optional<Unit> unit, boolean inFull) {
        Real value = value(chain.last());
        if (isOpen(value)) {
            return chain;
        }
        Real number = notation.known().withNumbers(value);
        Chain longer = chain;
        if (!number.equals(value)) {
            Expr numbers = ExprTrees.substitute(Expr.of(value), notation.known().given(), notation.style());
            longer = inFull ? longer.then(Chain.Relation.WITH_NUMBERS, numbers) : longer;
        }
        boolean rounded = !number.equals(value) || (!notation.style().decimal() && isUnwieldy(value));
        Chain.Relation relation = rounded ? Chain.Relation.WITH_NUMBERS : Chain.Relation.EQUALS;
        if (!number.isNumber() || unit.isEmpty()) {
            return longer.then(relation, notation.withUnit(number, dimension));
        }
        boolean converted = !notation.units().valueOf(unit.get()).equals(Real.ONE);
        if (converted && inFull) {
            longer = longer.then(relation, notation.withUnit(number, dimension));
        }
        return longer.then(relation, notation.in(number, unit.get()));
    }

    /** Whether the value is a number times letters, and the number is hard to picture. */
    private static boolean isUnwieldy(Real value) {
        Expr rounded = WrittenForms.of(value, NumberStyle.EXACT.inDecimals());
        return !ExprTrees.contains(rounded, node -> node instanceof Expr.Sum || node instanceof Expr.Root)
                && ExprTrees.contains(
                        WrittenForms.of(value, NumberStyle.EXACT),
                        node -> node instanceof Expr.Root
                                || (node instanceof Expr.Whole whole
                                        && whole.value().compareTo(BigInteger.valueOf(PLAIN_DENOMINATOR)) > 0));
    }

    /** A chain that is in its printed form already, to be checked at the finish. */
    public Chain verbatim(Chain printed) {
        pending.add(printed);
        return printed;
    }

    /** The printed form of a chain, checked now or, if it speaks of what is not found yet, at the finish. */
    public Chain checked(Chain chain) {
        ChainRounding.Printed printed = ChainRounding.printed(chain, notation.style());
        if (printed.alongBeam() || !ledger.holds(printed.chain())) {
            pending.add(printed.chain());
        }
        return printed.chain();
    }

    /**
     * The steps written since the last call.
     *
     * @throws FalseEquation if a link is false or a letter disagrees with the solver
     */
    public List<Step> finish() {
        closeStep();
        pending.forEach(ledger::require);
        pending.clear();
        ledger.requireAgreementWithSolver();
        List<Step> written = steps.stream().map(Supplier::get).toList();
        steps.clear();
        return written;
    }

    private void closeStep() {
        if (!blocks.isEmpty()) {
            Text heading = Objects.requireNonNull(title, "a step needs a title");
            List<Supplier<Block>> written = List.copyOf(blocks);
            steps.add(
                    () -> new Step(heading, written.stream().map(Supplier::get).toList()));
            blocks.clear();
        }
        paragraph = null;
    }

    /** Takes over the blocks of a fork, checked, into the present step; the fork's titles are dropped. */
    public void absorb(Sheet fork) {
        fork.finish().forEach(step -> step.blocks().forEach(block -> blocks.add(new Ready<>(block))));
        equations = Math.max(equations, fork.equations);
        paragraph = null;
    }
}
