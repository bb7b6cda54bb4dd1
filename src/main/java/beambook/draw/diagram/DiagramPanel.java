package beambook.draw.diagram;

import beambook.draw.Panel;

/** A hatched diagram. */
public record DiagramPanel(String description, MarkedCurve graph) implements Panel {}
