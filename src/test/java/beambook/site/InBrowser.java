package beambook.site;

import static org.assertj.core.api.Assertions.assertThat;

import beambook.browser.Browser;
import beambook.cli.Run;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Gives each test the browser and a small book with every kind of page, which is built once. */
abstract class InBrowser {
    static final Path SITE = build();

    @RegisterExtension
    final Browser browser = new Browser();

    Browser open(String address) {
        return open(address, "");
    }

    /** Opens a page and waits for its sidebar, which comes last. */
    Browser open(String address, String suffix) {
        browser.open(SITE.resolve(address), suffix);
        browser.await("the sidebar", () -> !browser.all(".sidebar > .tree").isEmpty());
        return browser;
    }

    private static Path build() {
        try {
            Path folder = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "book");
            // A sub-path that needs escaping in a URL.
            TestBook book = new TestBook(folder.resolve("course #1"));
            book.file("book.yaml", "title: A course on beams\nurl: https://example.org/course/\n");
            english(book);
            russian(book);
            Run run = Run.beambook("build", book.folder(), "--edition", "teacher", "--out", folder.resolve("teacher"));
            assertThat(run.status()).as(run.err()).isZero();
            return book.built().site();
        } catch (IOException unwritable) {
            throw new UncheckedIOException(unwritable);
        }
    }

    private static void english(TestBook book) {
        book.file("1-bending/index.md", "# Bending\nMembers that carry loads across their axis.");
        book.problem(
                "1-bending/1-cantilever.md",
                "title: Balcony bracket\ntags: [Cantilevers]\nmethod: [moment-area, superposition]\nhints: [Cut it.]",
                "A bracket carries a flowerpot $P$ at its tip.\n<!-- solution -->\nA stiffener would halve this.");
        book.file("1-bending/2-span.md", """
                ---
                title: Simple span
                tags: [cantilevers, spans]
                beam:
                  length: 6 m
                  EI: 1000 kN*m^2
                  supports: [{type: pin, at: 0, name: A}, {type: roller, at: 6 m, name: B}]
                  loads: [{force: 12 kN, at: 3 m}]
                find: [max deflection, max moment]
                ---
                Unlike a bracket, it rests on both ends.
                """);
        book.problem(
                "1-bending/3-homework.md",
                "title: Homework\nsolution: hidden\nvariants: {count: 2, P: [10 kN, 20 kN]}",
                "Do it alone.\n<!-- solution -->\nThe password is swordfish.");
        book.file("1-bending/4-tee.md", """
                ---
                title: A round bar
                section: {shape: circle, diameter: 40 mm}
                find: [area]
                ---
                """);
        book.file("notes.md", """
                ---
                title: Notes <img src=x onerror=broken()>
                ---
                The law $\\sigma = E \\varepsilon$ holds. Text such as </script><b onclick=broken()>this stays text.

                ## Densities

                | Material | Density | Modulus | Strength | Elongation | Conductivity | Remarks |
                |---|---|---|---|---|---|---|
                | Steel | 7850 | 200000 | 400 | 20 | 50 | Weldable |

                $$a_1 + a_2 + a_3 + a_4 + a_5 + a_6 + a_7 + a_8 + a_9 + b_1 + b_2 + b_3 + b_4 + b_5 + b_6 = 0$$

                ## Stepped shafts

                    an_unbroken_line_of_code_that_is_far_too_long_for_any_phone_to_show_at_once
                """);
    }

    private static void russian(TestBook book) {
        book.problem(
                "2-русская/консоль.md",
                "title: Расчёт консоли\nlanguage: ru\ntags: [прогибы]\nmethods: [initial-parameters]",
                "Стальная балка нагружена на конце. Пролет равен 2,5 м. Постройте эпюры изгибающих моментов.");
    }
}
