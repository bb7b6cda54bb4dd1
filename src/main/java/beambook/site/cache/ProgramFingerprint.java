package beambook.site.cache;

import beambook.site.output.FileSeal;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Tells one build of beambook from another, even under the same version number. */
final class ProgramFingerprint {
    static final long RUNNING = running();

    private ProgramFingerprint() {}

    private static long running() {
        try {
            Path code = Path.of(ProgramFingerprint.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            // Unpackaged, the templates and messages may lie in another folder of the class path.
            return of(
                    Files.isDirectory(code)
                            ? Stream.concat(
                                            Stream.of(code),
                                            Stream.of(System.getProperty("java.class.path")
                                                            .split(File.pathSeparator))
                                                    .map(entry -> Path.of(entry, "beambook"))
                                                    .filter(Files::isDirectory))
                                    .toList()
                            : List.of(code));
        } catch (IOException | URISyntaxException | RuntimeException unknown) {
            // A tool that cannot tell what it is shares a cache with no other run.
            return System.nanoTime();
        }
    }

    /** The fingerprint of jars and folders of classes, and of the Java that runs them. */
    static long of(List<Path> code) throws IOException {
        BytePacker all = new BytePacker().text(System.getProperty("java.runtime.version", ""));
        for (Path place : code) {
            try (Stream<Path> files = Files.walk(place)) {
                for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                    all.number(FileSeal.checksum(file));
                }
            }
        }
        return all.fingerprint();
    }
}
