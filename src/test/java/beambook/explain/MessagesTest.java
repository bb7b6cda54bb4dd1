package beambook.explain;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Keeps the English and Russian bundles in step. */
class MessagesTest {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\d}");

    static Stream<Path> bundles() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src/main/resources"))) {
            return files.filter(file -> file.toString().endsWith("_en.properties")).toList().stream();
        }
    }

    private static Map<String, Set<String>> placeholders(Path file) throws IOException {
        Properties messages = new Properties();
        try (Reader reader = Files.newBufferedReader(file)) {
            messages.load(reader);
        }
        Map<String, Set<String>> found = new TreeMap<>();
        messages.stringPropertyNames()
                .forEach(key -> found.put(
                        key,
                        PLACEHOLDER
                                .matcher(messages.getProperty(key))
                                .results()
                                .map(java.util.regex.MatchResult::group)
                                .collect(Collectors.toSet())));
        return found;
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void russianHasTheSameKeysAndPlaceholders(Path english) throws IOException {
        Path russian = english.resolveSibling(english.getFileName().toString().replace("_en.", "_ru."));
        assertThat(placeholders(russian)).isEqualTo(placeholders(english));
    }
}
