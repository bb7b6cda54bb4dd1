package beambook.released;

import static org.assertj.core.api.Assertions.assertThat;

import beambook.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Builds each book that was written for a released version, and finds every line of its {@code promised.txt} still true.
 * The README beside the books says how to add one.
 */
class ReleasedBooksTest {
    private static final Path BOOKS = Path.of("src/test/resources/beambook/released");

    @TempDir
    Path folder;

    static List<Path> versions() throws IOException {
        try (Stream<Path> listed = Files.list(BOOKS)) {
            return listed.filter(Files::isDirectory).sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("versions")
    void whatAReleasePromisedStillHolds(Path version) throws IOException {
        Path promised = version.resolve("promised.txt");
        String jar = System.getProperty("released.jar");
        if (jar != null && !Files.exists(promised)) {
            Files.write(promised, BookFacts.of(copy(version, "recorded"), arguments -> runJar(jar, arguments)));
        }
        List<String> promises = Files.readAllLines(promised);
        SortedSet<String> today = BookFacts.of(copy(version, "today"), Run::beambook);
        assertThat(promises).isNotEmpty();
        assertThat(promises.stream().filter(promise -> !today.contains(promise)))
                .as(
                        "promises that no longer hold; new today are %s",
                        today.stream().filter(fact -> !promises.contains(fact)).toList())
                .isEmpty();
    }

    private Path copy(Path book, String name) throws IOException {
        try (Stream<Path> files = Files.walk(book)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Run.write(folder.resolve(name), book.relativize(file).toString(), Files.readAllBytes(file));
            }
        }
        return folder.resolve(name);
    }

    private Run runJar(String jar, Object... arguments) throws IOException {
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        Path out = folder.resolve("out.txt");
        Path err = folder.resolve("err.txt");
        Process process = new ProcessBuilder(Stream.concat(Stream.of(java, "-jar", jar), Stream.of(arguments))
                        .map(Object::toString)
                        .toList())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        return new Run(process.onExit().join().exitValue(), Files.readString(out), Files.readString(err));
    }
}
