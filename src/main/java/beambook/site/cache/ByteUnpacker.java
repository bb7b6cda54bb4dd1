package beambook.site.cache;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Reads what a {@link BytePacker} wrote. */
public final class ByteUnpacker {
    private final ByteBuffer buffer;

    ByteUnpacker(byte[] packed) {
        this.buffer = ByteBuffer.wrap(packed);
    }

    public boolean flag() {
        return buffer.get() != 0;
    }

    public int count() {
        return buffer.getInt();
    }

    public long number() {
        return buffer.getLong();
    }

    public byte[] bytes() {
        byte[] value = new byte[count()];
        buffer.get(value);
        return value;
    }

    public String text() {
        return new String(bytes(), StandardCharsets.UTF_8);
    }

    public <T> List<T> list(Function<ByteUnpacker, T> each) {
        List<T> values = new ArrayList<>();
        for (int left = count(); left > 0; left--) {
            values.add(each.apply(this));
        }
        return List.copyOf(values);
    }
}
