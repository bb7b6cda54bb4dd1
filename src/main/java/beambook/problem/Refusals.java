package beambook.problem;

import beambook.algebra.Inequalities;
import beambook.algebra.Real;
import beambook.algebra.Undecided;
import beambook.algebra.UnitSystem;
import beambook.section.Unsupported;
import beambook.statement.InputException;
import beambook.statement.Letters;
import beambook.statement.Location;
import java.util.Optional;
import java.util.function.Supplier;

/** Tells the author why a question has no answer. */
public final class Refusals {
    private Refusals() {}

    /** The result of some work on a section. {@code what} names it, as in "`Ix`" or "the strength check". */
    public static <T> T guarding(Problem problem, Location location, String what, Supplier<T> work) {
        try {
            return work.get();
        } catch (Undecided undecided) {
            throw undecided(problem.letters(), problem.units(), location, what, undecided.open());
        } catch (Unsupported unsupported) {
            throw unsupported(location, what, unsupported.reason());
        }
    }

    public static InputException undecided(
            Letters letters, UnitSystem units, Location location, String what, Optional<Real> open) {
        return new InputException(
                location,
                what + " depends on the values of the letters",
                open.flatMap(value -> Inequalities.settling(value, letters.known(), letters.dimensions(), units))
                        .map(inequality -> "add an assumption that settles it, such as `assume: [" + inequality
                                + "]`, or give the letters values under `given`")
                        .orElse("no assumption gives it a closed form; give the letters values under `given`, or"
                                + " state the loads and lengths in fewer letters"));
    }

    private static InputException unsupported(Location location, String what, Unsupported.Reason reason) {
        String start = what + " cannot be found: ";
        return switch (reason) {
            case UNSYMMETRIC_BIMODULAR ->
                new InputException(
                        location,
                        start + "a bimodular section must be symmetric about a vertical line, and this one is not",
                        "without that symmetry its neutral axis tilts; turn or mirror the section, or give the material one `E`");
            case SKEW_SHEAR ->
                new InputException(
                        location,
                        start
                                + "the vertical is not a principal axis of this section, and Zhuravsky's formula needs it to be",
                        "use `rotate` to stand the section on a principal axis, or leave the shear out");
            case SKEW_DEPTH ->
                new InputException(
                        location,
                        start + "the vertical is not a principal axis of this section, so its neutral axis is tilted",
                        "ask for `max tensile stress` and `max compressive stress`, whose solution shows the tilted axis");
            case DISJOINT ->
                new InputException(
                        location,
                        start + "at some level nothing joins the upper parts of the section to the lower ones",
                        "close the gap, or add the web that carries the shear");
        };
    }
}
