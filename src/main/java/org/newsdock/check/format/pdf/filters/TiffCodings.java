package org.newsdock.check.format.pdf.filters;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;

/** TIFF codes its strips and tiles as PDF codes its streams, so the same decoders tell whether one is whole. */
public final class TiffCodings {
    private static final int GROUP_4 = 4;
    private static final int LZW = 5;
    private static final int DEFLATE = 8;
    private static final int OLD_DEFLATE = 32_946;
    private static final int PACK_BITS = 32_773;
    private static final String CUT_SHORT = "is cut short";

    private TiffCodings() {}

    /** What is wrong with one strip or tile, as a clause. Nothing is, in a coding that is not known here. */
    public static Optional<String> damage(long compression, InputStream coded, int columns, int rows, long needed)
            throws IOException {
        InputStream in = new BufferedInputStream(coded);
        if (compression == GROUP_4) {
            COSDictionary parameters = new COSDictionary();
            parameters.setInt(COSName.K, -1);
            parameters.setInt(COSName.COLUMNS, columns);
            parameters.setInt(COSName.HEIGHT, rows);
            return FaxData.damage(in, parameters, parameters);
        }
        if (compression == DEFLATE || compression == OLD_DEFLATE) {
            // Its checksum comes after the pixels, and a last strip may be padded.
            return damage(new FlateDecoder(in), needed, Math.max(2 * needed, 1 << 20));
        }
        if (compression == LZW && !isOldLzw(in)) {
            return damage(new LzwDecoder(in, true), needed, needed);
        }
        return compression == PACK_BITS && unpackedLength(in, needed) < needed
                ? Optional.of(CUT_SHORT)
                : Optional.empty();
    }

    private static Optional<String> damage(Decoder decoder, long needed, long most) throws IOException {
        try (decoder) {
            long length = decoder.skip(most);
            return Optional.ofNullable(decoder.damage())
                    .or(() -> Optional.of(CUT_SHORT).filter(any -> length < needed));
        }
    }

    /** Before TIFF 6.0 its bits ran the other way. */
    private static boolean isOldLzw(InputStream in) throws IOException {
        in.mark(2);
        boolean old = in.read() == 0 && (in.read() & 1) == 1;
        in.reset();
        return old;
    }

    /** The code that ends a PDF's run-length data means nothing in PackBits. */
    private static long unpackedLength(InputStream in, long needed) throws IOException {
        long length = 0;
        for (int code; length < needed && (code = in.read()) >= 0; ) {
            if (code < 128) {
                length += in.readNBytes(code + 1).length;
            } else if (code > 128 && in.read() >= 0) {
                length += 257 - code;
            }
        }
        return length;
    }
}
