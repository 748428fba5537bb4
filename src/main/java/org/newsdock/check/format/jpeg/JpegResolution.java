package org.newsdock.check.format.jpeg;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.newsdock.check.format.image.Resolution;

/** Reads the resolution from a JPEG's application segments. A segment that makes no sense states none. */
final class JpegResolution {
    private static final ByteBuffer JFIF = ByteBuffer.wrap("JFIF\0".getBytes(UTF_8));
    private static final int X_RESOLUTION = 0x011a;
    private static final int Y_RESOLUTION = 0x011b;
    private static final int RESOLUTION_UNIT = 0x0128;
    private static final int EXIF_INCH = 2;
    private static final int EXIF_CM = 3;

    private JpegResolution() {}

    static @Nullable Resolution ofJfif(ByteBuffer segment) {
        if (segment.limit() < 12 || !segment.slice(0, JFIF.limit()).equals(JFIF)) {
            return null;
        }
        int unit = segment.get(7);
        return unit == 1 || unit == 2
                ? Resolution.of(segment.getChar(8), segment.getChar(10), unit == 2 ? Resolution.CM_IN_INCH : 1)
                : null;
    }

    static @Nullable Resolution ofExif(ByteBuffer segment) {
        Exif exif = new Exif(segment);
        double unit = exif.number(RESOLUTION_UNIT).orElse(EXIF_INCH);
        return unit == EXIF_INCH || unit == EXIF_CM
                ? Resolution.of(
                        exif.number(X_RESOLUTION).orElse(0),
                        exif.number(Y_RESOLUTION).orElse(0),
                        unit == EXIF_CM ? Resolution.CM_IN_INCH : 1)
                : null;
    }
}
