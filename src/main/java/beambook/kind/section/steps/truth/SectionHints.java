package beambook.kind.section.steps.truth;

import beambook.algebra.Real;
import beambook.kind.section.model.BendingSense;
import beambook.kind.section.model.Material;
import beambook.kind.section.model.PartLayout;
import java.util.List;

/**
 * What only a search can find in a section. A hint is a place or a choice, never a result, and whoever takes one must
 * prove it: a step that takes {@link #plasticAxis} works out the areas on both sides and shows that they are equal.
 */
public interface SectionHints {
    record LevelHint(Real level) {}

    /** Where a material's shear stress is largest: on the width just above a level, or else just below it. */
    record ShearHint(Material material, Real level, boolean justAbove) {}

    /** How the stated parts lie, at sample values of the letters. */
    PartLayout layout();

    LevelHint plasticAxis();

    /** The x of the vertical that halves the area. */
    LevelHint sidewaysPlasticAxis();

    /** Of a bimodular section. */
    LevelHint neutralAxis(BendingSense sense);

    /** One for each material, in their order. */
    List<ShearHint> shearPeaks(BendingSense sense);
}
