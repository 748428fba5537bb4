package org.newsdock.intake.files;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.newsdock.access.Actor;
import org.newsdock.access.Supplier;
import org.newsdock.batch.Roundtrip;
import org.newsdock.batch.Roundtrips;
import org.newsdock.batch.files.ArrivingFiles;
import org.newsdock.batch.files.Repairs;
import org.newsdock.batch.files.StoredFile;
import org.newsdock.batch.files.StoredFiles;
import org.newsdock.check.archive.Unpacked;
import org.newsdock.check.archive.WriteQuota;
import org.newsdock.database.Transactions;
import org.newsdock.intake.DeliveryNaming;
import org.newsdock.intake.Reception;
import org.newsdock.io.DeliveryPath;
import org.newsdock.io.Disk;
import org.newsdock.io.Hashed;
import org.newsdock.io.RefusedException;
import org.newsdock.store.Scratch;
import org.newsdock.store.Store;
import org.newsdock.web.DigestHeaders;

/**
 * A roundtrip that arrives in single files. Until it is complete each content lies under its hash, and the register
 * alone says which path has it: so replacing a file is one commit, which no crash can leave half done.
 */
@ApplicationScoped
class FileByFile {
    static final String MARKER = "transfer_complete";

    private final Store store;
    private final DeliveryNaming naming;
    private final Roundtrips roundtrips;
    private final ArrivingFiles arriving;
    private final StoredFiles files;
    private final Repairs repairs;

    FileByFile(
            Store store,
            DeliveryNaming naming,
            Roundtrips roundtrips,
            ArrivingFiles arriving,
            StoredFiles files,
            Repairs repairs) {
        this.repairs = repairs;
        this.store = store;
        this.naming = naming;
        this.roundtrips = roundtrips;
        this.arriving = arriving;
        this.files = files;
    }

    Roundtrips.Registered open(Actor by, String name, @Nullable Boolean corrections) {
        return Transactions.callJoined(() -> {
            long supplier = requireNonNull(by.supplierId());
            Roundtrips.Registered registered =
                    roundtrips.register(by, supplier, name, naming.likelyProfile(Supplier.get(supplier), name));
            Roundtrip roundtrip = registered.roundtrip();
            roundtrip.requireReceiving();
            if (corrections != null) {
                roundtrip.declareCorrections(corrections);
            }
            if (Boolean.TRUE.equals(corrections)) {
                roundtrip
                        .previous()
                        .orElseThrow(DeliveryNaming::nothingToCorrect)
                        .requireCorrectable();
            }
            return registered;
        });
    }

    /** Returns false if the roundtrip had these bytes at this path already. They repair any damaged copy. */
    boolean put(Actor by, long id, DeliveryPath path, InputStream body, long length, DigestHeaders stated)
            throws IOException {
        Roundtrip before = Transactions.call(() -> Roundtrip.seenBy(by, id));
        boolean complete = before.completedAt != null;
        if (complete
                && files.find(before, path.nfc())
                        .filter(file -> length == 0 || file.size() == length)
                        .isEmpty()) {
            throw before.alreadyComplete();
        }
        Hashed hashed;
        Path part = store.part();
        try {
            hashed = receive(body, length, stated, part);
            Map<String, Path> arrived = Map.of(hashed.sha256(), part);
            if (complete) {
                requireRepeat(before, path.nfc(), hashed.sha256());
                repairs.offer(before.batch.id, arrived, by).requireWhole();
                return false;
            }
            if (repairs.isWanted(before.batch.id, hashed.sha256())) {
                repairs.offer(before.batch.id, arrived, by);
            }
            Path place = Disk.makeFolders(store.arriving(id)).resolve(hashed.sha256());
            Disk.seal(part);
            Disk.move(part, place);
        } finally {
            Files.deleteIfExists(part);
        }
        return Transactions.call(() -> {
            Roundtrip roundtrip = roundtrips.lock(by, id);
            if (roundtrip.completedAt == null) {
                return arriving.put(roundtrip, StoredFile.of(path, hashed));
            }
            requireRepeat(roundtrip, path.nfc(), hashed.sha256());
            return false;
        });
    }

    /** As {@link #put} for each file of an archive, with one commit. Either all of them are taken, or none. */
    void putAll(Actor by, long id, Reception.Unpacking archive) throws IOException {
        Roundtrip before = Transactions.call(() -> Roundtrip.seenBy(by, id));
        before.requireReceiving();
        try (Scratch scratch = store.scratch()) {
            Unpacked pack = archive.into(scratch.folder());
            if (pack.files().isEmpty()) {
                throw RefusedException.unusable("The archive is empty: it holds no files.");
            }
            Map<String, Path> arrived = new HashMap<>();
            pack.files().forEach(file -> arrived.put(requireNonNull(file.sha256()), file.location()));
            if (repairs.hasDamage(before.batch.id)) {
                repairs.offer(before.batch.id, arrived, by);
            }
            Disk.sealAll(List.copyOf(arrived.values()));
            Path folder = Disk.makeFolders(store.arriving(id));
            for (Map.Entry<String, Path> content : arrived.entrySet()) {
                Files.move(content.getValue(), folder.resolve(content.getKey()), StandardCopyOption.ATOMIC_MOVE);
            }
            Disk.sync(folder);
            Transactions.run(() -> {
                Roundtrip roundtrip = roundtrips.lock(by, id);
                roundtrip.requireReceiving();
                arriving.putAll(
                        roundtrip,
                        pack.files().stream()
                                .map(file -> StoredFile.of(file, pack.root()))
                                .toList());
                for (String empty : pack.emptyFolders()) {
                    if (!arriving.hasFolder(roundtrip, empty)) {
                        arriving.putFolder(roundtrip, empty);
                    }
                }
            });
        }
    }

    private static Hashed receive(InputStream body, long length, DigestHeaders stated, Path part) throws IOException {
        WriteQuota quota = new WriteQuota(requireNonNull(part.getParent()));
        quota.expect(length);
        Hashed hashed;
        try (OutputStream out = quota.create(part)) {
            hashed = Hashed.copy(stated.watchBesideTheStore(body), out);
        }
        if (hashed.size() < length) {
            throw RefusedException.invalid("The body ended after " + hashed.size() + " of " + length + " bytes.");
        }
        stated.verify(hashed);
        return hashed;
    }

    private void requireRepeat(Roundtrip complete, String path, String sha256) {
        if (files.find(complete, path)
                .filter(file -> file.sha256().equals(sha256))
                .isEmpty()) {
            throw complete.alreadyComplete();
        }
    }

    void putFolder(Actor by, long id, DeliveryPath path) {
        Transactions.runJoined(() -> {
            Roundtrip roundtrip = roundtrips.lock(by, id);
            if (!arriving.hasFolder(roundtrip, path.nfc())) {
                roundtrip.requireReceiving();
                arriving.putFolder(roundtrip, path.nfc());
            }
        });
    }

    void remove(Actor by, long id, DeliveryPath path) {
        Transactions.runJoined(() -> {
            Roundtrip roundtrip = roundtrips.lock(by, id);
            roundtrip.requireReceiving();
            arriving.remove(roundtrip, path.nfc());
        });
    }

    void abandon(Actor by, long id) throws IOException {
        Transactions.run(() -> roundtrips.abandon(by, id));
        Disk.delete(store.arriving(id));
    }
}
