package beambook.draw.geometry;

/** A point of a section or of a chart; y runs up. */
public record PlanePoint(double x, double y) {}
