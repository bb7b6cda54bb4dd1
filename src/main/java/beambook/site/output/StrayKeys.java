package beambook.site.output;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds a teacher's own copies of answer keys, such as {@code task-1.answers.xlsx}, where students would get them. */
public final class StrayKeys {
    private static final Pattern KEY = Pattern.compile("(?i)[^/]\\.answers(?!\\p{L})[^/]*$");

    private StrayKeys() {}

    /** Whether a file is named as an answer key is, or as a spreadsheet or a file manager names a copy of one. */
    public static boolean isKey(String address) {
        return KEY.matcher(address).find();
    }

    /** A warning of each one that lies in a site, and is none of the files at these addresses. */
    public static List<OutputWarning> in(Path site, Set<String> built) {
        List<OutputWarning> found = new ArrayList<>();
        collect(site, site, built, found);
        return found;
    }

    /** A warning if something that holds every answer is being put within a site, whose builds will not remove it. */
    public static Optional<OutputWarning> around(Path answers) {
        return SiteFolder.around(answers)
                .map(site -> new OutputWarning(
                        answers + " holds every answer, and lies within the site in " + site,
                        "move it out before you publish that site"));
    }

    private static void collect(Path site, Path folder, Set<String> built, List<OutputWarning> found) {
        try (Stream<Path> listing = Files.list(folder)) {
            for (Path file : listing.sorted().toList()) {
                String address = SiteAddresses.of(site, file);
                if (built.contains(address) || !SiteAddresses.isVisible(address.replaceFirst("/$", ""))) {
                    continue;
                }
                if (Files.isDirectory(file, NOFOLLOW_LINKS)) {
                    collect(site, file, built, found);
                } else if (isKey(address)) {
                    found.add(new OutputWarning(
                            file + " looks like an answer key, and lies in the students' site",
                            "move it out of " + site + " before you publish"));
                }
            }
        } catch (IOException unreadable) {
            // What cannot be listed cannot be copied to a server either.
        }
    }
}
