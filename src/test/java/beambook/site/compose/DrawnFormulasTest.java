package beambook.site.compose;

import static org.assertj.core.api.Assertions.assertThat;

import beambook.cli.Run;
import beambook.problem.Kinds;
import beambook.read.text.Faults;
import beambook.site.BookTest;
import beambook.site.Ink;
import beambook.site.Printed;
import beambook.site.TestBook;
import beambook.site.book.Book;
import beambook.site.pdf.ManuscriptMaker;
import beambook.site.svg.SvgStyles;
import beambook.site.work.CrashGuard;
import beambook.typeset.markup.SvgNotation;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSNumber;
import org.apache.pdfbox.pdfparser.PDFStreamParser;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Descriptions can be right while the ink is wrong, so these compare outlines with those of the TeX set afresh. */
class DrawnFormulasTest extends BookTest {
    private static final double IN_UNITS = Ink.TOLERANCE * SvgNotation.UNITS_PER_EM;

    @BeforeEach
    void problemsWhoseEditionsDiffer() {
        book.problem(
                        "a.md",
                        "language: ru\nhints: ['Найдите $\\bar M_A$.']\nvariants: {table: t.csv}",
                        "Длина {{L}}, $\\sqrt L$.")
                .file("t.csv", "P, kN\n3\n6.5\n")
                .problem(
                        "b.md",
                        "title: The tip $B$\nsolution: hidden",
                        "Under {{P}}, $\\sqrt{\\frac{a_1}{\\color{red}{b^2}}}$.\n\n<!-- solution -->\n\nIt is {{deflection at B}}.")
                .file(
                        "e.md",
                        "---\nsolution: hidden\n"
                                + TestBook.CANTILEVER
                                        .replace("L: 2 m", "L: sqrt(5) m")
                                        .replace("force: P", "force: 12.5 kN")
                                        .replace("P: 10 kN, ", "")
                                + "---\n");
    }

    @Test
    void eachPictureOfTheExportHasTheOutlinesOfItsOwnTex() throws IOException {
        assertExportIsDrawnRight();
    }

    /** Earlier templates print both pages' glyphs. */
    @Test
    void soItHasUnderATemplateThatPrintsGlyphSheets() throws IOException {
        Run.write(
                book.folder(),
                "templates/moodle.ftlh",
                "${page.glyphs}${worked.glyphs}" + Files.readString(Path.of("templates/moodle.ftlh")));
        assertExportIsDrawnRight();
    }

    private void assertExportIsDrawnRight() throws IOException {
        List<Element> onPages = new ArrayList<>(picturesOfSite(book.built()));
        onPages.addAll(picturesOfSite(book.builtForTeacher()));
        Path quiz = book.folder().resolve("quiz.xml");
        assertThat(Run.beambook("export", "moodle", book.folder(), "--out", quiz)
                        .status())
                .isZero();
        List<String> seen = new ArrayList<>();
        List<String> wrong = new ArrayList<>();
        for (Element field :
                Jsoup.parse(Files.readString(quiz), Parser.xmlParser()).select("[format=html]")) {
            for (Element image :
                    Jsoup.parse(field.expectFirst("> text").wholeText()).select("img")) {
                String name = image.attr("src").replace("@@PLUGINFILE@@/", "");
                byte[] file = Base64.getDecoder()
                        .decode(field.expectFirst("> file[name=" + name + "]").text());
                Element svg = Jsoup.parse(new String(file, StandardCharsets.UTF_8), Parser.xmlParser())
                        .child(0);
                seen.add(name);
                if (onPages.stream()
                        .filter(source -> source.attr("aria-label").equals(image.attr("alt")))
                        .noneMatch(source -> draws(svg, source))) {
                    wrong.add(image.attr("alt"));
                }
            }
        }
        assertThat(seen).hasSizeGreaterThan(12).anyMatch(name -> name.endsWith("figure.svg"));
        assertThat(wrong).isEmpty();
    }

    private static List<Element> picturesOfSite(TestBook built) throws IOException {
        List<Element> pictures = new ArrayList<>();
        try (Stream<Path> files = Files.walk(built.site())) {
            for (Path page :
                    files.filter(file -> file.toString().endsWith(".html")).toList()) {
                pictures.addAll(Jsoup.parse(page).select("svg.math, svg.figure"));
            }
        }
        return pictures;
    }

    private static boolean draws(Element file, Element source) {
        Ink drawn = new Ink();
        if (source.hasClass("figure")) {
            file.select("g[stroke=none]").forEach(labels -> drawn.addSvg(labels, Ink.placeOf(labels.parent())));
            return drawn.isLike(new Ink().addLabels(source), Ink.toleranceOfLabels(source));
        }
        double unit = SvgNotation.UNITS_PER_EM
                * SvgStyles.number(file.attr("width"), 0)
                / SvgStyles.numbers(file.attr("viewBox"))[2];
        drawn.addSvg(file, AffineTransform.getScaleInstance(unit, unit));
        return inEitherStyle(source).stream().anyMatch(own -> drawn.isLike(own, IN_UNITS));
    }

    private static List<Ink> inEitherStyle(Element formula) {
        return Stream.of(false, true)
                .map(display -> new Ink().addTex(formula.attr("data-tex"), display, new AffineTransform()))
                .toList();
    }

    @Test
    void eachFormulaOfThePdfHasTheOutlinesOfItsOwnTex() throws IOException {
        book.problem("c.md", "methods: [superposition, unit-load]", "").problem("d.md", "language: ru", "");
        List<Ink> drawn = new ArrayList<>();
        for (PDPage page : Printed.of(book).pdf().getPages()) {
            drawn.addAll(pictures(page));
        }
        CrashGuard none = new CrashGuard() {
            @Override
            public <T> Optional<T> run(Path file, Faults faults, Supplier<T> work) {
                return Optional.of(work.get());
            }
        };
        Book read = Book.read(book.folder(), new Faults(), none);
        List<Element> sources = new ArrayList<>();
        new ManuscriptMaker(read, none, new Faults())
                .read(leaf -> sources.addAll(Jsoup.parse(read.theme()
                                .render(
                                        "pdf/page.ftlh",
                                        Map.of("page", leaf.page(), "nested", false),
                                        Kinds.messages(leaf.language())))
                        .select("svg.math, svg.figure")));
        assertThat(sources).hasSizeGreaterThan(60);
        for (Element source : sources) {
            List<Ink> own = source.hasClass("figure") ? List.of(new Ink().addLabels(source)) : inEitherStyle(source);
            Optional<Ink> match = drawn.stream()
                    .filter(picture -> source.hasClass("figure")
                            ? picture.holds(own.get(0), Ink.toleranceOfLabels(source))
                            : own.stream().anyMatch(ink -> picture.isLike(ink, IN_UNITS)))
                    .findFirst();
            assertThat(match).as(source.attr("aria-label")).isPresent();
            drawn.removeIf(picture -> picture == match.orElseThrow());
        }
    }

    /** The pictures are in the last of a page's streams. Each is read in the coordinates of its SVG. */
    private static List<Ink> pictures(PDPage page) throws IOException {
        List<PDStream> streams = new ArrayList<>();
        page.getContentStreams().forEachRemaining(streams::add);
        List<Ink> pictures = new ArrayList<>();
        if (streams.size() > 1) {
            run(streams.get(streams.size() - 1), page, new ArrayDeque<>(), pictures);
        }
        return pictures;
    }

    private static void run(PDStream stream, PDPage page, Deque<AffineTransform> states, List<Ink> pictures)
            throws IOException {
        Path2D path = new Path2D.Double();
        List<Object> operands = new ArrayList<>();
        for (Object token : new PDFStreamParser(stream.toByteArray()).parse()) {
            if (!(token instanceof Operator operator)) {
                operands.add(token);
                continue;
            }
            double[] n = operands.stream()
                    .filter(COSNumber.class::isInstance)
                    .mapToDouble(number -> ((COSNumber) number).floatValue())
                    .toArray();
            switch (operator.getName()) {
                case "q" -> {
                    if (states.isEmpty()) {
                        pictures.add(new Ink());
                    }
                    // The outermost state only places the picture on its page.
                    states.push(states.size() < 2 ? new AffineTransform() : new AffineTransform(states.element()));
                }
                case "Q" -> states.pop();
                case "cm" -> states.element().concatenate(new AffineTransform(n));
                case "m" -> path.moveTo(n[0], n[1]);
                case "l" -> path.lineTo(n[0], n[1]);
                case "c" -> path.curveTo(n[0], n[1], n[2], n[3], n[4], n[5]);
                case "Do" ->
                    run(
                            page.getResources()
                                    .getXObject((COSName) operands.get(0))
                                    .getStream(),
                            page,
                            states,
                            pictures);
                case "f", "f*", "B", "B*" -> {
                    pictures.get(pictures.size() - 1).add(path, states.element());
                    path.reset();
                }
                case "S" -> path.reset();
                default -> {}
            }
            operands.clear();
        }
    }
}
