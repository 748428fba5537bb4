package org.newsdock.check.format.tiff;

import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.newsdock.check.format.image.Resolution;
import org.newsdock.io.Limit;

/** A valid TIFF. Its first directory is the picture. Pixels are not decoded. */
public final class TiffFile {
    public static final int UNCOMPRESSED = 1;
    static final int TILE_WIDTH = 322;

    private static final int WIDTH = 256;
    private static final int HEIGHT = 257;
    private static final int BITS = 258;
    private static final int COMPRESSION = 259;
    private static final int PHOTOMETRIC = 262;
    private static final int FILL_ORDER = 266;
    private static final int SAMPLES = 277;
    private static final int ROWS_PER_STRIP = 278;
    private static final int X_RESOLUTION = 282;
    private static final int Y_RESOLUTION = 283;
    private static final int PLANAR = 284;
    private static final int RESOLUTION_UNIT = 296;
    private static final int TILE_HEIGHT = 323;
    private static final int SUBSAMPLING = 530;
    private static final int YCBCR = 6;
    private static final int CLASSIC = 42;
    private static final int BIG = 43;
    private static final int MOST_DIRECTORIES = 100_000;
    private static final int MOST_SHORT = 0xffff;

    private final TiffPieces pieces;
    private final int width;
    private final int height;
    private final int pieceWidth;
    private final int pieceHeight;
    private final int samples;
    private final int[] bits;
    private final long pixelBits;
    private final long compression;
    private final long photometric;
    private final boolean planar;
    private final boolean reversedBits;
    private final int[] subsampling;
    private final @Nullable Resolution resolution;

    private TiffFile(TiffDirectory first, TiffBytes bytes) throws IOException {
        pieces = TiffPieces.read(first, bytes);
        width = positive(first.number(WIDTH, 0), Integer.MAX_VALUE, "width");
        height = positive(first.number(HEIGHT, 0), Integer.MAX_VALUE, "height");
        if ((long) width * height > Limit.PIXELS.value()) {
            throw new InvalidTiffException(
                    "it has " + width + " by " + height + " pixels, which is over " + Limit.PIXELS.describe("pixels"));
        }
        pieceWidth = pieces.tiled() ? positive(first.number(TILE_WIDTH, 0), Integer.MAX_VALUE, "tile width") : width;
        pieceHeight = pieces.tiled()
                ? positive(first.number(TILE_HEIGHT, 0), Integer.MAX_VALUE, "tile height")
                : rowsPerStrip(first.number(ROWS_PER_STRIP, height));
        samples = positive(first.number(SAMPLES, 1), MOST_SHORT, "number of samples");
        bits = each(first.numbers(BITS), samples, 1, "number of bits");
        pixelBits = IntStream.of(bits).asLongStream().sum();
        compression = first.number(COMPRESSION, UNCOMPRESSED);
        photometric = first.number(PHOTOMETRIC, -1);
        planar = first.number(PLANAR, 1) == 2;
        reversedBits = first.number(FILL_ORDER, 1) == 2;
        subsampling = photometric == YCBCR && samples == 3
                ? each(first.numbers(SUBSAMPLING), 2, 2, "subsampling")
                : new int[] {1, 1};
        resolution = resolution(first);
    }

    /** @throws InvalidTiffException at the first thing that is invalid */
    public static TiffFile read(SeekableByteChannel channel) throws IOException {
        TiffBytes bytes = new TiffBytes(channel);
        int word = wordOf(bytes);
        long start = bytes.number(word, word);
        if (start == 0) {
            throw new InvalidTiffException("it has no directory");
        }
        TiffDirectory directory = new TiffDirectory(bytes, start, word);
        TiffFile file = new TiffFile(directory, bytes);
        file.requirePieces();
        Set<Long> seen = new HashSet<>(Set.of(start));
        while (directory.next() != 0) {
            if (!seen.add(directory.next())) {
                throw new InvalidTiffException("its chain of directories loops");
            }
            if (seen.size() > MOST_DIRECTORIES) {
                throw new InvalidTiffException("it has more than the limit of " + MOST_DIRECTORIES + " directories");
            }
            directory = new TiffDirectory(bytes, directory.next(), word);
            TiffPieces.read(directory, bytes);
        }
        return file;
    }

    /** Reads the header, and gives the bytes of an offset. */
    private static int wordOf(TiffBytes bytes) throws IOException {
        long order = bytes.size() < 8 ? 0 : bytes.number(0, 2);
        bytes.setBigEndian(order == 0x4d4d);
        long version = order == 0x4d4d || order == 0x4949 ? bytes.number(2, 2) : 0;
        if (version == CLASSIC) {
            return 4;
        }
        if (version == BIG && bytes.number(4, 2) == 8) {
            return 8;
        }
        throw new InvalidTiffException(bytes.size() == 0 ? "it is empty" : "it does not start with a TIFF header");
    }

    private static int positive(long value, int most, String what) throws InvalidTiffException {
        if (value < 1 || value > most) {
            throw new InvalidTiffException(
                    value == 0
                            ? "it gives no " + what + " above 0"
                            : "it gives " + Long.toUnsignedString(value) + " as its " + what);
        }
        return (int) value;
    }

    /** Any number above the height stands for one strip. */
    private int rowsPerStrip(long stated) throws InvalidTiffException {
        return stated < 0 || stated > height ? height : positive(stated, height, "number of rows in a strip");
    }

    /** One value often stands for all. */
    private static int[] each(long[] stated, int count, int otherwise, String what) throws InvalidTiffException {
        int[] values = new int[count];
        for (int i = 0; i < count; i++) {
            values[i] =
                    stated.length == 0 ? otherwise : positive(stated[Math.min(i, stated.length - 1)], MOST_SHORT, what);
        }
        return values;
    }

    private static @Nullable Resolution resolution(TiffDirectory first) throws IOException {
        long unit = first.number(RESOLUTION_UNIT, 2);
        return unit == 2 || unit == 3
                ? Resolution.of(
                        first.decimal(X_RESOLUTION), first.decimal(Y_RESOLUTION), unit == 2 ? 1 : Resolution.CM_IN_INCH)
                : null;
    }

    private long piecesInPlane() {
        return ceiling(width, pieceWidth) * ceiling(height, pieceHeight);
    }

    private void requirePieces() throws InvalidTiffException {
        pieces.requireCount(piecesInPlane() * (planar ? samples : 1));
        for (int i = 0; compression == UNCOMPRESSED && i < pieces.count(); i++) {
            if (pieces.length(i) < decodedLength(i)) {
                throw new InvalidTiffException("it is not compressed, but " + pieces.name(i) + " has "
                        + pieces.length(i) + " bytes, and its pixels need " + decodedLength(i));
            }
        }
    }

    /** The bytes that the pixels of one strip or tile need. Tiles are padded, and the last strip is not. */
    public long decodedLength(int index) {
        int plane = (int) (index / piecesInPlane());
        long rows = rows(index);
        boolean subsampled = subsampling[0] * subsampling[1] != 1 && (!planar || plane > 0);
        double rowBits = (double) pieceWidth * (planar ? bits[plane] : pixelBits);
        if (subsampled) {
            rows = ceiling(rows, subsampling[1]);
            rowBits = ceiling(pieceWidth, subsampling[0])
                    * (planar ? 1 : (double) subsampling[0] * subsampling[1] + 2)
                    * bits[plane];
        }
        return (long) (Math.ceil(rowBits / Byte.SIZE) * rows);
    }

    public int rows(int index) {
        return pieces.tiled()
                ? pieceHeight
                : (int) Math.min(pieceHeight, height - (index % piecesInPlane()) * pieceHeight);
    }

    public int columns() {
        return pieceWidth;
    }

    private static long ceiling(long number, long divisor) {
        return (number + divisor - 1) / divisor;
    }

    public TiffPieces pieces() {
        return pieces;
    }

    /** The value of its Compression tag. */
    public long compression() {
        return compression;
    }

    /** Whether the first pixel of a byte is its lowest bit. */
    public boolean hasReversedBits() {
        return reversedBits;
    }

    long photometric() {
        return photometric;
    }

    int samples() {
        return samples;
    }

    List<Integer> distinctBits() {
        return IntStream.of(bits).distinct().boxed().toList();
    }

    TiffFacts facts() {
        return new TiffFacts(width, height, resolution);
    }
}
