package org.newsdock.check.image;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;
import org.newsdock.check.image.JpegFacts.Resolution;

/** Reads the resolution from a JPEG's application segments. A segment that makes no sense states none. */
final class JpegResolution {
    private static final ByteBuffer JFIF = ByteBuffer.wrap("JFIF\0".getBytes(UTF_8));
    private static final ByteBuffer EXIF = ByteBuffer.wrap("Exif\0".getBytes(UTF_8));
    private static final int TIFF_START = 6;
    private static final int ENTRY_BYTES = 12;
    private static final int X_RESOLUTION = 0x011a;
    private static final int Y_RESOLUTION = 0x011b;
    private static final int RESOLUTION_UNIT = 0x0128;
    private static final int SHORT = 3;
    private static final int LONG = 4;
    private static final int RATIONAL = 5;
    private static final int SIGNED_RATIONAL = 10;
    private static final int EXIF_INCH = 2;
    private static final int EXIF_CM = 3;

    private JpegResolution() {}

    static @Nullable Resolution ofJfif(ByteBuffer segment) {
        if (segment.limit() < 12 || !segment.slice(0, JFIF.limit()).equals(JFIF)) {
            return null;
        }
        int unit = segment.get(7);
        return unit == 1 || unit == 2 ? Resolution.of(segment.getChar(8), segment.getChar(10), unit == 2) : null;
    }

    /** Only the first directory is read: the second describes the thumbnail. */
    static @Nullable Resolution ofExif(ByteBuffer segment) {
        if (segment.limit() < TIFF_START + 8 || !segment.slice(0, EXIF.limit()).equals(EXIF)) {
            return null;
        }
        ByteBuffer tiff = segment.slice(TIFF_START, segment.limit() - TIFF_START);
        tiff.order(tiff.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        int directory = tiff.getInt(4);
        if (tiff.getChar(2) != 42 || !holds(tiff, directory, 2)) {
            return null;
        }
        double across = 0;
        double down = 0;
        double unit = EXIF_INCH;
        int end = directory + 2 + tiff.getChar(directory) * ENTRY_BYTES;
        for (int entry = directory + 2; entry < end && holds(tiff, entry, ENTRY_BYTES); entry += ENTRY_BYTES) {
            int tag = tiff.getChar(entry);
            if (tag == X_RESOLUTION) {
                across = number(tiff, entry);
            } else if (tag == Y_RESOLUTION) {
                down = number(tiff, entry);
            } else if (tag == RESOLUTION_UNIT) {
                unit = number(tiff, entry);
            }
        }
        return unit == EXIF_INCH || unit == EXIF_CM ? Resolution.of(across, down, unit == EXIF_CM) : null;
    }

    private static double number(ByteBuffer tiff, int entry) {
        int type = tiff.getChar(entry + 2);
        int value = tiff.getInt(entry + 8);
        return switch (type) {
            case SHORT -> tiff.getChar(entry + 8);
            case LONG -> value;
            case RATIONAL, SIGNED_RATIONAL ->
                holds(tiff, value, 8) ? unsigned(tiff, value) / unsigned(tiff, value + 4) : 0;
            default -> 0;
        };
    }

    private static double unsigned(ByteBuffer tiff, int offset) {
        return (double) Integer.toUnsignedLong(tiff.getInt(offset));
    }

    private static boolean holds(ByteBuffer tiff, int offset, int length) {
        return offset >= 0 && offset <= tiff.limit() - length;
    }
}
