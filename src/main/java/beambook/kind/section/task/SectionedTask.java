package beambook.kind.section.task;

import beambook.algebra.Assumptions;
import beambook.algebra.Dimension;
import beambook.algebra.Letter;
import beambook.algebra.Unit;
import beambook.algebra.UnitSystem;
import beambook.kind.section.model.Material;
import beambook.kind.section.model.Section;
import beambook.problem.CostlyLetters;
import beambook.problem.Query;
import beambook.problem.design.CheckedTask;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.UnaryOperator;

/**
 * A task with cross-sections. Implementing it gives a kind {@code lightest profile}, through {@link SectionDesign}, and
 * an engineer's units for sizes and stresses. With one section:
 *
 * <pre>{@code
 * public List<CrossSection> sections() {
 *     return List.of(crossSection);
 * }
 *
 * public ColumnTask withSections(UnaryOperator<CrossSection> change, Assumptions known) {
 *     return new ColumnTask(change.apply(crossSection), length, load);
 * }
 * }</pre>
 */
public interface SectionedTask extends CheckedTask {
    /** Its different sections; there may be none. */
    List<CrossSection> sections();

    /** With each section changed, and all that follows from it. */
    SectionedTask withSections(UnaryOperator<CrossSection> change, Assumptions known);

    @Override
    default SectionedTask withNumbers(Assumptions trial) {
        return withSections(cross -> cross.with(cross.section().map(trial::withNumbers)), trial);
    }

    /** The axis of a bimodular section is a root of its letters, and formulas in that would fill pages. */
    @Override
    default boolean hasFormulasIn(Letter letter) {
        return sections().stream()
                .map(CrossSection::section)
                .noneMatch(section -> section.isBimodular() && section.letters().contains(letter));
    }

    @Override
    default SortedSet<Letter> costlyLetters() {
        SortedSet<Letter> letters = new TreeSet<>();
        sections()
                .forEach(cross ->
                        letters.addAll(CostlyLetters.inRatios(cross.section().lengths())));
        return letters;
    }

    @Override
    default Optional<Unit> unit(Query query, UnitSystem units) {
        Dimension dimension = query.dimension();
        boolean ofSection = query instanceof Query.Limit limit
                ? dimension.equals(Dimension.STRESS)
                        || ((!limit.largest()
                                        || sections().stream()
                                                .anyMatch(cross -> cross.section()
                                                        .letters()
                                                        .contains(limit.letter())))
                                && dimension.force() == 0
                                && dimension.length() > 0)
                : query instanceof SectionQuery && !(query instanceof SectionQuery.LightestProfile);
        if (sections().isEmpty() && ofSection && dimension.force() == 0 && dimension.length() > 1 && units.named()) {
            return Optional.of(units.smallLength().pow(dimension.length()));
        }
        return ofSection && !sections().isEmpty()
                ? Optional.of(sections().get(0).unit(dimension, units))
                        .filter(unit -> units.named() || unit.equals(Unit.DEGREE))
                : query.unit(units);
    }

    /** The material, if all of its sections are of one. */
    default Optional<Material> soleMaterial() {
        List<Material> all = sections().stream()
                .flatMap(cross -> cross.section().materials().stream())
                .distinct()
                .toList();
        return all.size() == 1 ? Optional.of(all.get(0)) : Optional.empty();
    }

    /** With the allowable stresses raised by the overstress that is tolerated in a chosen section. */
    default SectionedTask overstressed(Assumptions known) {
        boolean strict = sections().stream()
                .flatMap(cross -> cross.section().materials().stream())
                .allMatch(material -> material.constants().overstress().isZero());
        return strict
                ? this
                : withSections(
                        cross -> cross.with(new Section(cross.section().parts().stream()
                                .map(part -> part.madeOf(part.material().overstressed()))
                                .toList())),
                        known);
    }
}
