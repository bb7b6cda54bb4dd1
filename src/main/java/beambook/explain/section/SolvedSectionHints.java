package beambook.explain.section;

import beambook.section.Layout;
import beambook.section.Sense;
import beambook.section.Stress;
import java.util.List;

/** Reads the hints off the solver's section. */
record SolvedSectionHints(SectionTruth truth) implements SectionHints {
    @Override
    public Layout layout() {
        return truth.solved().layout();
    }

    @Override
    public LevelHint plasticAxis() {
        return new LevelHint(truth.solved().plasticAxis());
    }

    @Override
    public LevelHint neutralAxis(Sense sense) {
        return new LevelHint(truth.solved().flexure(sense).axis().y());
    }

    @Override
    public List<ShearHint> shearPeaks(Sense sense) {
        return truth.peaks(Stress.SHEAR, sense).stream()
                .map(peak -> new ShearHint(peak.material(), peak.at().y(), peak.justAbove()))
                .toList();
    }
}
