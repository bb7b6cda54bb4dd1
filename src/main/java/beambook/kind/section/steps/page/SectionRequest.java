package beambook.kind.section.steps.page;

import beambook.algebra.Letter;
import beambook.explain.Notation;
import beambook.kind.section.task.CrossSection;
import java.util.Set;

/**
 * A section to be worked out, and its place in the solution.
 *
 * @param onItsOwn whether the section is the whole problem, and not that of a member
 * @param index the subscript of its letters and the name of its segment, or empty if it is the only section
 * @param wanted the quantities that are to be marked as answers
 * @param kept letters that must stay letters though they have values, as one whose limit is sought must
 */
public record SectionRequest(
        Notation notation,
        CrossSection section,
        boolean onItsOwn,
        String index,
        Set<SectionQuantity> wanted,
        Set<Letter> kept) {
    /** A section that is the whole problem, with nothing marked as an answer. */
    public static SectionRequest of(Notation notation, CrossSection section) {
        return new SectionRequest(notation, section, true, "", Set.of(), Set.of());
    }
}
