package beambook.site;

import static org.assertj.core.api.Assertions.assertThat;

import beambook.cli.Run;
import java.awt.geom.Point2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;

/**
 * A book's PDF, as a reader's program finds it.
 *
 * @param pages the text of each page
 * @param glyphs the origins of the glyphs of formulas, in points from the lower left corner of their pages
 * @param letters the characters of the text
 */
public record Printed(
        PDDocument pdf, String warnings, List<String> pages, List<Point2D> glyphs, List<TextPosition> letters) {
    public static Printed of(TestBook book, String... options) throws IOException {
        Path file = book.folder().resolve("book.pdf");
        Run run = Run.beambook(Stream.concat(Stream.of("build", book.folder(), "--pdf", file), Stream.of(options))
                .toArray());
        assertThat(run.status()).as(run.err()).isZero();
        Printed printed = new Printed(
                Loader.loadPDF(Files.readAllBytes(file)),
                run.err(),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>());
        PDFTextStripper reader = new PDFTextStripper() {
            @Override
            public void showForm(PDFormXObject form) {
                printed.glyphs.add(
                        getGraphicsState().getCurrentTransformationMatrix().transformPoint(0, 0));
            }

            @Override
            protected void processTextPosition(TextPosition letter) {
                printed.letters.add(letter);
                super.processTextPosition(letter);
            }
        };
        reader.setSortByPosition(true);
        reader.setPageEnd("\f");
        Stream.of(reader.getText(printed.pdf).split("\f"))
                .map(page -> page.replaceAll("\\s+", " ").strip())
                .forEach(printed.pages::add);
        return printed;
    }

    public String text() {
        return String.join(" ", pages);
    }

    /** The number of the first page after the contents that has these words. */
    public int pageOf(String words) {
        return IntStream.range(2, pages.size())
                        .filter(page -> pages.get(page).contains(words))
                        .findFirst()
                        .orElseThrow(() -> new AssertionError(words + " is not in " + pages))
                + 1;
    }
}
