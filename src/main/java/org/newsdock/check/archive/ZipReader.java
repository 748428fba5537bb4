package org.newsdock.check.archive;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.UnixStat;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.newsdock.io.Progress;
import org.newsdock.io.RefusedException;

final class ZipReader {
    private static final int FILE_TYPE = 0170000;
    private static final int DOS_LABEL = 0x08;
    private static final int DOS_FOLDER = 0x10;

    private ZipReader() {}

    static void read(Path archive, UnpackFolder target, WriteQuota allowance, Progress progress) throws IOException {
        try (ZipFile zip = open(archive)) {
            List<ZipArchiveEntry> entries = Collections.list(zip.getEntriesInPhysicalOrder());
            allowance.checkFiles(
                    entries.stream().filter(entry -> !entry.isDirectory()).count());
            long bytes = entries.stream()
                    .mapToLong(entry -> Math.max(0, entry.getSize()))
                    .sum();
            allowance.expect(bytes);
            allowance.checkRatio(bytes);
            progress.start("Unpacking", bytes);
            for (ZipArchiveEntry entry : entries) {
                read(zip, entry, target, progress);
            }
        }
    }

    private static ZipFile open(Path archive) {
        try {
            return ZipFile.builder().setPath(archive).get();
        } catch (IOException | RuntimeException e) {
            throw ArchiveInput.damaged(
                    "the directory at the end of the zip is missing or cannot be read, or it is one part of a split zip");
        }
    }

    private static void read(ZipFile zip, ZipArchiveEntry entry, UnpackFolder target, Progress progress)
            throws IOException {
        String name = entry.getNameSource() == ZipArchiveEntry.NameSource.UNICODE_EXTRA_FIELD
                ? entry.getName()
                : EntryNames.ofZip(entry.getRawName());
        int type = entry.getUnixMode() & FILE_TYPE;
        if (type != 0 && type != UnixStat.FILE_FLAG && type != UnixStat.DIR_FLAG) {
            throw UnpackFolder.notAFile(name);
        }
        boolean empty = entry.getSize() == 0;
        if (name.endsWith("/")
                || name.endsWith("\\")
                || (empty && (type == UnixStat.DIR_FLAG || hasAttribute(entry, DOS_FOLDER)))) {
            target.folder(name);
            return;
        }
        if (empty && hasAttribute(entry, DOS_LABEL)) {
            return;
        }
        if (entry.getGeneralPurposeBit().usesEncryption()) {
            throw new RefusedException(
                    RefusedException.Reason.UNREADABLE,
                    "The entry '" + name + "' is encrypted. Pack it without a password.");
        }
        try (CheckedInputStream in =
                new CheckedInputStream(new ArchiveInput(content(zip, entry, name), progress), new CRC32())) {
            if (target.file(name, in).size() != entry.getSize()
                    || in.getChecksum().getValue() != entry.getCrc()) {
                throw ArchiveInput.damaged(
                        "the entry '" + name + "' does not have the size and CRC that the zip states");
            }
        }
    }

    /** Where a mode says that it is a file, the low bits need not be those of DOS. */
    private static boolean hasAttribute(ZipArchiveEntry entry, int attribute) {
        return (entry.getUnixMode() & FILE_TYPE) == 0 && (entry.getExternalAttributes() & attribute) != 0;
    }

    private static InputStream content(ZipFile zip, ZipArchiveEntry entry, String name) {
        Set<ZipMethod> known =
                Set.of(ZipMethod.STORED, ZipMethod.DEFLATED, ZipMethod.ENHANCED_DEFLATED, ZipMethod.BZIP2);
        if (known.stream().noneMatch(method -> method.getCode() == entry.getMethod())) {
            throw new RefusedException(
                    RefusedException.Reason.UNKNOWN_FORMAT,
                    "The entry '" + name + "' uses compression method " + entry.getMethod()
                            + ". Use deflate, or none.");
        }
        return ArchiveInput.reading(() -> zip.getInputStream(entry));
    }
}
