package beambook.kind.section.strength;

import beambook.algebra.Expr;
import beambook.algebra.Real;
import beambook.explain.Notation;
import beambook.kind.section.model.StressType;
import beambook.kind.section.steps.SectionSteps;
import beambook.kind.section.task.SectionQuery;
import beambook.problem.AnswerNotation;
import beambook.problem.Query;
import beambook.text.Text;
import java.util.List;

/**
 * A stress or a deflection that may not exceed what is allowed.
 *
 * @param label which one it is, in words
 * @param query a find of the same kind, which tells its dimension and its unit
 */
public record StrengthCondition(Text label, Query query, Real size, Real allowed) {
    /** One for each material that the steps have just found such a stress in, and that has a limit to it. */
    public static List<StrengthCondition> of(Text label, SectionSteps section, StressType kind) {
        return section.limited(kind).stream()
                .map(stress -> new StrengthCondition(
                        label, new SectionQuery.LargestStress(kind), stress.size(), stress.allowed()))
                .toList();
    }

    public Real ratio() {
        return size.over(allowed);
    }

    /** A value of its kind with the given numbers put in, in the unit that such values are reported in. */
    public Expr measure(Real value, AnswerNotation reporting) {
        Notation notation = reporting.notation();
        Real number = notation.known().withNumbers(value);
        return reporting
                .unit(query)
                .filter(unit -> number.isNumber())
                .map(unit -> notation.in(number, unit))
                .orElse(Expr.of(number));
    }
}
