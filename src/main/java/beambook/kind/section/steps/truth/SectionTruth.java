package beambook.kind.section.steps.truth;

import beambook.algebra.Real;
import beambook.kind.section.model.BendingSense;
import beambook.kind.section.model.Material;
import beambook.kind.section.model.StressType;
import beambook.kind.section.task.SectionQuery;
import beambook.kind.section.task.SectionValue;

/** The solver's results for a section. Steps hand in what they have found and get nothing back; a mismatch throws {@link FalseEquation}. */
public interface SectionTruth {
    void require(SectionValue value, BendingSense sense, Real found);

    /** The largest stress of a kind in one material; zero if it has none. */
    void require(StressType kind, BendingSense sense, Material material, Real load, Real found);

    /** The shear stress under a force of one, just above or just below a level of a section of one material. */
    void requireShear(Real level, boolean justAbove, Real found);

    /** A value at a place, under a moment or a shear force with its sign. */
    void require(SectionQuery.AtPlace query, Real load, Real found);
}
