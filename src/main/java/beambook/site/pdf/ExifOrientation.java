package beambook.site.pdf;

import java.awt.geom.AffineTransform;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** The way up of a photograph. A phone stores it as the sensor lay, and notes how to turn it. */
final class ExifOrientation {
    private static final int ORIENTATION = 0x112;
    private static final double[][] TURNS = {
        {1, 0, 0, 1, 0, 0}, {-1, 0, 0, 1, 1, 0}, {-1, 0, 0, -1, 1, 1}, {1, 0, 0, -1, 0, 1},
        {0, -1, -1, 0, 1, 1}, {0, -1, 1, 0, 0, 1}, {0, 1, 1, 0, 0, 0}, {0, 1, -1, 0, 1, 0}
    };

    private ExifOrientation() {}

    /** The turn of the unit square that sets an image upright; none unless it is a JPEG with a sound note. */
    static AffineTransform upright(byte[] image) {
        try {
            return new AffineTransform(TURNS[orientation(ByteBuffer.wrap(image)) - 1]);
        } catch (IndexOutOfBoundsException damaged) {
            return new AffineTransform();
        }
    }

    private static int orientation(ByteBuffer jpeg) {
        for (int at = 2; jpeg.getChar(0) == 0xffd8 && jpeg.getChar(at) >= 0xffe0; at += 2 + jpeg.getChar(at + 2)) {
            if (jpeg.slice(at + 4, 4).equals(StandardCharsets.US_ASCII.encode("Exif"))) {
                ByteBuffer tiff = jpeg.slice(at + 10, jpeg.getChar(at + 2) - 8);
                tiff.order(tiff.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
                int directory = tiff.getInt(4);
                for (int i = 0; i < tiff.getChar(directory); i++) {
                    if (tiff.getChar(directory + 2 + 12 * i) == ORIENTATION) {
                        return tiff.getChar(directory + 10 + 12 * i);
                    }
                }
            }
        }
        return 1;
    }
}
