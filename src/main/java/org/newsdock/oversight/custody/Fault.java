package org.newsdock.oversight.custody;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.newsdock.batch.StoredFile;
import org.newsdock.check.Digests;
import org.newsdock.database.Labelled;

/** What is wrong with a stored file. */
public enum Fault implements Labelled {
    MISSING,
    CHANGED,
    UNREADABLE;

    /** Reads the whole file. Empty if it is as it arrived. */
    public static Optional<Fault> of(StoredFile file, Path root) {
        try {
            return Digests.sha256(file.in(root)).equals(file.sha256()) ? Optional.empty() : Optional.of(CHANGED);
        } catch (IOException e) {
            if (Thread.currentThread().isInterrupted()) {
                // The server is stopping, which says nothing of the file.
                throw new UncheckedIOException(e);
            }
            return Optional.of(Files.notExists(file.in(root)) ? MISSING : UNREADABLE);
        }
    }
}
