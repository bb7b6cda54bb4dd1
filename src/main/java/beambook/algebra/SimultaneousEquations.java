package beambook.algebra;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** Solves linear equations in letters. A banded system, such as a continuous beam's, costs only as much as its terms. */
public final class SimultaneousEquations {
    private SimultaneousEquations() {}

    /**
     * The values, in the order of the unknowns, that make every residual vanish.
     *
     * @throws IllegalArgumentException if the equations do not settle them
     */
    public static Map<Letter, Real> solve(List<Real> residuals, List<Letter> unknowns) {
        Map<Letter, Integer> numbers = new HashMap<>();
        unknowns.forEach(unknown -> numbers.put(unknown, numbers.size()));
        Map<Integer, LinearForm> expressed = new HashMap<>();
        Deque<Integer> pivots = new ArrayDeque<>();
        for (Real residual : residuals) {
            LinearForm form = reduced(form(residual, numbers), expressed);
            if (!form.coefficients().isEmpty()) {
                int pivot = form.coefficients().firstKey();
                expressed.put(pivot, form.solvedFor(pivot));
                pivots.push(pivot);
            }
        }
        if (pivots.size() < unknowns.size()) {
            throw new IllegalArgumentException("the equations do not settle " + unknowns);
        }
        Real[] values = new Real[unknowns.size()];
        pivots.forEach(pivot ->
                values[pivot] = Objects.requireNonNull(expressed.get(pivot)).at(values));
        Map<Letter, Real> solution = new LinkedHashMap<>();
        unknowns.forEach(unknown -> solution.put(unknown, values[solution.size()]));
        return solution;
    }

    private static LinearForm form(Real residual, Map<Letter, Integer> numbers) {
        SortedMap<Integer, Real> coefficients = new TreeMap<>();
        Real constant = residual;
        for (Letter letter : residual.letters()) {
            Integer number = numbers.get(letter);
            if (number != null) {
                coefficients.put(number, constant.coefficient(letter, 1));
                constant = constant.coefficient(letter, 0);
            }
        }
        return new LinearForm(constant, coefficients);
    }

    private static LinearForm reduced(LinearForm form, Map<Integer, LinearForm> expressed) {
        LinearForm rest = form;
        while (true) {
            Optional<Integer> next = rest.coefficients().keySet().stream()
                    .filter(expressed::containsKey)
                    .findFirst();
            if (next.isEmpty()) {
                return rest;
            }
            rest = rest.substitute(next.get(), Objects.requireNonNull(expressed.get(next.get())));
        }
    }
}
