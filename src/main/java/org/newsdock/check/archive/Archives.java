package org.newsdock.check.archive;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.newsdock.io.Progress;
import org.newsdock.io.RefusedException;

/** Unpacks an archive of any known kind, told by its first bytes. Throws {@link RefusedException} for a faulty one. */
public final class Archives {
    private static final int HEADER = 512;
    private static final Pattern ENDING = Pattern.compile("(?i)(?<=.)\\.(zip|tar(\\.(gz|bz2|xz))?|tgz|tbz2?|txz)$");
    private static final int PADDING = 1 << 20;

    private Archives() {}

    /** A file's name, less the ending of an archive. */
    public static String stem(String filename) {
        return ENDING.matcher(filename).replaceFirst("");
    }

    /** As {@link #unpack(InputStream, Path)}, for a stream that is said to be compressed with gzip. */
    public static Unpacked unpackGzipped(InputStream body, Path scratch) throws IOException {
        InputStream in = new BufferedInputStream(body, HEADER);
        if (!Compression.isGzip(peek(in))) {
            throw new RefusedException(
                    RefusedException.Reason.UNREADABLE,
                    "Content-Encoding says gzip, but the body is not compressed with gzip.");
        }
        return unpack(in, scratch);
    }

    /** Unpacks a stream below {@code scratch}, an existing empty folder. */
    public static Unpacked unpack(InputStream body, Path scratch) throws IOException {
        ArchiveInput packed = new ArchiveInput(body);
        InputStream in = new BufferedInputStream(packed, Compression.BUFFER);
        byte[] start = peek(in);
        if (start.length == 0) {
            throw new RefusedException(RefusedException.Reason.UNREADABLE, "The archive is empty: it has no bytes.");
        }
        if (isZip(start)) {
            // Only the directory at a zip's end tells links from files, and whole archives from cut ones.
            Path spool = scratch.resolve("archive.zip");
            try (OutputStream out = new WriteQuota(scratch).create(spool)) {
                in.transferTo(out);
            }
            Unpacked unpacked = unpack(spool, scratch);
            Files.delete(spool);
            return unpacked;
        }
        in = Compression.undo(in, start);
        start = peek(in);
        if (!TarReader.matches(start)) {
            throw Compression.unknown(start);
        }
        WriteQuota allowance = new WriteQuota(scratch).packedAs(packed::count);
        UnpackFolder target = new UnpackFolder(scratch.resolve("content"), allowance);
        TarReader.read(in, target, allowance);
        requireOnlyPadding(in, allowance);
        return target.result();
    }

    /** Unpacks a file below {@code scratch}, and leaves the file as it is. */
    public static Unpacked unpack(Path archive, Path scratch) throws IOException {
        return unpack(archive, scratch, Progress.NONE);
    }

    public static Unpacked unpack(Path archive, Path scratch, Progress progress) throws IOException {
        long size = Files.size(archive);
        try (InputStream in = new BufferedInputStream(Files.newInputStream(archive))) {
            if (!isZip(peek(in))) {
                progress.start("Unpacking", size);
                return unpack(new ArchiveInput(in, progress), scratch);
            }
        }
        WriteQuota allowance = new WriteQuota(scratch).packedAs(() -> size);
        UnpackFolder target = new UnpackFolder(scratch.resolve("content"), allowance);
        ZipReader.read(archive, target, allowance, progress);
        return target.result();
    }

    /** A wiped header looks like a tar's end, and would hide the rest. Reading on also makes gzip verify its checksum. */
    private static void requireOnlyPadding(InputStream in, WriteQuota allowance) throws IOException {
        OutputStream counted = allowance.guard(OutputStream.nullOutputStream());
        byte[] rest = in.readNBytes(PADDING);
        while (rest.length > 0) {
            if (!Arrays.equals(rest, new byte[rest.length])) {
                throw ArchiveInput.damaged("there is more after the tar's end marker");
            }
            // Usual padding is no part of the delivery's size, but endless padding must meet a limit.
            rest = in.readNBytes(PADDING);
            counted.write(rest, 0, rest.length);
        }
    }

    private static boolean isZip(byte[] start) {
        return ZipArchiveInputStream.matches(start, start.length);
    }

    private static byte[] peek(InputStream in) throws IOException {
        in.mark(HEADER);
        byte[] start = in.readNBytes(HEADER);
        in.reset();
        return start;
    }
}
