package org.newsdock.check.format.tiff;

import java.io.IOException;

/** The strips or the tiles of one directory: where their coded bytes lie. */
public final class TiffPieces {
    private static final int STRIP_OFFSETS = 273;
    private static final int STRIP_BYTE_COUNTS = 279;
    private static final int TILE_OFFSETS = 324;
    private static final int TILE_BYTE_COUNTS = 325;

    private final boolean tiled;
    private final long[] offsets;
    private final long[] lengths;

    private TiffPieces(TiffDirectory directory) throws IOException {
        tiled = directory.has(TiffFile.TILE_WIDTH) || directory.has(TILE_OFFSETS);
        // Some old programs give a tile's place under the tags for strips.
        offsets = directory.numbers(directory.has(TILE_OFFSETS) ? TILE_OFFSETS : STRIP_OFFSETS);
        lengths = directory.numbers(directory.has(TILE_BYTE_COUNTS) ? TILE_BYTE_COUNTS : STRIP_BYTE_COUNTS);
    }

    /** @throws InvalidTiffException if one reaches past the end of the file */
    static TiffPieces read(TiffDirectory directory, TiffBytes bytes) throws IOException {
        TiffPieces pieces = new TiffPieces(directory);
        for (int i = 0; i < Math.min(pieces.offsets.length, pieces.lengths.length); i++) {
            if (!bytes.holds(pieces.offset(i), pieces.length(i), 1)) {
                throw bytes.pastTheEnd(pieces.name(i), pieces.offset(i));
            }
        }
        return pieces;
    }

    boolean tiled() {
        return tiled;
    }

    void requireCount(long needed) throws InvalidTiffException {
        if (offsets.length != needed || lengths.length != needed) {
            throw new InvalidTiffException("its size calls for " + needed + (tiled ? " tile" : " strip")
                    + (needed == 1 ? "" : "s") + ", but it has " + offsets.length + " offsets and " + lengths.length
                    + " byte counts");
        }
    }

    public int count() {
        return offsets.length;
    }

    public long offset(int index) {
        return offsets[index];
    }

    public long length(int index) {
        return lengths[index];
    }

    /** Such as "strip 3 of 9". */
    public String name(int index) {
        return (tiled ? "tile " : "strip ") + (index + 1) + " of " + offsets.length;
    }
}
