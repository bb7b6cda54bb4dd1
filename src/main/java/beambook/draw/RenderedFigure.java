package beambook.draw;

/** A figure as the whole of an inline {@code <svg>}, and as a thumbnail. */
public record RenderedFigure(String svg, Thumbnail thumbnail) {}
