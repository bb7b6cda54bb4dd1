package beambook.draw;

import beambook.typeset.MarkupWriter;

/** A figure as the whole of an inline {@code <svg>}, and as a thumbnail. */
public record RenderedFigure(MarkupWriter svg, Thumbnail thumbnail) {}
