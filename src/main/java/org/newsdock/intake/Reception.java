package org.newsdock.intake;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.newsdock.access.Actor;
import org.newsdock.access.Supplier;
import org.newsdock.batch.Roundtrip;
import org.newsdock.batch.Roundtrips;
import org.newsdock.batch.StoredFile;
import org.newsdock.batch.StoredFiles;
import org.newsdock.check.archive.Allowance;
import org.newsdock.check.archive.Archives;
import org.newsdock.check.archive.Unpacked;
import org.newsdock.check.profile.Profile;
import org.newsdock.database.Transactions;
import org.newsdock.store.Disk;
import org.newsdock.store.Scratch;
import org.newsdock.store.Store;
import org.newsdock.web.Problem;

/** Takes in a whole delivery. When a method returns, the bytes are synced and the roundtrip is committed. */
@ApplicationScoped
public class Reception {
    private final Store store;
    private final Naming naming;
    private final Roundtrips roundtrips;
    private final StoredFiles files;

    Reception(Store store, Naming naming, Roundtrips roundtrips, StoredFiles files) {
        this.store = store;
        this.naming = naming;
        this.roundtrips = roundtrips;
        this.files = files;
    }

    /** {@code length} is the archive's stated size, or 0. */
    public Roundtrip archive(Actor by, InputStream body, long length, @Nullable String name) throws IOException {
        String given = name == null ? null : Naming.checked(name);
        try (Scratch scratch = store.scratch()) {
            new Allowance(scratch.folder()).expect(length);
            return take(by, naming.name(Archives.unpack(body, scratch.folder()), given), "Received as an archive.");
        }
    }

    private Roundtrip take(Actor by, Naming.NamedDelivery delivery, String how) throws IOException {
        long supplier = requireNonNull(by.supplierId());
        Unpacked content = delivery.content();
        Profile profile =
                Transactions.call(() -> naming.profile(Supplier.get(supplier), delivery.name(), content.topFolders()));
        String fingerprint = content.fingerprint();
        Disk.sealAll(content.root());
        return Transactions.call(() -> {
            Roundtrips.Registered registered = roundtrips.register(by, supplier, delivery.name(), profile);
            Roundtrip roundtrip = registered.roundtrip();
            if (!registered.created()) {
                if (fingerprint.equals(roundtrip.fingerprint)) {
                    return roundtrip;
                }
                throw Problem.conflict(roundtrip.name
                        + " is here already, with other content. Send corrections as a later roundtrip.");
            }
            roundtrip.fingerprint = fingerprint;
            files.add(
                    roundtrip,
                    content.files().stream()
                            .map(file -> StoredFile.of(file, content.root()))
                            .toList(),
                    content.emptyFolders());
            roundtrips.complete(roundtrip, by, how);
            store.place(content.root(), roundtrip.id, roundtrip.name);
            return roundtrip;
        });
    }
}
