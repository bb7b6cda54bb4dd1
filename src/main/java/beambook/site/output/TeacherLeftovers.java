package beambook.site.output;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;

/** Finds a teacher's edition in a site whose list of files is lost, so that its answers do not outlive it. */
final class TeacherLeftovers {
    private static final String MARK = "data-edition=\"teacher\"";

    private TeacherLeftovers() {}

    /** The addresses of the pages that bear the mark, and of the files that they show or offer. */
    static Set<String> in(Path root) throws IOException {
        Set<String> found = new HashSet<>();
        collect(root, root, found);
        found.removeIf(address -> !SiteAddresses.isVisible(address));
        return found;
    }

    private static void collect(Path root, Path folder, Set<String> found) throws IOException {
        try (Stream<Path> listing = Files.list(folder)) {
            for (Path file : listing.filter(Files::isReadable).toList()) {
                String address = SiteAddresses.of(root, file);
                if (Files.isDirectory(file, NOFOLLOW_LINKS)) {
                    // A folder with a list of its own is another site.
                    if (!String.valueOf(file.getFileName()).startsWith(".")
                            && !Files.exists(file.resolve(".beambook"))) {
                        collect(root, file, found);
                    }
                } else if (address.endsWith(".html") && Files.isRegularFile(file, NOFOLLOW_LINKS)) {
                    String page = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
                    if (page.contains(MARK)) {
                        found.add(address);
                        found.addAll(SiteAddresses.cited(page, address));
                    }
                }
            }
        }
    }
}
