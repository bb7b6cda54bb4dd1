package beambook.kind.section.steps.truth;

import beambook.algebra.Assumptions;
import beambook.algebra.Real;
import beambook.explain.FalseEquation;
import beambook.kind.section.model.BendingSense;
import beambook.kind.section.model.Material;
import beambook.kind.section.model.PartLayout;
import beambook.kind.section.model.PeakStress;
import beambook.kind.section.model.Section;
import beambook.kind.section.model.SolvedSection;
import beambook.kind.section.model.StressType;
import beambook.kind.section.task.SectionQuery;
import beambook.kind.section.task.SectionValue;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** The solved section, as the steps' truth and the source of their hints. Only drawings may read it directly. */
public final class SectionOracle implements SectionTruth, SectionHints {
    private final SolvedSection solved;
    private final Map<List<Enum<?>>, List<PeakStress>> peaks = new HashMap<>();

    public SectionOracle(Section section, Assumptions known) {
        solved = SolvedSection.of(section, known);
    }

    @Override
    public void require(SectionValue value, BendingSense sense, Real found) {
        require(value.words(), found, value.of(solved, () -> sense));
    }

    @Override
    public void require(StressType kind, BendingSense sense, Material material, Real load, Real found) {
        PeakStress peak = peaks(kind, sense).get(solved.section().materials().indexOf(material));
        require(
                kind.name().toLowerCase(Locale.ROOT) + " stress",
                found,
                peak.size().times(load));
    }

    /** Formulas must agree as formulas. A value that could only be found in numbers must agree in numbers. */
    private void require(String what, Real found, Real solver) {
        Assumptions known = solved.known();
        boolean inNumbers = Stream.of(found, solver)
                .anyMatch(value -> value.isApproximate() || value.hasRadical() || value.isNumber());
        if (!found.agrees(solver) && !(inNumbers && known.withNumbers(found).agrees(known.withNumbers(solver)))) {
            throw new FalseEquation("the solution finds " + what + " = " + found + ", but the solver " + solver);
        }
    }

    @Override
    public PartLayout layout() {
        return solved.layout();
    }

    @Override
    public LevelHint plasticAxis() {
        return new LevelHint(solved.plasticAxis());
    }

    @Override
    public LevelHint sidewaysPlasticAxis() {
        return new LevelHint(solved.sidewaysPlasticAxis());
    }

    @Override
    public LevelHint neutralAxis(BendingSense sense) {
        return new LevelHint(solved.flexure(sense).axis().y());
    }

    @Override
    public List<ShearHint> shearPeaks(BendingSense sense) {
        return peaks(StressType.SHEAR, sense).stream()
                .map(peak -> new ShearHint(peak.material(), peak.at().y(), peak.justAbove()))
                .toList();
    }

    public SolvedSection solved() {
        return solved;
    }

    public List<PeakStress> peaks(StressType kind, BendingSense sense) {
        return peaks.computeIfAbsent(List.of(kind, sense), key -> solved.peaks(kind, sense));
    }

    @Override
    public void requireShear(Real level, boolean justAbove, Real found) {
        require("shear stress", found, solved.shear(BendingSense.SAGGING).mean(level, justAbove));
    }

    @Override
    public void require(SectionQuery.AtPlace query, Real load, Real found) {
        require(query.words(), found, query.answer(solved, load));
    }
}
