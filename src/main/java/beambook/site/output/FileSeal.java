package beambook.site.output;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.zip.CRC32C;

/**
 * Shows whether a file of the site is still as a build left it.
 *
 * @param checksum of its bytes
 * @param stamp of its size, time and place on disk; while that is the same, the file need not be read
 */
public record FileSeal(String address, long checksum, long stamp) {
    /** A checksum or a stamp that matches no file. */
    public static final long UNKNOWN = -1;

    /** The checksum of the bytes from an offset on. */
    public static long checksum(byte[] content, int from) {
        CRC32C crc = new CRC32C();
        crc.update(content, from, content.length - from);
        return (long) (content.length - from) << Integer.SIZE | crc.getValue();
    }

    public static long checksum(Path file) throws IOException {
        CRC32C crc = new CRC32C();
        long size = 0;
        byte[] block = new byte[1 << 16];
        try (InputStream content = Files.newInputStream(file)) {
            for (int read = content.read(block); read >= 0; read = content.read(block)) {
                crc.update(block, 0, read);
                size += read;
            }
        }
        return size << Integer.SIZE | crc.getValue();
    }

    /** Renaming a file leaves its stamp as it is. A link or a folder has none. */
    public static long stamp(Path file) {
        try {
            return stamp(Files.readAttributes(file, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS));
        } catch (IOException missing) {
            return UNKNOWN;
        }
    }

    public static long stamp(BasicFileAttributes file) {
        long odd = 0x9E3779B97F4A7C15L;
        long time = file.lastModifiedTime().to(TimeUnit.NANOSECONDS);
        return file.isRegularFile() ? (time * odd + file.size()) * odd + Objects.hashCode(file.fileKey()) : UNKNOWN;
    }

    /** This seal as the file now bears it; nothing if the file has other bytes. */
    Optional<FileSeal> on(Path file) {
        long now = stamp(file);
        try {
            return now != UNKNOWN && (now == stamp || (checksum != UNKNOWN && checksum == checksum(file)))
                    ? Optional.of(new FileSeal(address, checksum, now))
                    : Optional.empty();
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }
}
