package beambook.site.page;

import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/** The files of the theme that comes with beambook, by their paths under {@code templates/}. */
final class BundledTheme {
    private static final String FOLDER = "/beambook/templates";

    static final Map<String, byte[]> FILES = load();

    private BundledTheme() {}

    private static Map<String, byte[]> load() {
        URL layout =
                Objects.requireNonNull(BundledTheme.class.getResource(FOLDER + "/layout.ftlh"), "the bundled theme");
        try {
            if (layout.openConnection() instanceof JarURLConnection packed) {
                return read(packed.getJarFile());
            }
            return read(Path.of(layout.toURI().resolve(".")));
        } catch (IOException | URISyntaxException unreadable) {
            throw new IllegalStateException("cannot read the bundled theme", unreadable);
        }
    }

    private static Map<String, byte[]> read(JarFile jar) throws IOException {
        String folder = FOLDER.substring(1) + "/";
        Map<String, byte[]> files = new HashMap<>();
        for (JarEntry entry : Collections.list(jar.entries())) {
            if (entry.getName().startsWith(folder) && !entry.isDirectory()) {
                try (InputStream content = jar.getInputStream(entry)) {
                    files.put(entry.getName().substring(folder.length()), content.readAllBytes());
                }
            }
        }
        return Map.copyOf(files);
    }

    private static Map<String, byte[]> read(Path folder) throws IOException {
        Map<String, byte[]> files = new HashMap<>();
        try (Stream<Path> all = Files.walk(folder)) {
            for (Path file : all.filter(Files::isRegularFile).toList()) {
                files.put(folder.relativize(file).toString().replace('\\', '/'), Files.readAllBytes(file));
            }
        }
        return Map.copyOf(files);
    }
}
