package beambook.typeset;

import java.util.List;

/** What a laid-out formula draws, and its size in em: its height is above the baseline, and its depth below. */
record MarkedBox(double width, double height, double depth, List<Mark> marks) {}
