package beambook.kind.calculation.task;

import beambook.algebra.Assumptions;
import beambook.algebra.Letter;
import beambook.algebra.Unit;
import beambook.algebra.UnitSystem;
import beambook.problem.Problem;
import beambook.problem.Query;
import beambook.problem.Task;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A calculation, and the problem of another kind that it goes on from.
 *
 * @param basis that problem, asked for its own finds and for those that the formulas use; null if there is none
 */
public record CalculationTask(
        Calculation calculation, @Nullable Problem basis) implements Task {
    /** It takes the letters of the whole, so that its solution keeps clear of the calculation's. */
    @Override
    public Optional<Problem> preceding(Problem whole) {
        return Optional.ofNullable(basis).map(own -> own.withLetters(whole.letters()));
    }

    private Optional<Task> before() {
        return Optional.ofNullable(basis).map(Problem::task);
    }

    @Override
    public Set<Letter> letters() {
        return before().map(Task::letters).orElse(Set.of());
    }

    @Override
    public SortedSet<Letter> costlyLetters() {
        return before().map(Task::costlyLetters).orElseGet(TreeSet::new);
    }

    @Override
    public boolean takesNumbersFirst() {
        return before().filter(Task::takesNumbersFirst).isPresent();
    }

    @Override
    public boolean isDrawn() {
        return before().filter(Task::isDrawn).isPresent();
    }

    @Override
    public boolean isInBending() {
        return before().filter(Task::isInBending).isPresent();
    }

    @Override
    public boolean hasFreeSizes(Assumptions known) {
        return before().filter(task -> task.hasFreeSizes(known)).isPresent();
    }

    /** Formulas alone, with no units and no values, stay exact. */
    @Override
    public boolean isInDecimals(Problem problem) {
        return before().map(task -> task.isInDecimals(problem))
                .orElse(problem.units().named() || !problem.letters().given().isEmpty());
    }

    @Override
    public Optional<Unit> unit(Query query, UnitSystem units) {
        return basis == null ? query.unit(units) : basis.task().unit(query, units);
    }

    @Override
    public List<Constant> constants() {
        return before().map(Task::constants).orElse(List.of());
    }
}
