package beambook.problem;

import beambook.algebra.Assumptions;
import beambook.algebra.UnitSystem;
import beambook.kind.beam.task.BeamTask;
import beambook.kind.calculation.task.Calculation;
import beambook.kind.section.task.CrossSection;
import beambook.kind.section.task.SectionTask;
import beambook.statement.Letters;
import beambook.statement.Location;
import beambook.statement.Settings;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What is to be solved. Every value in it is in {@code units}.
 *
 * @param finds what the solution works out; empty for a beam's reactions and diagrams
 */
public record Problem(
        Location location,
        Settings settings,
        UnitSystem units,
        Letters letters,
        @Nullable BeamTask beam,
        @Nullable SectionTask section,
        @Nullable Calculation calculation,
        List<Find> finds) {

    /** A problem with no calculation. */
    public Problem(
            Location location,
            Settings settings,
            UnitSystem units,
            Letters letters,
            @Nullable BeamTask beam,
            @Nullable SectionTask section,
            List<Find> finds) {
        this(location, settings, units, letters, beam, section, null, finds);
    }

    /** A beam with no section. */
    public Problem(
            Location location,
            Settings settings,
            UnitSystem units,
            Letters letters,
            @Nullable BeamTask beam,
            List<Find> finds) {
        this(location, settings, units, letters, beam, null, finds);
    }

    /** The section of a problem about one, or the different sections of a beam. */
    public List<CrossSection> sections() {
        return beam != null ? beam.sections() : section != null ? List.of(section.crossSection()) : List.of();
    }

    public Problem withBeam(BeamTask other) {
        return new Problem(location, settings, units, letters, other, section, calculation, finds);
    }

    public Problem withFinds(List<Find> others) {
        return new Problem(location, settings, units, letters, beam, section, calculation, others);
    }

    public Problem withKnown(Assumptions other) {
        return new Problem(
                location,
                settings,
                units,
                new Letters(other, letters.dimensions(), letters.given()),
                beam,
                section,
                calculation,
                finds);
    }

    public Problem withSections(UnaryOperator<CrossSection> change) {
        return new Problem(
                location,
                settings,
                units,
                letters,
                beam == null ? null : beam.withSections(change, known()),
                section == null
                        ? null
                        : new SectionTask(change.apply(section.crossSection()), section.moment(), section.shear()),
                calculation,
                finds);
    }

    /** The same beam or section, with a calculation put after it or taken away. */
    public Problem with(Letters all, @Nullable Calculation steps, List<Find> asked) {
        return new Problem(location, settings, units, all, beam, section, steps, asked);
    }

    public Assumptions known() {
        return letters.known();
    }
}
