package org.newsdock.cli.send;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.concurrent.atomic.AtomicLong;
import org.newsdock.io.Progress;

/** One file on its way, over as many tries as it takes. */
final class FileUpload implements AutoCloseable {
    private final LocalFile file;
    private final Progress progress;
    private final AtomicLong moved = new AtomicLong();
    private volatile InputStream current = InputStream.nullInputStream();

    FileUpload(LocalFile file, Progress progress) {
        this.file = file;
        this.progress = progress;
    }

    Answer put(RetryingConnection server, String path) {
        return server.call(
                () -> server.request(path)
                        .header("Content-Type", "application/octet-stream")
                        .header("Repr-Digest", LocalFile.reprDigest(file.sha256()))
                        .PUT(body())
                        .build(),
                moved::get);
    }

    private HttpRequest.BodyPublisher body() {
        close();
        progress.advance(-moved.getAndSet(0));
        long size = file.entry().size();
        InputStream in = new FilterInputStream(LocalFile.open(file.entry())) {
            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                moved.addAndGet(Math.max(count, 0));
                progress.advance(Math.max(count, 0));
                return count;
            }
        };
        current = in;
        return size == 0
                ? BodyPublishers.noBody()
                : BodyPublishers.fromPublisher(BodyPublishers.ofInputStream(() -> in), size);
    }

    @Override
    public void close() {
        try {
            current.close();
        } catch (IOException e) {
            throw LocalFile.unreadable(file.entry(), e);
        }
    }
}
