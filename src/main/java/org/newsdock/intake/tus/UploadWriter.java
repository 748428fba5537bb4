package org.newsdock.intake.tus;

import static java.util.Objects.requireNonNull;

import io.quarkus.logging.Log;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.apache.commons.io.IOUtils;
import org.newsdock.check.archive.WriteQuota;
import org.newsdock.database.Transactions;
import org.newsdock.io.RefusedException;
import org.newsdock.store.Store;
import org.newsdock.web.DigestHeaders;

/** Writes the bodies of requests. Bytes are buffered, since each write costs a sync and a commit. */
@ApplicationScoped
class UploadWriter {
    private static final int BUFFER_BYTES = 4 << 20;

    private final Uploads uploads;
    private final UploadJobs jobs;
    private final Store store;
    private final Set<RequestWriter> writers = ConcurrentHashMap.newKeySet();
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();

    UploadWriter(Uploads uploads, UploadJobs jobs, Store store) {
        this.store = store;
        this.uploads = uploads;
        this.jobs = jobs;
    }

    @PreDestroy
    void stop() {
        timer.shutdown();
    }

    /** Takes the upload over from any earlier request, and keeps all that arrives, also if the connection breaks. */
    void append(Upload upload, long offset, InputStream body) {
        RequestWriter writer = new RequestWriter(upload, offset);
        if (!uploads.claim(upload.id(), writer.token, offset)) {
            throw wrongOffset(uploads.get(upload.id()));
        }
        writers.add(writer);
        // A dead connection is silent for a minute, and what came before must not wait for that.
        Future<?> saving = timer.scheduleWithFixedDelay(writer::trySave, 1, 1, TimeUnit.SECONDS);
        try {
            copy(body, upload.length() - offset, writer);
            writer.save();
        } catch (IOException e) {
            writer.save();
            throw RefusedException.invalid(
                    "The request broke off. Ask for the offset with HEAD, and go on from there.");
        } finally {
            saving.cancel(false);
            writers.remove(writer);
        }
    }

    /** Keeps all of the body or nothing, since its digest is known only at its end. */
    void appendVerified(Upload upload, long offset, InputStream body, DigestHeaders stated) throws IOException {
        Path part = store.part();
        try {
            try (OutputStream out = new WriteQuota(requireNonNull(part.getParent())).create(part)) {
                long room = upload.length() - offset;
                if (IOUtils.copyLarge(stated.watch(body), out, 0, room + 1) > room) {
                    throw tooLong();
                }
            }
            stated.verify();
            try (InputStream verified = Files.newInputStream(part)) {
                append(upload, offset, verified);
            }
        } finally {
            Files.deleteIfExists(part);
        }
    }

    /** Saves what this node has buffered for an upload, so that its offset is up to date. */
    void flush(UUID id) {
        writers.stream().filter(writer -> writer.upload.id().equals(id)).forEach(RequestWriter::trySave);
    }

    static RefusedException wrongOffset(Upload upload) {
        return RefusedException.conflict("The upload is at offset " + upload.received() + ".");
    }

    static RefusedException tooLong() {
        return new RefusedException(
                RefusedException.Reason.TOO_LARGE, "The body goes past the Upload-Length that was stated.");
    }

    private static void copy(InputStream body, long room, RequestWriter writer) throws IOException {
        byte[] piece = new byte[64 << 10];
        long left = room;
        for (int count = body.read(piece); count >= 0; count = body.read(piece)) {
            left -= count;
            if (left < 0 || (left == 0 && hasMore(body))) {
                throw tooLong();
            }
            writer.add(piece, count);
            if (left == 0) {
                return;
            }
        }
    }

    private static boolean hasMore(InputStream body) {
        try {
            return body.read() >= 0;
        } catch (IOException e) {
            // The client went after its last byte.
            return false;
        }
    }

    private final class RequestWriter {
        private final UUID token = UUID.randomUUID();
        private final Upload upload;
        private final ByteBuffer buffer;
        private long offset;

        RequestWriter(Upload upload, long offset) {
            this.upload = upload;
            this.offset = offset;
            buffer = ByteBuffer.allocate((int) Math.min(BUFFER_BYTES, upload.length() - offset));
        }

        synchronized void add(byte[] piece, int count) {
            if (count > buffer.remaining()) {
                save();
            }
            buffer.put(piece, 0, count);
        }

        synchronized void save() {
            if (buffer.position() > 0) {
                offset = Transactions.call(this::write);
                buffer.clear();
            }
        }

        private long write() throws IOException {
            long end = offset + buffer.position();
            uploads.append(upload.id(), token, offset, buffer.duplicate().flip());
            if (end == upload.length()) {
                jobs.queue(upload.id());
            }
            return end;
        }

        void trySave() {
            try {
                save();
            } catch (RuntimeException e) {
                Log.debug("The request itself meets this failure at its next write", e);
            }
        }
    }
}
