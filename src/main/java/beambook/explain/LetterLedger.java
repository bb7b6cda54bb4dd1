package beambook.explain;

import beambook.algebra.Assumptions;
import beambook.algebra.Bindings;
import beambook.algebra.Chain;
import beambook.algebra.Expr;
import beambook.algebra.ExprTrees;
import beambook.algebra.Letter;
import beambook.algebra.Piecewise;
import beambook.algebra.PlainText;
import beambook.algebra.Real;
import beambook.algebra.Sign;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What each of a solution's letters has been found to be, and the judge of its equations. */
final class LetterLedger implements Bindings {
    private static final int SAMPLES = 3;
    private static final int ATTEMPTS = 50;

    private final SolverResults truth;
    private final Assumptions known;
    private final HashMap<Letter, Real> values = new HashMap<>();
    private final Map<Integer, Map<Letter, Real>> curvesByPiece = new HashMap<>();
    private final Map<Letter, Real> view = Collections.unmodifiableMap(values);

    /** Letters whose values still hold unknowns, and must follow when those are found. */
    private final Set<Letter> open = new HashSet<>();

    /** What the statement says of letters that the steps do not work out. It serves the checks, and is never substituted. */
    private final Map<Letter, Real> stipulated = new HashMap<>();

    /** Letters that stand for formulas which no value can hold, such as a cube root of letters. */
    private final Map<Letter, Expr> abbreviations = new LinkedHashMap<>();

    LetterLedger(SolverResults truth, Assumptions known) {
        this.truth = truth;
        this.known = known;
    }

    LetterLedger copy() {
        LetterLedger copy = new LetterLedger(truth, known);
        copy.values.putAll(values);
        copy.open.addAll(open);
        copy.stipulated.putAll(stipulated);
        copy.abbreviations.putAll(abbreviations);
        return copy;
    }

    Map<Letter, Real> values() {
        return view;
    }

    @Override
    public Real resolve(Real value) {
        return value.substitute(values);
    }

    @Override
    public Real valueOf(Letter letter) {
        Real value = values.get(letter);
        return value == null ? letter.real() : value;
    }

    void bind(Letter letter, Real found) {
        Real value = resolve(found);
        Real earlier = values.put(letter, value);
        if (earlier != null && !earlier.agrees(value)) {
            throw new FalseEquation(letter + " stands for both " + earlier + " and " + value);
        }
        if (!open.isEmpty()) {
            Map<Letter, Real> change = Map.of(letter, value);
            open.forEach(other -> values.computeIfPresent(other, (same, old) -> old.substitute(change)));
            open.removeIf(other -> !isOpen(Objects.requireNonNull(values.get(other))));
        }
        if (isOpen(value)) {
            open.add(letter);
        }
    }

    void stipulate(Letter letter, Real value) {
        stipulated.put(letter, value);
    }

    void abbreviate(Letter letter, Expr formula) {
        if (values.containsKey(letter)
                || truth.values().containsKey(letter)
                || ExprTrees.mentions(formula, letter::equals)
                || abbreviations.putIfAbsent(letter, formula) != null) {
            throw new FalseEquation(letter + " is not free to stand for " + PlainText.of(formula));
        }
    }

    void forget(Letter letter) {
        abbreviations.remove(letter);
        values.remove(letter);
        open.remove(letter);
    }

    static boolean isOpen(Real value) {
        return value.mentions(letter -> letter.role() == Letter.Role.WORKING);
    }

    /** Whether a chain follows from what has been found so far. */
    boolean holds(Chain chain) {
        return !isAbbreviated(chain) && firstFalseLink(chain, this) < 0 && hasTrueBars(chain, this);
    }

    /** Checks a chain that speaks of curves, or of letters that were found after it was written. */
    void require(Chain chain) {
        if (isAbbreviated(chain)) {
            requireAtSamples(chain);
            return;
        }
        Optional<Piecewise> curve = Optional.empty();
        for (Expr member : chain.members()) {
            for (Expr node : ExprTrees.nodes(member)) {
                if (curve.isEmpty() && node instanceof Expr.Call call) {
                    curve = Optional.ofNullable(truth.curves().get(call.function()));
                }
            }
        }
        int pieces = curve.map(found -> found.pieces().size()).orElse(1);
        for (int piece = 0; piece < pieces; piece++) {
            require(chain, onPiece(piece, curve.map(Piecewise::points).orElse(List.of())));
        }
    }

    private void require(Chain chain, Bindings bindings) {
        int link = firstFalseLink(chain, bindings);
        if (link >= 0) {
            Set<Letter> underived = new TreeSet<>();
            chain.members()
                    .forEach(
                            member -> underived.addAll(member.evaluate(bindings).letters()));
            underived.removeIf(letter -> letter.role() != Letter.Role.WORKING);
            throw new FalseEquation("link " + (link + 1) + " of this equation is false"
                    + (underived.isEmpty() ? "" : ", or " + underived + " was never derived") + ": " + chain);
        }
        if (!hasTrueBars(chain, bindings)) {
            throw new FalseEquation("what stands between bars does not have the sign that is claimed: " + chain);
        }
    }

    /** The size of a value in letters is worked out from the sign that its writer claims, so that sign needs a proof. */
    private boolean hasTrueBars(Chain chain, Bindings bindings) {
        return !chain.contains(node -> {
            if (!(node instanceof Expr.Magnitude)) {
                return false;
            }
            Real size = node.evaluate(bindings);
            return !size.isNumber()
                    && (isOpen(size) || !EnumSet.of(Sign.POSITIVE, Sign.ZERO).contains(known.sign(size)));
        });
    }

    private boolean isAbbreviated(Chain chain) {
        return !abbreviations.isEmpty()
                && chain.members().stream().anyMatch(member -> ExprTrees.mentions(member, abbreviations::containsKey));
    }

    /** Such formulas have values only in numbers, so the links are tried at unrelated values of the letters. */
    private void requireAtSamples(Chain chain) {
        if (chain.links().size() == 1
                && chain.first() instanceof Expr.Symbol head
                && chain.links().get(0).relation() == Chain.Relation.EQUALS
                && chain.last().equals(abbreviations.get(head.letter()))) {
            return;
        }
        Set<Letter> free = new TreeSet<>();
        Stream.concat(chain.members().stream(), abbreviations.values().stream())
                .forEach(formula -> ExprTrees.mentions(formula, letter -> {
                    free.addAll(valueOf(letter).letters());
                    return false;
                }));
        free.removeIf(letter -> letter.role() != Letter.Role.AUTHOR);
        Random random = new Random(SAMPLES);
        int passed = 0;
        for (int attempt = 0; attempt < ATTEMPTS && passed < SAMPLES; attempt++) {
            int decades = attempt / 10;
            Assumptions sample = known.sampled(
                    free,
                    unused -> Real.of(100 + random.nextInt(900), 317)
                            .times(Real.of(10).pow(random.nextInt(2 * decades + 1) - decades)));
            passed += isDefinedAndTrue(chain, at(sample)) ? 1 : 0;
        }
        if (passed == 0) {
            throw new FalseEquation("this equation has a value at no sample of its letters: " + chain);
        }
    }

    /** False outside the domain of a root or a function, where another sample must serve. */
    private boolean isDefinedAndTrue(Chain chain, Bindings sample) {
        try {
            require(chain, sample);
            return true;
        } catch (ArithmeticException undefined) {
            return false;
        }
    }

    private Bindings at(Assumptions sample) {
        Map<Letter, Real> named = new HashMap<>();
        return new Bindings() {
            @Override
            public Real resolve(Real value) {
                Real found = LetterLedger.this.resolve(value);
                for (Letter letter : found.letters()) {
                    Expr formula = abbreviations.get(letter);
                    if (formula != null && !named.containsKey(letter)) {
                        named.put(letter, formula.evaluate(this));
                    }
                }
                return sample.withNumbers(found.substitute(named));
            }
        };
    }

    private Bindings onPiece(int piece, List<Real> points) {
        Map<Letter, Real> curves = points.isEmpty() ? Map.of() : curvesByPiece.computeIfAbsent(piece, this::curvesOn);
        List<Real> passed = points.subList(0, Math.min(piece + 1, points.size()));
        return new Bindings() {
            @Override
            public Real resolve(Real value) {
                return LetterLedger.this.resolve(
                        LetterLedger.this.resolve(value).substitute(stipulated).substitute(curves));
            }

            @Override
            public boolean isPast(Real position) {
                return passed.contains(position);
            }
        };
    }

    private Map<Letter, Real> curvesOn(int piece) {
        Map<Letter, Real> curves = new HashMap<>();
        truth.curves()
                .forEach((name, curve) -> curves.put(name, curve.piece(piece).at(truth.coordinate())));
        return curves;
    }

    private int firstFalseLink(Chain chain, Bindings bindings) {
        Real before = chain.first().evaluate(bindings);
        for (int i = 0, count = chain.links().size(); i < count; i++) {
            Chain.Link link = chain.links().get(i);
            Real after = link.expr().evaluate(bindings);
            if (!related(before, link.relation(), after)) {
                return i;
            }
            before = after;
        }
        return -1;
    }

    private boolean related(Real left, Chain.Relation relation, Real right) {
        if (relation == Chain.Relation.EQUALS) {
            return left.agrees(right);
        }
        if (known.withNumbers(left).agrees(known.withNumbers(right))) {
            return relation != Chain.Relation.LESS && relation != Chain.Relation.GREATER;
        }
        return !isOpen(left.minus(right))
                && switch (relation) {
                    case LESS, AT_MOST -> known.compare(left, right) == Sign.NEGATIVE;
                    case GREATER, AT_LEAST -> known.compare(left, right) == Sign.POSITIVE;
                    case EQUALS, WITH_NUMBERS, ROUNDED -> false;
                };
    }

    /** Checks every letter that the solver also has a value for. */
    void requireAgreementWithSolver() {
        values.forEach((letter, value) -> {
            Real solver = truth.values().get(letter);
            if (solver != null && !agree(value, resolve(solver))) {
                throw new FalseEquation("the solution finds " + letter + " = " + value + ", but the solver " + solver);
            }
        });
        stipulated.forEach((letter, value) -> {
            Real solver = truth.values().get(letter);
            if (solver != null && !agree(resolve(value.substitute(truth.values())), resolve(solver))) {
                throw new FalseEquation(
                        "the statement is read as " + letter + " = " + value + ", but the solver has " + solver);
            }
        });
    }

    /** Formulas must agree as formulas. A value that could only be found in numbers must agree in numbers. */
    private boolean agree(Real first, Real second) {
        Predicate<Real> inNumbers = value -> value.isApproximate() || value.hasRadical() || value.isNumber();
        return first.agrees(second)
                || ((inNumbers.test(first) || inNumbers.test(second))
                        && known.withNumbers(first).agrees(known.withNumbers(second)));
    }
}
