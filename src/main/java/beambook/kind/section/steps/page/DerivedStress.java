package beambook.kind.section.steps.page;

import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.kind.section.model.SectionVector;
import org.jspecify.annotations.Nullable;

/**
 * A stress that the page has worked out. A diagram shows no other value.
 *
 * @param place where it acts; null for a peak, which the diagram has at its own extremes
 * @param value a size, but signed for a normal stress at a place
 */
public record DerivedStress(
        boolean shear, Letter letter, Real value, @Nullable SectionVector place) {}
