package beambook.kind.section.steps;

import beambook.kind.section.model.BendingSense;
import beambook.kind.section.model.PartLayout;
import beambook.kind.section.model.StressType;
import java.util.List;

/** Reads the hints off the solver's section. */
record SolvedSectionHints(SectionTruth truth) implements SectionHints {
    @Override
    public PartLayout layout() {
        return truth.solved().layout();
    }

    @Override
    public LevelHint plasticAxis() {
        return new LevelHint(truth.solved().plasticAxis());
    }

    @Override
    public LevelHint neutralAxis(BendingSense sense) {
        return new LevelHint(truth.solved().flexure(sense).axis().y());
    }

    @Override
    public List<ShearHint> shearPeaks(BendingSense sense) {
        return truth.peaks(StressType.SHEAR, sense).stream()
                .map(peak -> new ShearHint(peak.material(), peak.at().y(), peak.justAbove()))
                .toList();
    }
}
