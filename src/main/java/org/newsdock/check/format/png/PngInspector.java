package org.newsdock.check.format.png;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import org.newsdock.check.content.FileFinding;
import org.newsdock.check.content.Inspection;
import org.newsdock.check.content.Inspector;
import org.newsdock.check.format.image.Resolution;
import org.newsdock.check.model.FindingCode;
import org.newsdock.io.Limit;
import org.newsdock.io.PlainFile;

/** The content check {@code png}. Each chunk has a CRC, so damage shows without decoding. */
public final class PngInspector implements Inspector<PngFacts> {
    public static final String NAME = "png";

    private static final long SIGNATURE = 0x89504e470d0a1a0aL;
    private static final int HEADER_BYTES = 13;
    private static final int DENSITY_BYTES = 9;

    /** @param start its content, if that is no longer than a header */
    private record Chunk(String type, int length, ByteBuffer start, boolean sound) {}

    @Override
    public Class<PngFacts> factsType() {
        return PngFacts.class;
    }

    @Override
    public String version() {
        return "1/" + Limit.PIXELS.value();
    }

    @Override
    public Inspection<PngFacts> inspect(Path file) throws IOException {
        try (InputStream in = new BufferedInputStream(new PlainFile(file))) {
            return inspect(in);
        }
    }

    Inspection<PngFacts> inspect(InputStream bytes) throws IOException {
        byte[] start = bytes.readNBytes(Long.BYTES);
        if (start.length < Long.BYTES || ByteBuffer.wrap(start).getLong() != SIGNATURE) {
            return invalid(start.length == 0 ? "it is empty" : "it does not start with the PNG signature");
        }
        try {
            return chunks(new DataInputStream(bytes));
        } catch (EOFException e) {
            return invalid("it ends before its last chunk (IEND). It may be cut off");
        }
    }

    private static Inspection<PngFacts> chunks(DataInputStream in) throws IOException {
        byte[] buffer = new byte[1 << 14];
        PngFacts facts = null;
        boolean pixels = false;
        for (int number = 1; ; number++) {
            Chunk chunk = read(in, buffer);
            if (!chunk.sound) {
                return invalid("chunk " + number + " does not agree with its CRC");
            }
            if (facts == null) {
                if (!chunk.type.equals("IHDR") || chunk.length != HEADER_BYTES) {
                    return invalid("its first chunk is no image header (IHDR)");
                }
                facts = new PngFacts(chunk.start.getInt(0), chunk.start.getInt(4), null);
            } else if (chunk.type.equals("pHYs") && chunk.length == DENSITY_BYTES && chunk.start.get(8) == 1) {
                facts = new PngFacts(
                        facts.width(),
                        facts.height(),
                        Resolution.of(chunk.start.getInt(0), chunk.start.getInt(4), Resolution.METRES_IN_INCH));
            } else if (chunk.type.equals("IEND")) {
                return pixels ? sized(facts) : invalid("it has no image data (IDAT)");
            }
            pixels |= chunk.type.equals("IDAT");
        }
    }

    private static Chunk read(DataInputStream in, byte[] buffer) throws IOException {
        int length = in.readInt();
        CRC32 crc = new CRC32();
        in.readFully(buffer, 0, 4);
        crc.update(buffer, 0, 4);
        String type = new String(buffer, 0, 4, StandardCharsets.ISO_8859_1);
        for (long left = Integer.toUnsignedLong(length); left > 0; left -= buffer.length) {
            int count = (int) Math.min(left, buffer.length);
            in.readFully(buffer, 0, count);
            crc.update(buffer, 0, count);
        }
        return new Chunk(
                type,
                length,
                ByteBuffer.wrap(Arrays.copyOf(buffer, HEADER_BYTES)),
                in.readInt() == (int) crc.getValue());
    }

    private static Inspection<PngFacts> sized(PngFacts facts) {
        if (facts.width() < 1 || facts.height() < 1) {
            return invalid("it gives no width or no height above 0");
        }
        return (long) facts.width() * facts.height() > Limit.PIXELS.value()
                ? invalid("it has " + facts.width() + " by " + facts.height() + " pixels, which is over "
                        + Limit.PIXELS.describe("pixels"))
                : Inspection.of(List.of(), facts);
    }

    private static Inspection<PngFacts> invalid(String clause) {
        return Inspection.failed(
                FileFinding.of(FindingCode.IMAGE_INVALID, NAME, "This is not a valid PNG: " + clause + "."));
    }
}
