package org.newsdock.intake;

import static java.util.Objects.requireNonNull;

import io.quarkus.logging.Log;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.newsdock.access.Actor;
import org.newsdock.access.Supplier;
import org.newsdock.batch.Roundtrip;
import org.newsdock.batch.Roundtrips;
import org.newsdock.batch.StoredFile;
import org.newsdock.batch.StoredFiles;
import org.newsdock.check.DeliveryPath;
import org.newsdock.check.Entry;
import org.newsdock.check.Hashed;
import org.newsdock.check.archive.Allowance;
import org.newsdock.database.Transactions;
import org.newsdock.store.Disk;
import org.newsdock.store.Store;
import org.newsdock.web.Problem;

/**
 * A roundtrip that arrives in single files. Until it is complete each content lies under its hash, and the register
 * alone says which path has it: so replacing a file is one commit, which no crash can leave half done.
 */
@ApplicationScoped
class FileByFile {
    static final String MARKER = "transfer_complete";

    private final Store store;
    private final Naming naming;
    private final Roundtrips roundtrips;
    private final ArrivingFiles arriving;
    private final StoredFiles files;
    private final HeldFiles held;

    FileByFile(
            Store store,
            Naming naming,
            Roundtrips roundtrips,
            ArrivingFiles arriving,
            StoredFiles files,
            HeldFiles held) {
        this.store = store;
        this.naming = naming;
        this.roundtrips = roundtrips;
        this.arriving = arriving;
        this.files = files;
        this.held = held;
    }

    record Offer(DeliveryPath path, String sha256) {}

    @Transactional
    Roundtrips.Registered open(Actor by, String name, @Nullable Boolean corrections) {
        long supplier = requireNonNull(by.supplierId());
        Roundtrips.Registered registered =
                roundtrips.register(by, supplier, name, naming.likelyProfile(Supplier.get(supplier), name));
        Roundtrip roundtrip = registered.roundtrip();
        roundtrip.requireReceiving();
        if (corrections != null) {
            roundtrip.corrections = corrections;
        }
        if (Boolean.TRUE.equals(corrections) && roundtrip.previous().isEmpty()) {
            throw Naming.nothingToCorrect();
        }
        return registered;
    }

    /** Returns false if the roundtrip had these bytes at this path already. */
    boolean put(Actor by, long id, DeliveryPath path, InputStream body, long length, DigestHeaders stated)
            throws IOException {
        Roundtrip before = Transactions.call(() -> Roundtrip.seenBy(by, id));
        if (before.completedAt != null) {
            StoredFile stored = files.find(before, path.nfc())
                    .filter(file -> length == 0 || file.size() == length)
                    .orElseThrow(before::alreadyComplete);
            return repeats(
                    before,
                    stored.path(),
                    Hashed.copy(body, OutputStream.nullOutputStream()).sha256());
        }
        Hashed hashed;
        Path part = store.part();
        try {
            Allowance allowance = new Allowance(requireNonNull(part.getParent()));
            allowance.expect(length);
            try (OutputStream out = allowance.create(part)) {
                hashed = Hashed.copy(stated.watch(body), out);
            }
            if (hashed.size() < length) {
                throw Problem.badRequest("The body ended after " + hashed.size() + " of " + length + " bytes.");
            }
            stated.verify(hashed);
            Disk.seal(part);
            Disk.move(part, Disk.makeFolders(store.arriving(id)).resolve(hashed.sha256()));
        } finally {
            Files.deleteIfExists(part);
        }
        return Transactions.call(() -> {
            Roundtrip roundtrip = roundtrips.lock(by, id);
            return roundtrip.completedAt != null
                    ? repeats(roundtrip, path.nfc(), hashed.sha256())
                    : arriving.put(roundtrip, StoredFile.of(path, hashed));
        });
    }

    private boolean repeats(Roundtrip complete, String path, String sha256) {
        if (files.find(complete, path)
                .filter(file -> file.sha256().equals(sha256))
                .isEmpty()) {
            throw complete.alreadyComplete();
        }
        return false;
    }

    @Transactional
    void putFolder(Actor by, long id, DeliveryPath path) {
        Roundtrip roundtrip = roundtrips.lock(by, id);
        if (!arriving.hasFolder(roundtrip, path.nfc())) {
            roundtrip.requireReceiving();
            arriving.putFolder(roundtrip, path.nfc());
        }
    }

    /** Takes what it can from the store, and returns the offers that must be sent. */
    List<Offer> reuse(Actor by, long id, List<Offer> offers) throws IOException {
        Roundtrip before = Transactions.call(() -> Roundtrip.seenBy(by, id));
        before.requireReceiving();
        Path folder = Disk.makeFolders(store.arriving(id));
        Set<String> hashes = offers.stream().map(Offer::sha256).collect(Collectors.toSet());
        Map<String, Hashed> here = new ConcurrentHashMap<>(arriving.contents(before, hashes));
        hashes.removeAll(here.keySet());
        for (Entry copy : held.find(before.batch.id, hashes).values().parallelStream()
                .filter(HeldFiles::isWhole)
                .toList()) {
            String sha256 = requireNonNull(copy.sha256());
            try {
                Disk.link(folder.resolve(sha256), copy.location());
            } catch (FileAlreadyExistsException e) {
                Log.debugf("%s has %s already", before, sha256);
            }
            here.put(sha256, new Hashed(copy.size(), requireNonNull(copy.md5()), sha256));
        }
        Disk.sync(folder);
        Transactions.run(() -> {
            Roundtrip roundtrip = roundtrips.lock(by, id);
            roundtrip.requireReceiving();
            arriving.putAll(
                    roundtrip,
                    offers.stream()
                            .filter(offer -> here.containsKey(offer.sha256()))
                            .map(offer -> StoredFile.of(offer.path(), requireNonNull(here.get(offer.sha256()))))
                            .toList());
        });
        return offers.stream()
                .filter(offer -> !here.containsKey(offer.sha256()))
                .toList();
    }

    @Transactional
    void remove(Actor by, long id, DeliveryPath path) {
        Roundtrip roundtrip = roundtrips.lock(by, id);
        roundtrip.requireReceiving();
        arriving.remove(roundtrip, path.nfc());
    }

    void abandon(Actor by, long id) throws IOException {
        Transactions.run(() -> roundtrips.abandon(by, id));
        Disk.delete(store.arriving(id));
    }
}
