package org.newsdock.intake.files;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.newsdock.access.Actor;
import org.newsdock.batch.Roundtrip;
import org.newsdock.batch.files.DamageDetection;
import org.newsdock.batch.files.FixityGuard;
import org.newsdock.batch.files.StoredFile;
import org.newsdock.batch.files.StoredFiles;
import org.newsdock.check.archive.Unpacked;
import org.newsdock.check.model.Delivery;
import org.newsdock.check.model.Entry;
import org.newsdock.check.profile.BatchName;
import org.newsdock.check.profile.Profile;
import org.newsdock.database.Transactions;
import org.newsdock.intake.DeliveryNaming;
import org.newsdock.intake.FolderSpellings;
import org.newsdock.intake.Reception;
import org.newsdock.intake.Submission;
import org.newsdock.io.Disk;
import org.newsdock.io.Hashed;
import org.newsdock.io.RefusedException;
import org.newsdock.store.Scratch;
import org.newsdock.store.Store;

/** Turns the files that arrived one by one into a roundtrip's folder. */
@ApplicationScoped
class Completion {
    private final Store store;
    private final DeliveryNaming naming;
    private final StoredFiles files;
    private final Reception reception;
    private final FixityGuard guard;
    private final DamageDetection damages;

    Completion(
            Store store,
            DeliveryNaming naming,
            StoredFiles files,
            Reception reception,
            FixityGuard guard,
            DamageDetection damages) {
        this.damages = damages;
        this.guard = guard;
        this.store = store;
        this.naming = naming;
        this.files = files;
        this.reception = reception;
    }

    Roundtrip complete(Actor by, long id) throws IOException {
        Roundtrip roundtrip = Transactions.call(() -> Roundtrip.seenBy(by, id));
        if (roundtrip.completedAt != null) {
            return roundtrip;
        }
        try {
            Roundtrip complete = assemble(by, roundtrip);
            Disk.delete(store.arriving(id));
            return complete;
        } catch (IOException | RefusedException e) {
            // Another request may have completed it meanwhile, and cleared the files away.
            Roundtrip now = Transactions.call(() -> Roundtrip.seenBy(by, id));
            if (now.completedAt == null) {
                throw e;
            }
            return now;
        }
    }

    private Roundtrip assemble(Actor by, Roundtrip roundtrip) throws IOException {
        Unpacked registered = Transactions.call(() -> files.all(roundtrip));
        if (registered.files().isEmpty()) {
            throw RefusedException.unusable("The delivery is empty: put its files before completing it.");
        }
        List<StoredFile> rows = files.rows(roundtrip);
        guard.quickCheck(roundtrip, rows);
        Delivery arrived = files.asItLies(roundtrip, rows, registered.emptyFolders());
        Profile profile = Transactions.call(() -> naming.profile(roundtrip.batch.supplier, arrived));
        if (!profile.batchName(roundtrip.name).equals(new BatchName(roundtrip.batch.name, roundtrip.number))) {
            throw RefusedException.conflict(
                    "The profile " + profile.name()
                            + " reads this name as another batch or roundtrip. Have the library set your profile, abandon this, and begin again.");
        }
        try (Scratch scratch = store.scratch()) {
            Path root = Files.createDirectory(scratch.folder().resolve("content"));
            List<Entry> entries = new ArrayList<>();
            FolderSpellings spellings = new FolderSpellings();
            for (Entry file : registered.files()) {
                Path place = root.resolve(spellings.of(
                        registered.root().relativize(file.location()).toString()));
                Files.createDirectories(requireNonNull(place.getParent()));
                Disk.link(place, store.arriving(roundtrip.id).resolve(requireNonNull(file.sha256())));
                entries.add(new Entry(file.path(), place, file.size(), file.md5(), file.sha256()));
            }
            for (String folder : registered.emptyFolders()) {
                Files.createDirectories(root.resolve(spellings.folder(folder)));
            }
            if (profile.requiresMarker()
                    && !Files.exists(root.resolve(FileByFile.MARKER))
                    && profile.payloadOf(arrived).file(FileByFile.MARKER).isEmpty()) {
                Path marker = Files.createFile(root.resolve(FileByFile.MARKER));
                Hashed empty = Hashed.of(marker);
                entries.add(new Entry(FileByFile.MARKER, marker, 0, empty.md5(), empty.sha256()));
            }
            Submission submission = new Submission(by, roundtrip.name, roundtrip.corrections, "Received file by file.");
            return reception.take(
                    submission,
                    new DeliveryNaming.NamedDelivery(roundtrip.name, new Unpacked(root, entries, registered.folders())),
                    locked -> {
                        damages.requireNone(locked);
                        if (!files.all(locked).fingerprint().equals(registered.fingerprint())) {
                            throw RefusedException.conflict(
                                    "Files were still arriving while it was being completed. Complete it again when they are all there.");
                        }
                    });
        }
    }
}
