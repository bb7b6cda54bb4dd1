package beambook.site.output;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The next version of a site on disk. Changed files wait in a folder of their own, and the site is not touched until
 * {@link #commit()}, which only renames and deletes.
 */
public final class SiteFolder implements Output, AutoCloseable {
    /** How many files a build replaced or added, and how many it removed. */
    public record Changes(int written, int removed) {}

    private static final String GENERATOR = "<meta name=\"generator\" content=\"beambook";

    private final Path shown;
    private final Path root;
    private final Path waiting;
    private final Path manifest;
    private final SiteLock lock;
    private final Optional<Set<String>> listed;
    private final Set<String> addresses = ConcurrentHashMap.newKeySet();
    private final Map<String, Path> changed = new ConcurrentHashMap<>();
    private final AtomicInteger count = new AtomicInteger();

    /** Kept for {@link #commit()} to report, when no other thread is writing any more. */
    private volatile @Nullable IOException failure;

    private SiteFolder(Path shown, Path root, Path records, SiteLock lock) throws IOException {
        this.shown = shown;
        this.root = root;
        this.waiting = records.resolve("waiting");
        this.manifest = records.resolve("files");
        this.lock = lock;
        this.listed = holdsOnly(root, records) ? Optional.of(Set.of()) : Manifest.read(manifest);
        discardWaiting();
        Files.createDirectory(waiting);
    }

    private static boolean holdsOnly(Path folder, Path entry) throws IOException {
        try (Stream<Path> inside = Files.list(folder)) {
            return inside.allMatch(entry::equals);
        }
    }

    /** Takes the folder for one build; {@code onWait} runs first if another process has it. */
    public static SiteFolder open(Path folder, Runnable onWait) {
        try {
            Path root = (Files.isDirectory(folder) ? folder : Files.createDirectories(folder)).toRealPath();
            Path records = root.resolve(".beambook");
            if (Files.isSymbolicLink(records)) {
                throw new FileAlreadyExistsException(records.toString());
            }
            Files.createDirectories(records);
            SiteLock lock = SiteLock.acquire(records.resolve("lock"), onWait);
            try {
                return new SiteFolder(folder, root, records, lock);
            } catch (IOException refused) {
                lock.close();
                throw refused;
            }
        } catch (IOException refused) {
            throw OutputException.of(folder, refused);
        }
    }

    /** Whether one of two folders is, or holds, the other once links are followed. Neither need exist. */
    public static boolean overlap(Path one, Path other) {
        try {
            Path first = real(one.toAbsolutePath());
            Path second = real(other.toAbsolutePath());
            return first.startsWith(second) || second.startsWith(first);
        } catch (IOException unreadable) {
            throw OutputException.of(one, unreadable);
        }
    }

    private static Path real(Path path) throws IOException {
        Path parent = path.getParent();
        if (Files.exists(path) || parent == null) {
            return path.toRealPath();
        }
        Path resolved = real(parent).resolve(path.getFileName()).normalize();
        return Files.exists(resolved) ? resolved.toRealPath() : resolved;
    }

    @Override
    public void write(String address, byte[] content) {
        enter(address);
        Path old = Addresses.file(root, address);
        try {
            if (failure == null
                    && !(mayKeep(address, old, content.length) && Arrays.equals(Files.readAllBytes(old), content))) {
                // Files.write would make a system call for every 8 KB.
                try (OutputStream file = Files.newOutputStream(stage(address))) {
                    file.write(content);
                }
            }
        } catch (IOException refused) {
            failure = refused;
        }
    }

    @Override
    public void copy(String address, Path source) {
        enter(address);
        Path old = Addresses.file(root, address);
        try (InputStream content = Files.newInputStream(source)) {
            if (failure == null && !(mayKeep(address, old, Files.size(source)) && Files.mismatch(old, source) < 0)) {
                Files.copy(content, stage(address));
            }
        } catch (IOException refused) {
            failure = refused;
        }
    }

    @Override
    public Optional<List<Seal>> keep(List<Seal> files) {
        List<Seal> kept = new ArrayList<>();
        for (Seal file : files) {
            if (isListed(file.address())) {
                file.on(Addresses.file(root, file.address())).ifPresent(kept::add);
            }
        }
        if (kept.size() < files.size()) {
            return Optional.empty();
        }
        kept.forEach(file -> enter(file.address()));
        return Optional.of(kept);
    }

    @Override
    public long stamp(String address) {
        Path staged = changed.get(address);
        return Seal.stamp(staged == null ? Addresses.file(root, address) : staged);
    }

    /** Notes an address as part of the site, forgetting what was written to it earlier in this build. */
    private void enter(String address) {
        addresses.add(address);
        changed.remove(address);
    }

    /** An unlisted file is somebody else's, or on Windows and macOS a stale one whose name differs in letter case. */
    private boolean isListed(String address) {
        return listed.isEmpty() || listed.get().contains(address);
    }

    private boolean mayKeep(String address, Path file, long size) throws IOException {
        // The first test throws no exception for a missing file, as the others do within.
        return isListed(address)
                && Files.exists(file)
                && Files.isRegularFile(file, NOFOLLOW_LINKS)
                && Files.size(file) == size;
    }

    private Path stage(String address) {
        return changed.computeIfAbsent(address, key -> waiting.resolve(Integer.toString(count.incrementAndGet())));
    }

    /** The addresses of the files that this build has made part of the site. */
    public Set<String> addresses() {
        return Set.copyOf(addresses);
    }

    /** The address of a file that lies within the site. */
    public String addressOf(Path file) {
        try {
            return Addresses.of(root, real(file.toAbsolutePath()));
        } catch (IOException unreadable) {
            throw OutputException.of(shown, unreadable);
        }
    }

    /** Puts the new files in place and removes those of earlier builds that this one did not make. */
    public Changes commit() {
        IOException earlier = failure;
        if (earlier != null) {
            throw OutputException.of(shown, earlier);
        }
        try {
            Set<String> ours = listed.isPresent() ? listed.get() : unlisted();
            Set<Path> stale = new TreeSet<>();
            for (String address : ours) {
                Path file = addresses.contains(address) ? null : Addresses.file(root, address);
                if (file != null
                        && Files.isRegularFile(file, NOFOLLOW_LINKS)
                        && file.toRealPath().startsWith(root)) {
                    requireWritable(folderOf(file));
                    stale.add(file);
                }
            }
            Set<Path> existing = requireRoom(ours, stale);
            if (!ours.containsAll(addresses) || listed.isEmpty()) {
                // Listed before they exist, so that the build after a killed one still knows them as its own.
                Manifest.write(
                        manifest,
                        Stream.concat(ours.stream(), addresses.stream()).collect(Collectors.toSet()));
            }
            replace(stale, existing);
            if (!addresses.containsAll(ours)) {
                Manifest.write(manifest, addresses);
            }
            return new Changes(changed.size(), stale.size());
        } catch (IOException refused) {
            throw OutputException.of(shown, refused);
        }
    }

    private Set<String> unlisted() throws IOException {
        Set<String> ours = TeacherLeftovers.in(root);
        if (looksBuilt()) {
            ours.addAll(addresses);
        }
        return ours;
    }

    /** A site that was copied without its hidden files is still ours to update. */
    private boolean looksBuilt() throws IOException {
        Path index = root.resolve("index.html");
        return Files.isRegularFile(index)
                && new String(Files.readAllBytes(index), StandardCharsets.UTF_8).contains(GENERATOR);
    }

    /** Makes sure that every changed file can go in, and returns those of their folders that are there already. */
    private Set<Path> requireRoom(Set<String> ours, Set<Path> stale) throws IOException {
        Set<Path> seen = new HashSet<>();
        Set<Path> existing = new HashSet<>();
        for (String address : new TreeSet<>(changed.keySet())) {
            Path file = Addresses.file(root, address);
            Path folder = folderOf(file);
            if (seen.add(folder)) {
                requireFolder(folder, stale);
                if (Files.exists(folder)) {
                    existing.add(folder);
                }
            }
            // A new folder has nothing in the way, and in a first build to ask would take as long as the renaming.
            if (existing.contains(folder)) {
                requireRoom(file, ours.contains(address), stale);
            }
        }
        return existing;
    }

    private void requireRoom(Path file, boolean ours, Set<Path> stale) throws IOException {
        if (Files.exists(file, NOFOLLOW_LINKS) && !(ours && !Files.isDirectory(file, NOFOLLOW_LINKS))) {
            requireStale(file, stale);
        }
    }

    private void requireFolder(Path innermost, Set<Path> stale) throws IOException {
        Path existing = null;
        for (Path folder = innermost; !folder.equals(root); folder = folderOf(folder)) {
            if (Files.isDirectory(folder, NOFOLLOW_LINKS)) {
                existing = existing == null ? folder : existing;
            } else if (Files.exists(folder, NOFOLLOW_LINKS)) {
                requireStale(folder, stale);
            }
        }
        requireWritable(existing == null ? root : existing);
    }

    /** Whatever stands at a place that the build needs must be on its way out, under this or another letter case. */
    private void requireStale(Path place, Set<Path> stale) throws IOException {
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

    private static void requireWritable(Path folder) throws IOException {
        if (!Files.isWritable(folder)) {
            throw new AccessDeniedException(folder.toString());
        }
    }

    private void replace(Set<Path> stale, Set<Path> existing) throws IOException {
        for (Path file : stale) {
            Files.deleteIfExists(file);
            for (Path folder = folderOf(file); !folder.equals(root) && isEmpty(folder); folder = folderOf(folder)) {
                Files.delete(folder);
            }
        }
        Set<Path> folders = new HashSet<>();
        for (Map.Entry<String, Path> file : changed.entrySet()) {
            Path target = Addresses.file(root, file.getKey());
            if (folders.add(folderOf(target))) {
                Files.createDirectories(folderOf(target));
            }
            if (existing.contains(folderOf(target)) && Files.isDirectory(target) && !Files.isSymbolicLink(target)) {
                Files.delete(target);
            }
            Files.move(file.getValue(), target, StandardCopyOption.ATOMIC_MOVE);
        }
    }

    private static Path folderOf(Path file) {
        return Objects.requireNonNull(file.getParent());
    }

    private static boolean isEmpty(Path folder) throws IOException {
        try (Stream<Path> inside = Files.list(folder)) {
            return inside.findAny().isEmpty();
        }
    }

    private void discardWaiting() throws IOException {
        if (Files.exists(waiting, NOFOLLOW_LINKS)) {
            try (Stream<Path> inside = Files.walk(waiting)) {
                for (Path file : inside.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }

    /** Throws away what was not committed, and lets the next build in. */
    @Override
    public void close() {
        try (lock) {
            discardWaiting();
        } catch (IOException refused) {
            throw OutputException.of(shown, refused);
        }
    }
}
