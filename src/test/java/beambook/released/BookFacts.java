package beambook.released;

import static org.assertj.core.api.Assertions.assertThat;

import beambook.cli.Run;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineNode;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;

/** What others may rely on in all that beambook makes of a book, as one line for each fact. Wording and steps are left out. */
final class BookFacts {
    /** One version of the command. */
    interface Command {
        Run run(Object... arguments) throws IOException;
    }

    /** Only the first step of a solution is sure to stay. */
    private static final Pattern PRIVATE_ANCHOR = Pattern.compile("_.*|self-check-.*|.*-([2-9]|\\d\\d+)");

    private static final Pattern CLOZE_ANSWER = Pattern.compile("\\{\\d*:(?:NUMERICAL|NM):(?:=|%100%)([^:~}]+)");
    private static final Set<String> WORDING = Set.of("message", "hint");
    private static final int JSON_DIGITS = 12;
    private static final int KEY_DIGITS = 6;

    private final Path book;
    private final Command command;
    private final SortedSet<String> facts = new TreeSet<>();

    private BookFacts(Path book, Command command) {
        this.book = book;
        this.command = command;
    }

    /** Builds into the book's folder. */
    static SortedSet<String> of(Path book, Command command) throws IOException {
        BookFacts found = new BookFacts(book, command);
        found.solve();
        found.succeed("build", book, "--out", book.resolve("student"), "--pdf", book.resolve("book.pdf"));
        found.succeed("build", book, "--out", book.resolve("teacher"), "--edition", "teacher");
        found.succeed("export", "moodle", book, "--out", book.resolve("quiz.xml"));
        found.site(book.resolve("student"));
        found.site(book.resolve("teacher"));
        found.quiz();
        try (PDDocument pdf = Loader.loadPDF(book.resolve("book.pdf").toFile())) {
            found.bookmarks(pdf.getDocumentCatalog().getDocumentOutline());
        }
        return found.facts;
    }

    private void succeed(Object... arguments) throws IOException {
        Run run = command.run(arguments);
        assertThat(run.status()).as(run.err()).isZero();
    }

    private static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(Files::isRegularFile).sorted().toList();
        }
    }

    private String name(Path file) {
        return book.relativize(file).toString().replace('\\', '/');
    }

    /** The files that state a problem have {@code expect}; the faulty one shows the form of an error. */
    private void solve() throws IOException {
        List<Object> arguments = new ArrayList<>(List.of("solve", "--json", book.resolve("faulty.md")));
        for (Path file : files(book.resolve("problems"))) {
            if (file.toString().endsWith(".md") && Files.readString(file).contains("\nexpect:")) {
                arguments.add(file);
            }
        }
        Run run = command.run(arguments.toArray());
        facts.add("solve exits with " + run.status());
        run.out()
                .lines()
                .map(line -> JsonParser.parseString(line).getAsJsonObject())
                .forEach(result -> {
                    assertThat(result.has("file")).as("`file` in %s", result).isTrue();
                    json("solve " + name(Path.of(result.remove("file").getAsString())) + " ", result);
                });
    }

    private void json(String path, JsonElement value) {
        if (value.isJsonObject()) {
            value.getAsJsonObject().asMap().forEach((key, member) -> {
                if (WORDING.contains(key)) {
                    facts.add(path + "." + key);
                } else {
                    json(path + "." + key, member);
                }
            });
        } else if (value.isJsonArray()) {
            facts.add(path + " is a list");
            for (int i = 0; i < value.getAsJsonArray().size(); i++) {
                json(path + "[" + i + "]", value.getAsJsonArray().get(i));
            }
        } else {
            boolean number =
                    value.isJsonPrimitive() && value.getAsJsonPrimitive().isNumber();
            facts.add(path + " = " + (number ? rounded(value.getAsString(), JSON_DIGITS) : value));
        }
    }

    private static String rounded(String number, int digits) {
        return new BigDecimal(number)
                .round(new MathContext(digits))
                .stripTrailingZeros()
                .toPlainString();
    }

    private void site(Path root) throws IOException {
        for (Path file : files(root)) {
            String name = name(file);
            if (name.endsWith(".html")) {
                page(file);
            } else if (name.endsWith(".answers.csv")) {
                // The headings are wording, but for their letters and units.
                List<String> rows = Files.readAllLines(file);
                facts.add(name + " heads " + rows.get(0).replaceFirst("^\\uFEFF(\\p{L}{4,}[,;])*", ""));
                rows.stream().skip(1).forEach(row -> facts.add(name + " has " + row));
            } else if (name.endsWith("/sitemap.xml")) {
                xml(file).select("loc").forEach(address -> facts.add("sitemap has " + address.text()));
            }
        }
    }

    /** The book's own {@code data.ftlh} writes the {@code data} elements. */
    private void page(Path file) throws IOException {
        Document page = Jsoup.parse(file);
        String name = name(file);
        facts.add(name);
        page.select("data.datum").forEach(datum -> facts.add("templates get " + datum.text()));
        page.select("data.fact").forEach(fact -> facts.add(name + " " + fact.text()));
        page.select("main [id]:not(svg, svg *)").stream()
                .map(Element::id)
                .filter(id -> !PRIVATE_ANCHOR.matcher(id).matches())
                .forEach(id -> facts.add(name + "#" + id));
        for (Element user : page.select("link[href], script[src], .prose img")) {
            Path used =
                    file.resolveSibling(user.attr("href") + user.attr("src")).normalize();
            if (used.startsWith(book) && Files.exists(used)) {
                facts.add(name(used));
            }
        }
    }

    private static Document xml(Path file) throws IOException {
        return Jsoup.parse(Files.readString(file), Parser.xmlParser());
    }

    /** A question is known by the numbers in its name: its problem's and its variant's. */
    private void quiz() throws IOException {
        for (Element question : xml(book.resolve("quiz.xml")).select("question:not([type=category])")) {
            Stream<String> answers = Stream.concat(
                    question.select("answer[fraction=100] > text").eachText().stream(),
                    CLOZE_ANSWER
                            .matcher(question.select("questiontext > text").text())
                            .results()
                            .map(field -> field.group(1)));
            facts.add("moodle "
                    + question.select("name > text")
                            .text()
                            .replaceAll("[^\\d.]+", " ")
                            .strip() + " " + question.attr("type") + " "
                    + answers.map(answer -> rounded(answer, KEY_DIGITS)).toList());
        }
    }

    /** The numbered ones, whose titles are the author's. */
    private void bookmarks(PDOutlineNode parent) {
        for (PDOutlineItem item : parent.children()) {
            if (item.getTitle().matches("\\d.*")) {
                facts.add("pdf has " + item.getTitle());
            }
            bookmarks(item);
        }
    }
}
