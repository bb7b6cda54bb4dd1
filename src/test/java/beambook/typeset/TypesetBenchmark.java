package beambook.typeset;

import beambook.typeset.glyph.GlyphSheet;
import beambook.typeset.speech.FormulaSpeech;

/** Prints the figures of docs/typesetting.md. Every formula has other numbers, as in a book. */
public final class TypesetBenchmark {
    private static final int FORMULAS = 100_000;
    private static final int PER_PAGE = 150;
    private static final String[] SHAPES = {
        "x = %d\\,\\text{m}",
        "R_B = \\dfrac{%d F}{2}",
        "M_2(x) = R_A x - \\dfrac{q (x - a)^2}{2} = %d\\,\\text{kN}\\cdot\\text{m}",
        "\\theta_{%d}"
    };

    private TypesetBenchmark() {}

    public static void main(String[] arguments) {
        long start = System.nanoTime();
        Typesetter.display("R_B = \\dfrac{5 F}{2}").svg(new GlyphSheet());
        start = report("First formula", start);
        Typesetter.inline("\\text{кН}").svg(new GlyphSheet());
        start = report("First Cyrillic formula", start);
        long characters = 0;
        GlyphSheet sheet = new GlyphSheet();
        for (int i = 1; i <= FORMULAS; i++) {
            String tex = SHAPES[i % SHAPES.length].replace("%d", Integer.toString(i));
            characters += Typesetter.inline(tex)
                    .svg(sheet, FormulaSpeech.of(tex, "en"))
                    .length();
            if (i % PER_PAGE == 0) {
                characters += sheet.defs().length();
                sheet = new GlyphSheet();
            }
        }
        report(FORMULAS + " formulas with spoken labels", start);
        System.out.println("Page of " + PER_PAGE + " formulas: " + characters * PER_PAGE / FORMULAS / 1000 + " kB");
    }

    private static long report(String what, long start) {
        System.out.println(what + ": " + (System.nanoTime() - start) / 1_000_000 + " ms");
        return System.nanoTime();
    }
}
