package org.newsdock.cli.send;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.newsdock.check.model.Entry;
import org.newsdock.io.Algorithm;
import org.newsdock.io.Digests;
import org.newsdock.io.Pieces;

/** Small files that travel as one tar, since a request costs more than their bytes. */
record Pack(List<Entry> files) {
    private static final long LARGEST_FILE = 1 << 20;
    private static final long MOST_BYTES = 8 << 20;
    private static final int MOST_FILES = 1000;

    /** Unpacking would respell the others' names. */
    static boolean suits(Entry file) {
        return file.size() <= LARGEST_FILE
                && !file.path().contains("\\")
                && LocalFile.spelling(file).equals(file.path());
    }

    static List<Pack> of(List<Entry> files) {
        return Pieces.of(files, MOST_FILES, Entry::size, MOST_BYTES).stream()
                .map(Pack::new)
                .toList();
    }

    Answer post(RetryingConnection server, String route) {
        byte[] tar = tar();
        String digest = LocalFile.reprDigest(Digests.of(tar, Algorithm.SHA256));
        AtomicLong moved = new AtomicLong();
        return server.call(
                () -> server.request(route + "/files")
                        .header("Content-Type", "application/x-tar")
                        .header("Repr-Digest", digest)
                        .POST(BodyPublishers.fromPublisher(
                                BodyPublishers.ofInputStream(() -> counted(tar, moved)), tar.length))
                        .build(),
                moved::get);
    }

    private static InputStream counted(byte[] bytes, AtomicLong moved) {
        return new ByteArrayInputStream(bytes) {
            @Override
            public synchronized int read(byte[] buffer, int offset, int length) {
                moved.incrementAndGet();
                return super.read(buffer, offset, length);
            }
        };
    }

    private byte[] tar() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(
                (int) files.stream().mapToLong(file -> file.size() + 2048).sum());
        try (TarArchiveOutputStream tar = new TarArchiveOutputStream(bytes, "UTF-8")) {
            tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_GNU);
            for (Entry file : files) {
                TarArchiveEntry entry = new TarArchiveEntry(file.path(), true);
                entry.setModTime(0);
                entry.setSize(file.size());
                tar.putArchiveEntry(entry);
                tar.write(LocalFile.bytes(file));
                tar.closeArchiveEntry();
            }
        } catch (IOException e) {
            throw new IllegalStateException(e);
        }
        return bytes.toByteArray();
    }
}
