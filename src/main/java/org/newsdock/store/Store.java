package org.newsdock.store;

import static java.util.Objects.requireNonNull;

import io.quarkus.logging.Log;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.newsdock.check.DeliveryPath;

/**
 * The data folder's delivered bytes. Each roundtrip is a plain folder, {@code roundtrips/ID/NAME}, whose files are
 * read-only. Work in progress lies in {@code incoming}.
 */
@ApplicationScoped
public class Store {
    private final Path data;
    private final Incoming incoming;

    Store(@ConfigProperty(name = "newsdock.data") String data) throws IOException {
        this.data = Path.of(data).toAbsolutePath();
        incoming = new Incoming(Disk.makeFolders(this.data.resolve("incoming")));
    }

    @PreDestroy
    void stop() {
        try {
            incoming.close();
        } catch (IOException e) {
            Log.debug("The next start clears what is left in incoming", e);
        }
    }

    /** A folder directly in the data folder, made if it is not there. */
    public Path area(String name) {
        try {
            return Disk.makeFolders(data.resolve(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Scratch scratch() throws IOException {
        return incoming.scratch();
    }

    public void clearLeftovers() throws IOException {
        incoming.clearLeftovers();
    }

    /** The files of a roundtrip that is receiving, each named by its SHA-256. */
    public Path arriving(long roundtrip) {
        return data.resolve("arriving").resolve(Long.toString(roundtrip));
    }

    public Path folder(long roundtrip, String name) {
        return DeliveryPath.of(name).in(data.resolve("roundtrips").resolve(Long.toString(roundtrip)));
    }

    /** Puts a synced folder in place for a roundtrip that is not yet committed. */
    public void place(Path synced, long roundtrip, String name) throws IOException {
        Path folder = folder(roundtrip, name);
        Path parent = requireNonNull(folder.getParent());
        if (Files.exists(parent)) {
            // No row owns it: a crash came between the move and the commit, or the database is another one.
            Files.move(parent, area("orphans").resolve(roundtrip + "-" + UUID.randomUUID()));
        }
        Disk.makeFolders(parent);
        Disk.move(synced, folder);
    }
}
