package beambook.site;

import static org.assertj.core.api.Assertions.assertThat;

import beambook.cli.Run;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** A small book in a temporary folder, built by the real command. */
public record TestBook(Path folder) {
    /** The front matter of a cantilever whose tip moves by PL³/3EI = 10·8/(3·2000) m = 13.33 mm. */
    public static final String CANTILEVER = """
            given: {P: 10 kN, L: 2 m}
            beam:
              length: L
              EI: 2000 kN*m^2
              supports: [{type: fixed, at: 0, name: A}]
              loads: [{force: P, at: L}]
              points: {B: L}
            find: [deflection at B]
            """;

    public TestBook file(String path, String text) {
        Run.write(folder, "problems/" + path, text);
        return this;
    }

    public TestBook problem(String path, String moreKeys, String body) {
        return file(path, "---\n" + moreKeys + "\n" + CANTILEVER + "---\n" + body + "\n");
    }

    public Path site() {
        return folder.resolve("site");
    }

    public Run build() {
        return Run.beambook("build", folder);
    }

    public TestBook built() {
        return succeeded(build());
    }

    public TestBook builtForTeacher() {
        return succeeded(Run.beambook("build", folder, "--edition", "teacher"));
    }

    private TestBook succeeded(Run run) {
        assertThat(run.status()).as(run.err()).isZero();
        return this;
    }

    /** The messages of a build that must fail, with the folder left out of their paths. */
    public String errors() {
        Run run = build();
        assertThat(run.status()).as(run.out()).isEqualTo(1);
        assertThat(run.err()).doesNotContain("internal error");
        return run.err().replace(folder + "/", "");
    }

    public Document page(String address) {
        try {
            return Jsoup.parse(site().resolve(address).toFile(), "UTF-8");
        } catch (IOException missing) {
            throw new UncheckedIOException(missing);
        }
    }

    /** Builds a book of one plain page, and gives the author's text on it. */
    public Element prose(String markdown) {
        return file("a.md", markdown).built().page("a.html").expectFirst(".prose");
    }

    public static List<String> tex(Element within) {
        return within.select("svg.math").eachAttr("data-tex");
    }

    /** Every file under a folder, with its bytes. */
    public static Map<String, String> snapshot(Path root) throws IOException {
        Map<String, String> files = new TreeMap<>();
        try (Stream<Path> all = Files.walk(root)) {
            for (Path file : all.filter(Files::isRegularFile).toList()) {
                files.put(root.relativize(file).toString(), HexFormat.of().formatHex(Files.readAllBytes(file)));
            }
        }
        return files;
    }
}
