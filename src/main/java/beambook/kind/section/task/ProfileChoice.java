package beambook.kind.section.task;

import beambook.algebra.DecidedOrder;
import beambook.algebra.NumberStyle;
import beambook.algebra.PlainText;
import beambook.algebra.Real;
import beambook.algebra.WrittenForms;
import beambook.kind.section.model.Profile;
import beambook.problem.Problem;
import beambook.problem.design.Demand;
import beambook.statement.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The lightest profile of a family that passes every check.
 *
 * @param problem the problem with that profile in it
 */
public record ProfileChoice(Problem problem, ProfileHint hint) {
    /** Empty if the problem names no family. */
    public static Optional<ProfileChoice> of(Problem stated) {
        return stated.task(SectionedTask.class).sections().stream()
                .filter(cross -> !cross.family().isEmpty())
                .findFirst()
                .map(cross -> choose(stated, cross));
    }

    private static ProfileChoice choose(Problem stated, CrossSection open) {
        SectionedTask task = stated.task(SectionedTask.class);
        if (!task.hasChecks()) {
            throw new InputException(
                    open.location(), "nothing says how strong or stiff the profile must be", task.checksHint());
        }
        List<Real> failures = new ArrayList<>();
        for (Profile profile : open.family()) {
            SectionedTask fitted = task.withSections(
                    cross -> cross.family().isEmpty()
                            ? cross
                            : cross.with(cross.section().withProfile(profile)),
                    stated.known());
            Problem trial = stated.withTask(fitted);
            SectionedTask lenient = fitted.overstressed(stated.known());
            Real utilisation = Demand.greatest(lenient.utilisations(stated.withTask(lenient)), stated.known());
            if (DecidedOrder.compare(utilisation, Real.ONE, stated.known()) <= 0) {
                return new ProfileChoice(
                        trial, new ProfileHint(profile, open.family().subList(0, failures.size())));
            }
            failures.add(stated.known().withNumbers(utilisation));
        }
        Profile heaviest = open.family().get(failures.size() - 1);
        throw new InputException(
                open.location(),
                "no " + heaviest.family() + " profile passes: even " + heaviest.name() + " has a utilisation of "
                        + PlainText.of(WrittenForms.of(failures.get(failures.size() - 1), new NumberStyle(true, 3))),
                "check the loads and what is allowed, or choose a heavier family");
    }
}
