package org.newsdock.check.format.tiff;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;

/** Reads the numbers of a TIFF at any offset, in its byte order, and never past its end. */
final class TiffBytes {
    private static final int WINDOW = 8192;

    private final SeekableByteChannel file;
    private final long size;
    private final ByteBuffer window = ByteBuffer.allocate(WINDOW).flip();
    private long windowStart;
    private boolean bigEndian;

    /** Directories that share their values could otherwise make the work grow with the square of the size. */
    private long bytesLeftToRead;

    TiffBytes(SeekableByteChannel file) throws IOException {
        this.file = file;
        size = file.size();
        bytesLeftToRead = 4 * size + WINDOW;
    }

    long size() {
        return size;
    }

    void setBigEndian(boolean value) {
        bigEndian = value;
    }

    /** A number above 2^63 comes as a negative one, and lies past any end. */
    boolean holds(long offset, long count, long each) {
        return offset >= 0 && count >= 0 && offset <= size && count <= (size - offset) / each;
    }

    void requireInside(long offset, long count, long each, String what) throws InvalidTiffException {
        if (!holds(offset, count, each)) {
            throw pastTheEnd(what, offset);
        }
    }

    InvalidTiffException pastTheEnd(String what, long offset) {
        return new InvalidTiffException(what + " at offset " + Long.toUnsignedString(offset)
                + " reaches past the end of the file, which has " + size + " bytes. It may be cut off");
    }

    long number(long offset, int length) throws IOException {
        requireInside(offset, 1, length, "a value");
        bytesLeftToRead -= length;
        if (bytesLeftToRead < 0) {
            throw new InvalidTiffException("its directories overlap");
        }
        if (offset < windowStart || offset + length > windowStart + window.limit()) {
            fill(offset, length);
        }
        long value = 0;
        for (int i = 0; i < length; i++) {
            value = value << Byte.SIZE
                    | (window.get((int) (offset - windowStart) + (bigEndian ? i : length - 1 - i)) & 0xff);
        }
        return value;
    }

    private void fill(long offset, int least) throws IOException {
        file.position(offset);
        window.clear();
        while (window.position() < least) {
            if (file.read(window) < 0) {
                throw new EOFException("The file has become shorter while it was read.");
            }
        }
        window.flip();
        windowStart = offset;
    }
}
