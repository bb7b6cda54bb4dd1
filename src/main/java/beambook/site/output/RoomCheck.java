package beambook.site.output;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Finds what would stop a build halfway through changing a site, before it changes anything.
 *
 * @param shown the site's folder as the user named it
 * @param stale the files that the build will delete
 */
record RoomCheck(Path shown, Path root, Set<Path> stale) {
    /** Makes sure that every changed file can go in. Both sets are of addresses. */
    void requireRoom(Set<String> changed, Set<String> ours) throws IOException {
        Set<Path> seen = new HashSet<>();
        for (String address : new TreeSet<>(changed)) {
            Path file = SiteAddresses.file(root, address);
            if (seen.add(folderOf(file))) {
                requireFolder(folderOf(file));
            }
            if (Files.exists(file, NOFOLLOW_LINKS)
                    && (!ours.contains(address) || Files.isDirectory(file, NOFOLLOW_LINKS))) {
                requireStale(file);
            }
        }
    }

    private void requireFolder(Path innermost) throws IOException {
        Path existing = null;
        for (Path folder = innermost; !folder.equals(root); folder = folderOf(folder)) {
            if (Files.isDirectory(folder, NOFOLLOW_LINKS)) {
                existing = existing == null ? folder : existing;
            } else if (Files.exists(folder, NOFOLLOW_LINKS)) {
                requireStale(folder);
            }
        }
        requireWritable(existing == null ? root : existing);
    }

    /** Whatever stands at a place that the build needs must be on its way out, under this or another letter case. */
    private void requireStale(Path place) throws IOException {
        try (Stream<Path> inside = Files.walk(place)) {
            for (Path file : inside.filter(path -> !Files.isDirectory(path, NOFOLLOW_LINKS))
                    .toList()) {
                if (stale.stream()
                        .noneMatch(old -> old.toString().equalsIgnoreCase(file.toString()) && isSame(old, file))) {
                    throw new OutputException(
                            shown.resolve(root.relativize(file)) + " is in the way, and beambook did not write it",
                            "move or delete it, or choose another folder with --out");
                }
            }
        }
    }

    private boolean isSame(Path one, Path other) {
        try {
            return !Files.isSymbolicLink(other) && Files.isSameFile(one, other);
        } catch (IOException unreadable) {
            throw OutputException.of(shown, unreadable);
        }
    }

    static void requireWritable(Path folder) throws IOException {
        if (!Files.isWritable(folder)) {
            throw new AccessDeniedException(folder.toString());
        }
    }

    static Path folderOf(Path file) {
        return Objects.requireNonNull(file.getParent());
    }
}
