package beambook.explain;

import beambook.text.Text;
import java.util.List;

/** A titled part of a solution. */
public record Step(Text title, List<Block> blocks) {}
