package beambook.site.cache;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import beambook.site.output.BusyFiles;
import beambook.site.output.FileSeal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.stream.Collectors;

/** A cache on disk. One that is damaged, another tool's, or cannot be read or written is simply not there. */
record CacheFile(Path folder, String name, long tool) {
    private static final long LARGEST = 1 << 28;

    Map<String, BuildCache.Item> read() {
        Path file = folder.resolve(name);
        try {
            if (!isUsable() || !Files.isRegularFile(file, NOFOLLOW_LINKS) || Files.size(file) > LARGEST) {
                return Map.of();
            }
            byte[] whole = Files.readAllBytes(file);
            ByteUnpacker head = new ByteUnpacker(whole);
            int start = 2 * Long.BYTES;
            if (whole.length <= start || head.number() != tool || head.number() != FileSeal.checksum(whole, start)) {
                return Map.of();
            }
            return new ByteUnpacker(head.bytes())
                    .list(in -> Map.entry(in.text(), item(in))).stream()
                            .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
        } catch (IOException unreadable) {
            return Map.of();
        }
    }

    private static BuildCache.Item item(ByteUnpacker in) {
        return new BuildCache.Item(
                in.number(), in.list(seal -> new FileSeal(seal.text(), seal.number(), seal.number())), in.bytes());
    }

    void write(Map<String, BuildCache.Item> items) {
        byte[] body = new BytePacker()
                .list(
                        items.entrySet(),
                        (out, item) -> out.text(item.getKey())
                                .number(item.getValue().key())
                                .list(
                                        item.getValue().files(),
                                        (to, seal) -> to.text(seal.address())
                                                .number(seal.checksum())
                                                .number(seal.stamp()))
                                .bytes(item.getValue().notes()))
                .packed();
        long checksum = FileSeal.checksum(new BytePacker().bytes(body).packed(), 0);
        try {
            if (!Files.exists(folder, NOFOLLOW_LINKS)) {
                Files.writeString(Files.createDirectory(folder).resolve(".gitignore"), "*\n");
            }
            if (isUsable()) {
                Files.deleteIfExists(unfinished());
                Files.write(
                        unfinished(),
                        new BytePacker()
                                .number(tool)
                                .number(checksum)
                                .bytes(body)
                                .packed(),
                        StandardOpenOption.CREATE_NEW);
                BusyFiles.rename(unfinished(), folder.resolve(name));
            }
        } catch (IOException refused) {
            // The next build takes longer, and is as right.
        }
    }

    void delete() {
        try {
            if (isUsable()) {
                Files.deleteIfExists(unfinished());
                Files.deleteIfExists(folder.resolve(name));
            }
        } catch (IOException refused) {
            // No other edition reads it, and it lies beside the sources that it was made from.
        }
    }

    /** A link could lead out of the book. */
    private boolean isUsable() {
        return Files.isDirectory(folder, NOFOLLOW_LINKS);
    }

    private Path unfinished() {
        return folder.resolve(name + ".new");
    }
}
