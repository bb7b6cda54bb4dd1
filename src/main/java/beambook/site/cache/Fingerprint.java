package beambook.site.cache;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/** The first 64 bits of SHA-256: enough to tell whether something has changed, and too little to tell what it is. */
public final class Fingerprint {
    private Fingerprint() {}

    private static MessageDigest sha() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("every Java has SHA-256", impossible);
        }
    }

    public static long of(byte[] content) {
        return ByteBuffer.wrap(sha().digest(content)).getLong();
    }

    public static long of(String... words) {
        BytePacker all = new BytePacker();
        for (String word : words) {
            all.text(word);
        }
        return all.fingerprint();
    }
}
