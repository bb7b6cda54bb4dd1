package beambook.kind.beam.figure;

import beambook.draw.Figure;
import beambook.draw.FigureRenderer;
import beambook.typeset.glyph.GlyphSheet;
import beambook.typeset.print.TexPrinter;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Prints the time and the bytes that a figure takes, on seeded beams with six loads. */
final class FigureBenchmark {
    private static final int BEAMS = 200;

    private FigureBenchmark() {}

    public static void main(String[] arguments) {
        for (int round = 0; round < 4; round++) {
            boolean letters = round % 2 == 1;
            List<SketchedBeam> beams = IntStream.range(round * BEAMS, (round + 1) * BEAMS)
                    .mapToObj(seed -> SketchedBeam.of(CrowdedBeams.statement(seed, letters, 10, 6)))
                    .toList();
            long start = System.nanoTime();
            List<Figure> figures =
                    beams.stream().flatMap(beam -> beam.figures().stream()).toList();
            long described = System.nanoTime();
            double bytes = figures.stream()
                    .mapToInt(
                            figure -> FigureRenderer.render(figure, new TexPrinter(false, false), new GlyphSheet(), "f")
                                    .svg()
                                    .length())
                    .average()
                    .orElseThrow();
            System.out.printf(
                    Locale.ROOT,
                    "%s: %.2f ms to describe, %.2f ms to draw, %.1f kB%n",
                    letters ? "letters" : "numbers",
                    (described - start) / 1e6 / figures.size(),
                    (System.nanoTime() - described) / 1e6 / figures.size(),
                    bytes / 1000);
        }
    }
}
