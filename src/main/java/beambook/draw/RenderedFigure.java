package beambook.draw;

/** A figure as the whole of an inline {@code <svg>}, and as a thumbnail. Its size is in em. */
public record RenderedFigure(String svg, double width, double height, Thumbnail thumbnail) {}
