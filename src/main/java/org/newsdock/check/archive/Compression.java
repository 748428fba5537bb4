package org.newsdock.check.archive;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HexFormat;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;
import org.newsdock.io.RefusedException;
import org.tukaani.xz.XZInputStream;

/** What a tar can be compressed with, told by its first bytes. */
final class Compression {
    static final int BUFFER = 1 << 16;

    /** Four times what {@code xz -9} needs. A header could ask for gigabytes. */
    private static final int XZ_MEMORY_KB = 256 << 10;

    private static final Map<String, String> NOT_READ = Map.of(
            "28b52ffd", "Zstandard",
            "377abcaf271c", "7z",
            "526172211a07", "RAR",
            "04224d18", "LZ4",
            "4c5a4950", "lzip",
            "1f9d", "compress",
            "5d0000", "LZMA");

    private Compression() {}

    static boolean isGzip(byte[] start) {
        return GzipCompressorInputStream.matches(start, start.length);
    }

    /** The bytes as they are, if they are not compressed. */
    static InputStream undo(InputStream in, byte[] start) {
        ArchiveInput.Step<InputStream> plain;
        if (TarReader.matches(start)) {
            // A tar begins with a name, which may look like anything.
            return in;
        } else if (isGzip(start)) {
            plain = () -> new GZIPInputStream(new Endless(in), BUFFER);
        } else if (BZip2CompressorInputStream.matches(start, start.length)) {
            plain = () -> new Bzip2Streams(in);
        } else if (XZCompressorInputStream.matches(start, start.length)) {
            plain = () -> new XZInputStream(in, XZ_MEMORY_KB);
        } else {
            return in;
        }
        return new BufferedInputStream(new ArchiveInput(ArchiveInput.reading(plain)), BUFFER);
    }

    static RefusedException unknown(byte[] start) {
        String hex = HexFormat.of().formatHex(start);
        String kind = NOT_READ.entrySet().stream()
                .filter(known -> hex.startsWith(known.getKey()))
                .map(known -> " It is packed with " + known.getValue() + ", which Newsdock does not read.")
                .findFirst()
                .orElse("");
        return new RefusedException(
                RefusedException.Reason.UNKNOWN_FORMAT, "This is not a zip, tar or tar.gz archive." + kind);
    }

    /** The library's own way to read several streams refuses the zeros with which bsdtar pads the last. */
    private static final class Bzip2Streams extends FilterInputStream {
        private final InputStream packed;

        Bzip2Streams(InputStream packed) throws IOException {
            super(new BZip2CompressorInputStream(packed));
            this.packed = packed;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int count = in.read(buffer, offset, length);
            while (count < 0 && hasAnother()) {
                in = new BZip2CompressorInputStream(packed);
                count = in.read(buffer, offset, length);
            }
            return count;
        }

        private boolean hasAnother() throws IOException {
            packed.mark(1);
            int next = packed.read();
            packed.reset();
            return next > 0;
        }
    }

    /** The JDK's gzip reader looks for a further member only if bytes are ready, which on a socket is chance. */
    private static final class Endless extends FilterInputStream {
        Endless(InputStream in) {
            super(in);
        }

        @Override
        public int available() {
            return 1;
        }
    }
}
