package org.newsdock.check.archive;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.apache.commons.compress.archivers.tar.TarUtils;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;
import org.newsdock.io.RefusedException;

final class TarReader extends TarArchiveInputStream {
    /** More than any name with its attributes. The library would hold a header of any size in memory. */
    private static final int LONGEST_HEADER = 1 << 20;

    // The entry types of GNU tar that the library has no word for.
    private static final byte VOLUME_LABEL = 'V';
    private static final byte INCREMENTAL_FOLDER = 'D';

    private boolean ended;
    private int nesting;

    /** Names are read byte for byte, and decoded afterwards. */
    private TarReader(InputStream in) {
        super(in, StandardCharsets.ISO_8859_1.name());
    }

    static boolean matches(byte[] start) {
        try {
            return start.length == TarConstants.DEFAULT_RCDSIZE
                    && (Arrays.equals(start, new byte[start.length]) || TarUtils.verifyCheckSum(start));
        } catch (IllegalArgumentException e) {
            return false;
        }
    }

    static void read(InputStream in, UnpackFolder target, WriteQuota allowance) throws IOException {
        TarReader tar = new TarReader(in);
        for (TarArchiveEntry entry; (entry = ArchiveInput.reading(tar::getNextEntry)) != null; ) {
            String name = decoded(entry.getName());
            if (!entry.isCheckSumOK()) {
                throw ArchiveInput.damaged("the header of '" + name + "' has a wrong checksum");
            }
            tar.take(entry, name, target, allowance);
        }
        if (!tar.ended) {
            throw ArchiveInput.damaged("the tar's end marker is missing");
        }
    }

    private void take(TarArchiveEntry entry, String name, UnpackFolder target, WriteQuota allowance)
            throws IOException {
        if (entry.isSymbolicLink() || entry.isBlockDevice() || entry.isCharacterDevice() || entry.isFIFO()) {
            throw UnpackFolder.notAFile(name);
        }
        if (entry.getLinkFlag() == TarConstants.LF_MULTIVOLUME) {
            throw new RefusedException(
                    RefusedException.Reason.UNREADABLE,
                    "This is a later volume of a tar in several. Pack the delivery as one.");
        }
        if (entry.getLinkFlag() == VOLUME_LABEL) {
            return;
        }
        if (entry.isLink()) {
            target.sameAs(name, decoded(entry.getLinkName()));
        } else if (entry.isDirectory()) {
            target.folder(name);
            if (entry.getLinkFlag() == INCREMENTAL_FOLDER) {
                passOver(entry.getSize(), allowance);
            }
        } else {
            allowance.expect(entry.getRealSize());
            target.file(name, new ArchiveInput(this));
        }
    }

    /** Such a folder carries a list of its names, which the library would take for the next header. */
    private void passOver(long size, WriteQuota allowance) throws IOException {
        long padded = size + Math.floorMod(-size, getRecordSize());
        count(IOUtils.copyLarge(in, allowance.guard(OutputStream.nullOutputStream()), 0, padded));
    }

    /** A name from a PAX header is decoded already: it is no longer bytes that form UTF-8. */
    private static String decoded(String name) {
        return name.chars().allMatch(c -> c < 256)
                ? EntryNames.ofTar(name.getBytes(StandardCharsets.ISO_8859_1))
                : name;
    }

    @Override
    public TarArchiveEntry getNextEntry() throws IOException {
        try {
            if (++nesting > 8) {
                throw new IOException("an entry has too many headers");
            }
            return super.getNextEntry();
        } finally {
            nesting--;
        }
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        if (nesting > 0
                && getCurrentEntry() != null
                && isHeader(getCurrentEntry())
                && getCurrentEntry().getSize() > LONGEST_HEADER) {
            throw new IOException("an entry's header is longer than " + LONGEST_HEADER + " bytes");
        }
        return super.read(buffer, offset, length);
    }

    private static boolean isHeader(TarArchiveEntry entry) {
        return entry.isPaxHeader()
                || entry.isGlobalPaxHeader()
                || entry.isGNULongNameEntry()
                || entry.isGNULongLinkEntry();
    }

    /** The library takes the end of the stream for the end of the archive, which would hide a cut between entries. */
    @Override
    protected boolean isEOFRecord(byte @Nullable [] record) {
        boolean end = super.isEOFRecord(record);
        ended |= end && record != null;
        return end;
    }
}
