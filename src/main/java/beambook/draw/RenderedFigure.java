package beambook.draw;

/** A figure as the whole of an inline {@code <svg>}, and as a thumbnail. Its width is in em. */
public record RenderedFigure(String svg, double width, Thumbnail thumbnail) {}
