package beambook.kind.section.task;

import beambook.statement.Stated;

/**
 * The nails, bolts or welds of a joint, in rows along the member.
 *
 * @param capacity the shear force that one of them may carry
 * @param perRow how many share the shear flow at one place along the member
 */
public record Fasteners(Stated capacity, int perRow) {}
