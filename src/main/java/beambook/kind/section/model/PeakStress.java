package beambook.kind.section.model;

import beambook.algebra.Real;

/**
 * The largest stress of one kind in one material, under a moment or a shear force of size one.
 *
 * @param size zero if the material has no stress of this kind
 * @param at where it acts; for a shear stress only the level counts
 * @param justAbove for a shear stress, whether it acts on the width just above that level rather than just below
 */
public record PeakStress(StressType kind, Material material, Real size, SectionVector at, boolean justAbove) {}
