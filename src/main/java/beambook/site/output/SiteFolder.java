package beambook.site.output;

import static beambook.site.output.RoomCheck.folderOf;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The next version of a site on disk. Changed files wait in a folder of their own, and the site is not touched until
 * {@link #commit}, which only renames and deletes.
 */
public final class SiteFolder implements SiteOutput, AutoCloseable {
    /** How many files a build replaced or added, and how many it removed. */
    public record Changes(int written, int removed) {}

    private static final String GENERATOR = "<meta name=\"generator\" content=\"beambook";

    private final Path shown;
    private final Path root;
    private final Path waiting;
    private final Path manifest;
    private final SiteLock lock;
    private final Optional<SiteManifest> listed;

    /** The checksum of each file of this build, by its address. */
    private final Map<String, Long> checksums = new ConcurrentHashMap<>();

    private final Map<String, Path> changed = new ConcurrentHashMap<>();
    private final AtomicInteger count = new AtomicInteger();

    /** Writers share it and {@link #close()} takes it alone, so a dropped build cannot write among the next one's files. */
    private final ReadWriteLock gate = new ReentrantReadWriteLock();

    private boolean closed;

    /** Kept for {@link #commit} to report, when no other thread is writing any more. */
    private volatile @Nullable IOException failure;

    private SiteFolder(Path shown, Path root, Path records, SiteLock lock) throws IOException {
        this.shown = shown;
        this.root = root;
        this.waiting = records.resolve("waiting");
        this.manifest = records.resolve("files");
        this.lock = lock;
        this.listed = holdsOnly(root, records) ? Optional.of(SiteManifest.EMPTY) : SiteManifest.read(manifest);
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

    /** The folder of the site that a file lies in, if it does. The file need not exist. */
    static Optional<Path> around(Path file) {
        try {
            return Stream.iterate(real(file.toAbsolutePath()).getParent(), Objects::nonNull, Path::getParent)
                    .filter(folder -> Files.isRegularFile(folder.resolve(".beambook/files")))
                    .findFirst();
        } catch (IOException unreadable) {
            throw OutputException.of(file, unreadable);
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
        whileOpen(() -> {
            enter(address, FileSeal.checksum(content, 0));
            Path old = SiteAddresses.file(root, address);
            if (!(mayKeep(address, old, content.length) && Arrays.equals(Files.readAllBytes(old), content))) {
                Files.write(stage(address), content);
            }
        });
    }

    @Override
    public void copy(String address, Path source) {
        whileOpen(() -> {
            enter(address, FileSeal.UNKNOWN);
            Path copy = SiteAddresses.file(root, address);
            if (!(mayKeep(address, copy, Files.size(source)) && Files.mismatch(copy, source) < 0)) {
                copy = stage(address);
                try (InputStream content = Files.newInputStream(source)) {
                    Files.copy(content, copy);
                }
            }
            checksums.put(address, FileSeal.checksum(copy));
        });
    }

    private void whileOpen(BusyFiles.Change change) {
        gate.readLock().lock();
        try {
            if (!closed && failure == null) {
                change.make();
            }
        } catch (IOException refused) {
            failure = refused;
        } finally {
            gate.readLock().unlock();
        }
    }

    @Override
    public Optional<List<FileSeal>> keep(List<FileSeal> files) {
        List<FileSeal> kept = new ArrayList<>();
        for (FileSeal file : files) {
            if (isListed(file.address())) {
                file.on(SiteAddresses.file(root, file.address())).ifPresent(kept::add);
            }
        }
        if (kept.size() < files.size()) {
            return Optional.empty();
        }
        kept.forEach(file -> enter(file.address(), file.checksum()));
        return Optional.of(kept);
    }

    @Override
    public long stamp(String address) {
        Path staged = changed.get(address);
        return FileSeal.stamp(staged == null ? SiteAddresses.file(root, address) : staged);
    }

    /** Notes an address as part of the site, forgetting what was written to it earlier in this build. */
    private void enter(String address, long checksum) {
        checksums.put(address, checksum);
        changed.remove(address);
    }

    /** An unlisted file is somebody else's, or on Windows and macOS a stale one whose name differs in letter case. */
    private boolean isListed(String address) {
        return listed.isEmpty() || listed.get().addresses().contains(address);
    }

    private boolean mayKeep(String address, Path file, long size) throws IOException {
        return isListed(address) && Files.isRegularFile(file, NOFOLLOW_LINKS) && Files.size(file) == size;
    }

    private Path stage(String address) {
        return changed.computeIfAbsent(address, key -> waiting.resolve(Integer.toString(count.incrementAndGet())));
    }

    /** The addresses of the files that this build has made part of the site. */
    public Set<String> addresses() {
        return Set.copyOf(checksums.keySet());
    }

    /** The address of a file that lies within the site. */
    public String addressOf(Path file) {
        try {
            return SiteAddresses.of(root, real(file.toAbsolutePath()));
        } catch (IOException unreadable) {
            throw OutputException.of(shown, unreadable);
        }
    }

    /**
     * Puts the new files in place and removes those of earlier builds that this one did not make. Any that somebody has
     * edited go to {@code edits} first.
     */
    public Changes commit(KeptEdits edits) {
        IOException earlier = failure;
        if (earlier != null) {
            throw OutputException.of(shown, earlier);
        }
        try {
            SiteManifest old = listed.isPresent() ? listed.get() : unlisted();
            Map<String, Path> stale = filesAt(old, address -> !checksums.containsKey(address));
            for (Path file : stale.values()) {
                RoomCheck.requireWritable(folderOf(file));
            }
            Set<Path> deleted = new TreeSet<>(stale.values());
            new RoomCheck(shown, root, deleted).requireRoom(changed.keySet(), old.addresses());
            Map<String, Path> leaving = filesAt(old, changed::containsKey);
            leaving.putAll(stale);
            keepEdited(leaving, old, edits);
            SiteManifest next = manifestAfter(old);
            // Listed before they exist, so that the build after a killed one still knows them as its own.
            SiteManifest meanwhile = old.plus(next);
            if (!meanwhile.equals(old) || listed.isEmpty()) {
                meanwhile.write(manifest);
            }
            replace(deleted);
            if (!next.equals(meanwhile)) {
                next.write(manifest);
            }
            return new Changes(changed.size(), stale.size());
        } catch (IOException refused) {
            throw OutputException.of(shown, refused);
        }
    }

    /** Those of the listed files that are wanted and stand in the site, by address. */
    private Map<String, Path> filesAt(SiteManifest list, Predicate<String> wanted) throws IOException {
        Map<String, Path> files = new TreeMap<>();
        for (String address : list.addresses()) {
            Path file = wanted.test(address) ? SiteAddresses.file(root, address) : null;
            if (file != null
                    && Files.isRegularFile(file, NOFOLLOW_LINKS)
                    && file.toRealPath().startsWith(root)) {
                files.put(address, file);
            }
        }
        return files;
    }

    private void keepEdited(Map<String, Path> leaving, SiteManifest old, KeptEdits edits) throws IOException {
        Map<String, Path> unknown = new TreeMap<>();
        for (Map.Entry<String, Path> file : leaving.entrySet()) {
            Set<Long> written = old.checksumsOf(file.getKey());
            Path named = shown.resolve(root.relativize(file.getValue()));
            if (written.isEmpty()) {
                unknown.put(file.getKey(), named);
            } else if (!written.contains(FileSeal.checksum(file.getValue()))) {
                edits.keepEdited(named, file.getKey());
            }
        }
        edits.keepUnknown(shown, unknown);
    }

    /** The cache has no checksum of a copied file, so one that it has kept takes that of the old list. */
    private SiteManifest manifestAfter(SiteManifest old) throws IOException {
        Map<String, Set<Long>> next = new HashMap<>();
        for (Map.Entry<String, Long> file : checksums.entrySet()) {
            Set<Long> known =
                    file.getValue() == FileSeal.UNKNOWN ? old.checksumsOf(file.getKey()) : Set.of(file.getValue());
            next.put(
                    file.getKey(),
                    known.size() == 1 ? known : Set.of(FileSeal.checksum(SiteAddresses.file(root, file.getKey()))));
        }
        return new SiteManifest(next);
    }

    private SiteManifest unlisted() throws IOException {
        Set<String> ours = TeacherLeftovers.in(root);
        if (looksBuilt()) {
            ours.addAll(checksums.keySet());
        }
        return SiteManifest.of(ours);
    }

    /** A site that was copied without its hidden files is still ours to update. */
    private boolean looksBuilt() throws IOException {
        Path index = root.resolve("index.html");
        return Files.isRegularFile(index)
                && new String(Files.readAllBytes(index), StandardCharsets.UTF_8).contains(GENERATOR);
    }

    private void replace(Set<Path> stale) throws IOException {
        for (Path file : stale) {
            BusyFiles.delete(file);
            for (Path folder = folderOf(file); !folder.equals(root) && isEmpty(folder); folder = folderOf(folder)) {
                BusyFiles.delete(folder);
            }
        }
        Set<Path> folders = new HashSet<>();
        for (Map.Entry<String, Path> file : changed.entrySet()) {
            Path target = SiteAddresses.file(root, file.getKey());
            if (folders.add(folderOf(target))) {
                Files.createDirectories(folderOf(target));
            }
            if (Files.isDirectory(target, NOFOLLOW_LINKS)) {
                Files.delete(target);
            }
            BusyFiles.rename(file.getValue(), target);
        }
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

    /** Throws away what was not committed, and lets the next build in. Any thread may call it, and more than once. */
    @Override
    public void close() {
        gate.writeLock().lock();
        try {
            if (!closed) {
                closed = true;
                try (lock) {
                    discardWaiting();
                }
            }
        } catch (IOException refused) {
            throw OutputException.of(shown, refused);
        } finally {
            gate.writeLock().unlock();
        }
    }
}
