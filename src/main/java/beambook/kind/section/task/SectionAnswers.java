package beambook.kind.section.task;

import beambook.algebra.Assumptions;
import beambook.algebra.Real;
import beambook.kind.section.model.SolvedSection;
import beambook.problem.Find;
import beambook.problem.Problem;
import beambook.problem.Query;
import beambook.problem.RefusalWording;
import beambook.problem.design.Demand;
import beambook.statement.Stated;
import java.util.List;

/** Reads the answers to finds off a solved section. */
public record SectionAnswers(Problem problem, SectionTask task, SolvedSection solved) {
    public Real to(Find find) {
        return RefusalWording.guarding(problem, find.location(), "`" + find.text() + "`", () -> to(find.query()));
    }

    private Real to(Query query) {
        Assumptions known = problem.known();
        if (query instanceof SectionQuery.OfSection of) {
            return of.value().of(solved, () -> task.sense(known));
        }
        if (query instanceof SectionQuery.AtPlace at) {
            return at.answer(
                    solved, at.load().flatMap(task::force).map(Stated::value).orElse(Real.ONE));
        }
        if (query instanceof SectionQuery.LargestStress largest) {
            return solved.peak(largest.kind(), task.sense(known))
                    .size()
                    .times(task.load(largest.kind(), known).orElseThrow());
        }
        if (query instanceof SafetyFactor) {
            return SafetyFactor.of(task, kind -> to(new SectionQuery.LargestStress(kind)), known);
        }
        List<Real> ratios = task.utilisations(problem);
        return query instanceof Query.Verdict ? Demand.verdict(ratios, known) : Demand.greatest(ratios, known);
    }
}
