package beambook.site.moodle;

import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Writes an outline in whole units and as few pieces as stay within a unit of it. Each picture carries its own glyphs,
 * and this halves them. The data is all relative, so that a move put before it places the outline.
 */
final class CoarseOutline {
    private static final double TOLERANCE = 0.8;
    private static final int MOST_JOINED = 6;
    private static final int SAMPLES = 6;

    /** A quadratic curve, which is a line if its control is its start. */
    private record Piece(Point2D start, Point2D control, Point2D end) {
        List<Point2D> points() {
            return IntStream.rangeClosed(0, SAMPLES)
                    .mapToObj(i -> (double) i / SAMPLES)
                    .map(t -> between(between(start, control, t), between(control, end, t), t))
                    .toList();
        }
    }

    private final StringBuilder data = new StringBuilder();
    private Point2D pen = new Point2D.Double();
    private char command;

    private CoarseOutline() {}

    static String of(Shape outline) {
        CoarseOutline written = new CoarseOutline();
        List<Piece> contour = new ArrayList<>();
        Point2D last = new Point2D.Double();
        double[] p = new double[6];
        for (PathIterator path = outline.getPathIterator(null); !path.isDone(); path.next()) {
            int kind = path.currentSegment(p);
            Point2D first = new Point2D.Double(p[0], p[1]);
            Point2D end = kind == PathIterator.SEG_QUADTO ? new Point2D.Double(p[2], p[3]) : first;
            switch (kind) {
                case PathIterator.SEG_MOVETO, PathIterator.SEG_CLOSE -> {
                    written.add(contour);
                    contour.clear();
                }
                case PathIterator.SEG_LINETO -> contour.add(new Piece(last, last, end));
                case PathIterator.SEG_QUADTO -> contour.add(new Piece(last, first, end));
                default -> throw new IllegalArgumentException("a glyph has a cubic curve");
            }
            last = end;
        }
        written.add(contour);
        return written.data.toString();
    }

    private void add(List<Piece> contour) {
        if (contour.isEmpty()) {
            return;
        }
        Point2D start = rounded(contour.get(0).start());
        write('m', start.getX() - pen.getX(), start.getY() - pen.getY());
        for (int from = 0; from < contour.size(); ) {
            int to = Math.min(contour.size(), from + MOST_JOINED);
            Optional<Piece> joined = joined(contour.subList(from, to));
            while (joined.isEmpty()) {
                joined = joined(contour.subList(from, --to));
            }
            write(joined.get());
            from = to;
        }
        write('z');
        pen = start;
    }

    /** One piece in whole units that can stand for these. A single piece always has one. */
    private static Optional<Piece> joined(List<Piece> run) {
        Point2D start = rounded(run.get(0).start());
        Point2D end = rounded(run.get(run.size() - 1).end());
        List<Point2D> points =
                run.stream().flatMap(piece -> piece.points().stream()).toList();
        Line2D chord = new Line2D.Double(start, end);
        Point2D farthest = points.stream()
                .max(Comparator.comparingDouble(chord::ptSegDist))
                .orElseThrow();
        if (chord.ptSegDist(farthest) <= TOLERANCE) {
            return Optional.of(new Piece(start, start, end));
        }
        if (run.size() == 1) {
            return Optional.of(new Piece(start, rounded(run.get(0).control()), end));
        }
        // A quadratic curve's control lies twice as far from the chord as its summit.
        Piece curve = new Piece(start, rounded(between(between(start, end, 0.5), farthest, 2)), end);
        return Optional.of(curve).filter(fit -> follows(points, fit.points()) && follows(fit.points(), points));
    }

    private static boolean follows(List<Point2D> points, List<Point2D> line) {
        return points.stream()
                .allMatch(point -> IntStream.range(1, line.size())
                        .anyMatch(i -> new Line2D.Double(line.get(i - 1), line.get(i)).ptSegDist(point) <= TOLERANCE));
    }

    private void write(Piece piece) {
        Point2D start = piece.start();
        double dx = piece.end().getX() - start.getX();
        double dy = piece.end().getY() - start.getY();
        if (!piece.control().equals(start)) {
            write('q', piece.control().getX() - start.getX(), piece.control().getY() - start.getY(), dx, dy);
        } else if (dx != 0 && dy != 0) {
            write('l', dx, dy);
        } else if (dx != 0 || dy != 0) {
            write(dy == 0 ? 'h' : 'v', dx + dy);
        }
    }

    private void write(char next, double... numbers) {
        data.append(next == command ? "" : next);
        for (int i = 0; i < numbers.length; i++) {
            boolean afterNumber = i > 0 || next == command;
            data.append(afterNumber && numbers[i] >= 0 ? " " : "").append((long) numbers[i]);
        }
        command = next;
    }

    private static Point2D between(Point2D from, Point2D to, double share) {
        return new Point2D.Double(
                from.getX() + share * (to.getX() - from.getX()), from.getY() + share * (to.getY() - from.getY()));
    }

    private static Point2D rounded(Point2D point) {
        return new Point2D.Double((double) Math.round(point.getX()), (double) Math.round(point.getY()));
    }
}
