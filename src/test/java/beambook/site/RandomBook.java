package beambook.site;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** A book with a little of everything, and an author who changes it at random. Some of the changes break it. */
public record RandomBook(TestBook book, Random random) {
    public static final String PROFILE = """
            section: {profile: OWN 1}
            find: [area]
            """;

    public static String catalogue(int height) {
        return "family,name,h,b,tw,tf,r\nOWN,1," + height + ",46,4,5,5\n";
    }

    public void start() {
        book.file("book.yaml", "catalogue: own.csv\n")
                .file("own.csv", catalogue(80))
                .file("fixed.md", "# Fixed\n\n## Why\n")
                .file("photo.png", "pixels")
                .file("rows.csv", "P, kN\n3\n")
                .file("profile.md", "---\n" + PROFILE + "---\n")
                .problem("homework.md", "variants: {table: rows.csv}", "Find it.");
        for (int i = 0; i < 5; i++) {
            page(place());
        }
    }

    /** Makes one change, and says what it was. */
    public String edit() throws IOException {
        return switch (random.nextInt(14)) {
            case 0, 1 -> page(place());
            case 2, 3 -> page(anyPage());
            case 4 -> move(anyPage(), place());
            case 5 -> move(pick("1-one", "2-two", "1-one/deep"), pick("0-zero", "3-three", "2-two/inner"));
            case 6 -> delete(anyPage());
            case 7 -> write(pick("", "1-one/", "2-two/") + "index.md", "---\n" + keys("") + "---\n" + text());
            case 8 ->
                write(
                        "book.yaml",
                        "catalogue: own.csv\n" + keys("")
                                + pick(
                                        "",
                                        "url: https://example.org/b/\n",
                                        "macros: {k: x}\n",
                                        "conventions: {deflection: down}\n"));
            case 9 ->
                write(
                        pick("photo.png", "scan.png", "search.html", "indexes", "table-cases.html"),
                        "pixels " + random.nextInt(9));
            case 10 -> write("rows.csv", "P, kN\n" + pick("4\n", "5\n", "3\n6\n"));
            case 11 -> write("own.csv", catalogue(81 + random.nextInt(9)));
            case 12 ->
                write(
                        "../templates/" + pick("plain.ftlh", "list.ftlh", "assets/custom.css"),
                        "${page.title.plain} " + random.nextInt(9));
            default ->
                delete(pick(
                        "../site/fixed.html", "../site/search.html", "../site/photo.png", "../templates/plain.ftlh"));
        };
    }

    private String page(String path) {
        String problem =
                random.nextInt(3) == 0 ? "" : TestBook.CANTILEVER.replace("10 kN", (1 + random.nextInt(9)) + " kN");
        String methods = problem.isEmpty() ? "" : pick("", "", "methods: [superposition]\n");
        return write(
                path,
                "---\n" + keys(pick("", "tags: [steel]\n", "tags: [Steel, wood]\n")) + methods + problem + "---\n"
                        + text());
    }

    private String keys(String more) {
        return more
                + pick("", "title: One\n", "title: Two $x$\n")
                + pick("", "", "", "language: ru\n", "digits: 3\n")
                + pick("", "", "solution: hidden\n", "solution: answer-only\n", "solution: shown\n");
    }

    private String text() {
        return pick("", "# Heading\n\n", "## Part\n\n")
                + pick("Steel bends.", "Wood creeps.", "[a](/fixed.md#why)", "[b](gopher:hole)", "![c](/photo.png)")
                + pick("\n", "\n\n<!-- solution -->\n\nSo ![d](/photo.png)\n", "\n\n[e](/1-one/)\n", "\n");
    }

    private String place() {
        return pick("", "1-one/", "1-one/", "2-two/", "1-one/deep/") + "p" + random.nextInt(12) + ".md";
    }

    private String anyPage() throws IOException {
        try (Stream<Path> files = Files.walk(root())) {
            List<String> pages = files.filter(
                            file -> file.getFileName().toString().matches("p\\d+\\.md"))
                    .map(file -> root().relativize(file).toString())
                    .sorted()
                    .toList();
            return pages.isEmpty() ? place() : pick(pages.toArray(String[]::new));
        }
    }

    private String write(String path, String text) {
        book.file(path, text);
        return "write " + path + ": " + text;
    }

    private String move(String from, String to) throws IOException {
        if (Files.exists(root().resolve(from)) && !Files.exists(root().resolve(to)) && !to.startsWith(from)) {
            Files.createDirectories(root().resolve(to).getParent());
            Files.move(root().resolve(from), root().resolve(to));
        }
        return "move " + from + " to " + to;
    }

    private String delete(String path) throws IOException {
        Files.deleteIfExists(root().resolve(path));
        return "delete " + path;
    }

    private Path root() {
        return book.folder().resolve("problems");
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
