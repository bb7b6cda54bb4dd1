package beambook.site.publish;

import beambook.site.output.SiteAddresses;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Set;
import java.util.TreeSet;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Packs a site. The same files give the same bytes, whatever their dates and the time zone. */
public final class SiteArchive {
    private static final LocalDateTime DATE = LocalDateTime.of(2000, 1, 1, 0, 0);

    private static final short UNICODE_PATH = 0x7075;

    private SiteArchive() {}

    public static void write(Path site, Set<String> addresses, OutputStream out) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(out, StandardCharsets.UTF_8)) {
            for (String address : new TreeSet<>(addresses)) {
                ZipEntry entry = new ZipEntry(address);
                entry.setTimeLocal(DATE);
                if (!StandardCharsets.US_ASCII.newEncoder().canEncode(address)) {
                    entry.setExtra(unicodePath(address));
                }
                zip.putNextEntry(entry);
                Files.copy(SiteAddresses.file(site, address), zip);
            }
        }
    }

    /** Info-ZIP's extra field with the name in UTF-8. Its unzip reads the name of an entry with no extra field as DOS text. */
    private static byte[] unicodePath(String address) {
        byte[] name = address.getBytes(StandardCharsets.UTF_8);
        CRC32 crc = new CRC32();
        crc.update(name);
        int size = 1 + Integer.BYTES + name.length;
        return ByteBuffer.allocate(2 * Short.BYTES + size)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putShort(UNICODE_PATH)
                .putShort((short) size)
                .put((byte) 1)
                .putInt((int) crc.getValue())
                .put(name)
                .array();
    }
}
