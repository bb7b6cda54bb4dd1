package beambook.kind.section.strength;

import java.util.List;
import java.util.Optional;

/**
 * What a member or a section on its own is checked for.
 *
 * @param uniform the cross-section and its steps, if there is only one
 */
public record StrengthCase(
        List<CriticalSection> sections, Optional<DeflectionLimit> deflection, Optional<SectionFindAnswers> uniform) {}
