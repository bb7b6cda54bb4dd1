package beambook.kind.beam.method;

import beambook.kind.beam.method.castigliano.CastiglianoMethod;
import beambook.kind.beam.method.conjugatebeam.ConjugateBeamMethod;
import beambook.kind.beam.method.directintegration.DirectIntegrationMethod;
import beambook.kind.beam.method.forcemethod.ForceMethod;
import beambook.kind.beam.method.initialparameters.InitialParametersMethod;
import beambook.kind.beam.method.momentarea.MomentAreaMethod;
import beambook.kind.beam.method.reducedbeam.ReducedBeamMethod;
import beambook.kind.beam.method.superposition.SuperpositionMethod;
import beambook.kind.beam.method.symmetry.SymmetryMethod;
import beambook.kind.beam.method.threemoment.ThreeMomentMethod;
import beambook.kind.beam.method.unitload.UnitLoadMethod;
import beambook.kind.beam.method.vereshchagin.VereshchaginMethod;
import beambook.kind.beam.model.Beam;
import beambook.kind.beam.model.Release;
import beambook.kind.beam.working.BeamMethod;
import beambook.kind.beam.working.BeamWork;
import beambook.kind.beam.working.WantedDisplacement;
import beambook.problem.MethodChoice;
import beambook.problem.Query;
import beambook.statement.Diagnostic;
import beambook.statement.InputException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** The registry of methods, and the choice among them. */
public final class BeamMethods {
    private static final BeamMethod INITIAL_PARAMETERS = new InitialParametersMethod();
    private static final BeamMethod DIRECT_INTEGRATION = new DirectIntegrationMethod();
    private static final BeamMethod MOMENT_AREA = new MomentAreaMethod();
    private static final SuperpositionMethod SUPERPOSITION = new SuperpositionMethod();
    private static final BeamMethod SYMMETRY = new SymmetryMethod();
    private static final BeamMethod REDUCED_BEAM = new ReducedBeamMethod();
    private static final BeamMethod FORCE_METHOD = new ForceMethod();
    private static final BeamMethod THREE_MOMENT = new ThreeMomentMethod();

    public static final List<BeamMethod> ALL = List.of(
            INITIAL_PARAMETERS,
            DIRECT_INTEGRATION,
            MOMENT_AREA,
            new ConjugateBeamMethod(),
            SUPERPOSITION,
            REDUCED_BEAM,
            new UnitLoadMethod(),
            new VereshchaginMethod(),
            new CastiglianoMethod(),
            FORCE_METHOD,
            THREE_MOMENT,
            SYMMETRY);

    /** The force method's page grows with the square of the degree; beyond this another method is shorter. */
    private static final int MOST_REDUNDANTS = 6;

    /** Each load is a table case with a drawing, so with more of them another way to the redundants is shorter. */
    private static final int MOST_TABLE_LOADS = 3;

    private BeamMethods() {}

    /** The methods that the author asked for; empty if the choice is ours. */
    public static List<BeamMethod> chosen(MethodChoice choice, Beam beam) {
        if (!choice.all() && choice.named().isEmpty()) {
            return List.of();
        }
        List<BeamMethod> applying =
                ALL.stream().filter(method -> method.obstacle(beam).isEmpty()).toList();
        if (choice.all()) {
            return applying;
        }
        String those = "the methods that apply to this beam are "
                + applying.stream().map(BeamMethod::name).collect(Collectors.joining(", "));
        Set<BeamMethod> chosen = new LinkedHashSet<>();
        List<Diagnostic> faults = new ArrayList<>();
        for (MethodChoice.Named named : choice.named()) {
            ToIntFunction<BeamMethod> distance =
                    method -> LevenshteinDistance.getDefaultInstance().apply(method.name(), named.name());
            BeamMethod nearest =
                    ALL.stream().min(Comparator.comparingInt(distance)).orElseThrow();
            if (!nearest.name().equals(named.name())) {
                String guess = distance.applyAsInt(nearest) <= nearest.name().length() / 2
                        ? "did you mean `" + nearest.name() + "`? "
                        : "";
                faults.add(
                        Diagnostic.error(named.location(), "there is no method `" + named.name() + "`", guess + those));
            } else {
                chosen.add(nearest);
                nearest.obstacle(beam)
                        .ifPresent(reason -> faults.add(Diagnostic.error(
                                named.location(), "`" + named.name() + "` does not apply: " + reason, those)));
            }
        }
        if (!faults.isEmpty()) {
            throw new InputException(faults);
        }
        return List.copyOf(chosen);
    }

    /** The way to an indeterminate beam's redundants that a lecturer of the book's school would take. */
    public static BeamMethod forReactions(BeamWork work) {
        Beam beam = work.beam();
        boolean russian = work.notation().conventions().russianNotation();
        if (!beam.releases().isEmpty()) {
            boolean byTable = !russian
                    && beam.indeterminacy() <= 2
                    && beam.loads().size() <= MOST_TABLE_LOADS
                    && beam.releases().stream().noneMatch(Release::isMoment)
                    && SUPERPOSITION.obstacle(beam).isEmpty();
            return byTable ? SUPERPOSITION : FORCE_METHOD;
        }
        if (SYMMETRY.obstacle(beam).isEmpty()) {
            return SYMMETRY;
        }
        boolean continuous =
                beam.supports().size() > 2 && THREE_MOMENT.obstacle(beam).isEmpty();
        if (continuous && beam.supports().size() > 3) {
            return THREE_MOMENT;
        }
        if (!russian) {
            boolean few =
                    beam.indeterminacy() <= (continuous ? 1 : 2) && beam.loads().size() <= MOST_TABLE_LOADS;
            if (few && SUPERPOSITION.obstacle(beam).isEmpty()) {
                return SUPERPOSITION;
            }
            if (continuous) {
                return THREE_MOMENT;
            }
        }
        return beam.indeterminacy() <= MOST_REDUNDANTS ? FORCE_METHOD : byOneEquation(beam);
    }

    /** The table for its own case; the English school's moment-area for a stepped determinate beam; else one equation. */
    public static BeamMethod forDisplacements(BeamWork work) {
        Beam beam = work.beam();
        if (work.asked().stream().anyMatch(Query::isFunction)) {
            return beam.steps().isEmpty() && beam.breaks().size() > 2 ? INITIAL_PARAMETERS : DIRECT_INTEGRATION;
        }
        if (SUPERPOSITION.isOneCase(work)) {
            return SUPERPOSITION;
        }
        boolean byAreas = !beam.steps().isEmpty()
                && beam.indeterminacy() == 0
                && !work.notation().conventions().russianNotation();
        return byAreas ? MOMENT_AREA : byOneEquation(beam);
    }

    /**
     * Whether the equation of the elastic curve should give the redundants too, as it does if they are few and the page
     * needs that equation anyway: because it is asked for, or in the English school for the displacements of a beam
     * under several loads.
     */
    public static boolean integratesAtOnce(BeamWork work) {
        Beam beam = work.beam();
        if (beam.indeterminacy() > 2) {
            return false;
        }
        return work.asked().stream().anyMatch(Query::isFunction)
                || (!work.notation().conventions().russianNotation()
                        && beam.loads().size() > 1
                        && beam.steps().isEmpty()
                        && beam.releases().isEmpty()
                        && !WantedDisplacement.of(work).isEmpty()
                        && !forReactions(work).givesDisplacements(work));
    }

    private static BeamMethod byOneEquation(Beam beam) {
        return beam.steps().isEmpty() ? INITIAL_PARAMETERS : REDUCED_BEAM;
    }

    /** Whether a continuous beam's redundants are formulas so long that several methods should share one finding of them. */
    public static boolean hasLongRedundants(Beam beam) {
        long lengths = beam.axis().positions().stream()
                .flatMap(at -> at.letters().stream())
                .distinct()
                .count();
        return beam.supports().size() > 4
                && lengths > 3
                && THREE_MOMENT.obstacle(beam).isEmpty();
    }
}
