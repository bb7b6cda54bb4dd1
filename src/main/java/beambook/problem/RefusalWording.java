package beambook.problem;

import beambook.algebra.InequalityWording;
import beambook.algebra.Real;
import beambook.algebra.Undecided;
import beambook.algebra.UnitSystem;
import beambook.statement.InputException;
import beambook.statement.Letters;
import beambook.statement.Location;
import beambook.statement.Unanswerable;
import java.util.Optional;
import java.util.function.Supplier;

/** Tells the author why a question has no answer. */
public final class RefusalWording {
    private RefusalWording() {}

    /** The result of some work that may have none. {@code what} names it, as in "`Ix`" or "the strength check". */
    public static <T> T guarding(Problem problem, Location location, String what, Supplier<T> work) {
        return guarding(problem.letters(), problem.units(), location, what, work);
    }

    /** The same while the problem is still being read. */
    public static <T> T guarding(Letters letters, UnitSystem units, Location location, String what, Supplier<T> work) {
        try {
            return work.get();
        } catch (Undecided undecided) {
            throw undecided(letters, units, location, what, undecided.open());
        } catch (Unanswerable refused) {
            throw new InputException(location, what + " cannot be found: " + refused.getMessage(), refused.hint());
        }
    }

    public static InputException undecided(
            Letters letters, UnitSystem units, Location location, String what, Optional<Real> open) {
        return new InputException(
                location,
                what + " depends on the values of the letters",
                open.flatMap(value -> InequalityWording.settling(value, letters.known(), letters.dimensions(), units))
                        .map(inequality -> "add an assumption that settles it, such as `assume: [" + inequality
                                + "]`, or give the letters values under `given`")
                        .orElse("no assumption gives it a closed form; give the letters values under `given`, or"
                                + " state the loads and lengths in fewer letters"));
    }
}
