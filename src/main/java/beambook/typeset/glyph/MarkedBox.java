package beambook.typeset.glyph;

import java.util.List;

/** What a laid-out formula draws, and its size in em: its height is above the baseline, and its depth below. */
public record MarkedBox(double width, double height, double depth, List<DrawnMark> marks) {}
