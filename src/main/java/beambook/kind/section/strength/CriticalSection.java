package beambook.kind.section.strength;

import beambook.algebra.Assumptions;
import beambook.algebra.Dimension;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.kind.section.model.BendingSense;
import beambook.kind.section.model.StressType;
import beambook.kind.section.steps.SectionSteps;
import beambook.kind.section.task.CrossSection;
import beambook.text.Text;
import java.util.ArrayList;
import java.util.List;

/**
 * A section under a bending moment or a shear force, whose stresses are asked for or limited.
 *
 * @param steps those of its cross-section, which the whole page shares
 * @param index as in {@link SectionRequest}
 * @param kinds the stresses that matter; the shear stress comes alone
 * @param load the letter of the size of the force
 * @param opening the sentence that says where it is; empty for a section on its own
 */
public record CriticalSection(
        SectionSteps steps,
        CrossSection cross,
        String index,
        BendingSense sense,
        List<StressType> kinds,
        Letter load,
        Real size,
        Text opening) {
    /** The letter of a force's size: its own, or that between bars. */
    public static Letter sizeOf(Letter signed, boolean negative) {
        return negative ? Letter.working("|" + signed.name() + "|") : signed;
    }

    public boolean isShear() {
        return kinds.contains(StressType.SHEAR);
    }

    Dimension dimension() {
        return isShear() ? Dimension.FORCE : Dimension.MOMENT;
    }

    /** Writes its stresses under a force of some size, and returns the conditions on them that no other implies. */
    List<StressCondition> conditions(SectionSteps writer, Real force, Assumptions known) {
        List<StressCondition> all = new ArrayList<>();
        for (StressType kind : kinds) {
            writer.stress(kind, force, load);
            writer.limited(kind).forEach(stress -> all.add(new StressCondition(this, kind, stress)));
        }
        List<StressCondition> kept = new ArrayList<>();
        for (StressCondition condition : all) {
            if (kept.stream().noneMatch(other -> other.implies(condition, known))) {
                kept.removeIf(other -> condition.implies(other, known));
                kept.add(condition);
            }
        }
        return kept;
    }
}
