package beambook.site.cache;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collection;
import java.util.function.BiConsumer;

/**
 * Turns values into bytes, for {@link ByteUnpacker} to read in the same order. A serializer that works by reflection takes
 * longer to start than a build that has little to do.
 */
public final class BytePacker {
    private ByteBuffer buffer = ByteBuffer.allocate(256);

    private ByteBuffer room(int bytes) {
        if (buffer.remaining() < bytes) {
            buffer = ByteBuffer.allocate(2 * buffer.capacity() + bytes).put(buffer.flip());
        }
        return buffer;
    }

    public BytePacker flag(boolean value) {
        room(1).put((byte) (value ? 1 : 0));
        return this;
    }

    public BytePacker count(int value) {
        room(Integer.BYTES).putInt(value);
        return this;
    }

    public BytePacker number(long value) {
        room(Long.BYTES).putLong(value);
        return this;
    }

    public BytePacker bytes(byte[] value) {
        count(value.length).room(value.length).put(value);
        return this;
    }

    public BytePacker text(String value) {
        return bytes(value.getBytes(StandardCharsets.UTF_8));
    }

    public <T> BytePacker list(Collection<T> values, BiConsumer<BytePacker, T> each) {
        count(values.size());
        for (T value : values) {
            each.accept(this, value);
        }
        return this;
    }

    public byte[] packed() {
        return Arrays.copyOf(buffer.array(), buffer.position());
    }

    public long fingerprint() {
        return Fingerprint.of(packed());
    }
}
