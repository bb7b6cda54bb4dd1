package beambook.explain;

import beambook.algebra.Assumptions;
import beambook.algebra.Bindings;
import beambook.algebra.Chain;
import beambook.algebra.Expr;
import beambook.algebra.ExprTrees;
import beambook.algebra.Letter;
import beambook.algebra.Piecewise;
import beambook.algebra.Real;
import beambook.algebra.Sign;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** What each of a solution's letters has been found to be, and the judge of its equations. */
final class LetterLedger implements Bindings {
    private final SolverResults truth;
    private final Assumptions known;
    private final HashMap<Letter, Real> values = new HashMap<>();
    private final Map<Integer, Map<Letter, Real>> curvesByPiece = new HashMap<>();
    private final Map<Letter, Real> view = Collections.unmodifiableMap(values);

    /** Letters whose values still hold unknowns, and must follow when those are found. */
    private final Set<Letter> open = new HashSet<>();

    LetterLedger(SolverResults truth, Assumptions known) {
        this.truth = truth;
        this.known = known;
    }

    LetterLedger copy() {
        LetterLedger copy = new LetterLedger(truth, known);
        copy.values.putAll(values);
        copy.open.addAll(open);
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

    void forget(Letter letter) {
        values.remove(letter);
        open.remove(letter);
    }

    static boolean isOpen(Real value) {
        return value.mentions(letter -> letter.role() == Letter.Role.WORKING);
    }

    /** Whether a chain follows from what has been found so far. */
    boolean holds(Chain chain) {
        return firstFalseLink(chain, this) < 0;
    }

    /** Checks a chain that speaks of curves, or of letters that were found after it was written. */
    void require(Chain chain) {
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
            int link = firstFalseLink(
                    chain, onPiece(piece, curve.map(Piecewise::points).orElse(List.of())));
            if (link >= 0) {
                throw new FalseEquation("link " + (link + 1) + " of this equation is false: " + chain);
            }
        }
    }

    private Bindings onPiece(int piece, List<Real> points) {
        Map<Letter, Real> curves = points.isEmpty() ? Map.of() : curvesByPiece.computeIfAbsent(piece, this::curvesOn);
        List<Real> passed = points.subList(0, Math.min(piece + 1, points.size()));
        return new Bindings() {
            @Override
            public Real resolve(Real value) {
                return LetterLedger.this.resolve(LetterLedger.this
                        .resolve(value)
                        .substitute(truth.values())
                        .substitute(curves));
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
    }

    /** Formulas must agree as formulas. A value that could only be found in numbers must agree in numbers. */
    private boolean agree(Real first, Real second) {
        Predicate<Real> inNumbers = value -> value.isApproximate() || value.hasRadical() || value.isNumber();
        return first.agrees(second)
                || ((inNumbers.test(first) || inNumbers.test(second))
                        && known.withNumbers(first).agrees(known.withNumbers(second)));
    }
}
