package org.newsdock.intake;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.newsdock.batch.Roundtrip;
import org.newsdock.batch.Roundtrips;
import org.newsdock.batch.files.Repairs;
import org.newsdock.batch.files.StoredFile;
import org.newsdock.batch.files.StoredFiles;
import org.newsdock.check.archive.Archives;
import org.newsdock.check.archive.Unpacked;
import org.newsdock.check.archive.WriteQuota;
import org.newsdock.database.Transactions;
import org.newsdock.io.Disk;
import org.newsdock.io.RefusedException;
import org.newsdock.store.Scratch;
import org.newsdock.store.Store;

/** Takes in a whole delivery. When a method returns, the bytes are synced and the roundtrip is committed. */
@ApplicationScoped
public class Reception {
    private final Store store;
    private final DeliveryNaming naming;
    private final Roundtrips roundtrips;
    private final StoredFiles files;
    private final Assembly assembly;
    private final Placements placements;
    private final Repairs repairs;

    Reception(
            Store store,
            DeliveryNaming naming,
            Roundtrips roundtrips,
            StoredFiles files,
            Assembly assembly,
            Placements placements,
            Repairs repairs) {
        this.repairs = repairs;
        this.placements = placements;
        this.store = store;
        this.naming = naming;
        this.roundtrips = roundtrips;
        this.files = files;
        this.assembly = assembly;
    }

    /** Unpacks an archive below an empty folder. */
    public interface Unpacking {
        Unpacked into(Path scratch) throws IOException;
    }

    /** {@code length} is the room that the archive is known to need, or 0. */
    public Roundtrip archive(Submission submission, long length, Unpacking archive) throws IOException {
        String given = submission.name() == null ? null : DeliveryNaming.validName(submission.name());
        try (Scratch scratch = store.scratch()) {
            new WriteQuota(scratch.folder()).expect(length);
            return take(
                    submission, naming.name(archive.into(scratch.folder()), given), Reception::refuseWhileReceiving);
        }
    }

    public Roundtrip archive(Submission submission, InputStream body, long length) throws IOException {
        return archive(submission, length, scratch -> Archives.unpack(body, scratch));
    }

    /** Leaves the archive as it is. */
    public Roundtrip archive(Submission submission, Path archive) throws IOException {
        return archive(submission, 0, scratch -> Archives.unpack(archive, scratch));
    }

    /** Takes files that were copied below a {@link Store#scratch} folder, and moves them out of it. */
    public Roundtrip folder(Submission submission, Unpacked copy) throws IOException {
        return take(
                submission,
                new DeliveryNaming.NamedDelivery(DeliveryNaming.validName(requireNonNull(submission.name())), copy),
                Reception::refuseWhileReceiving);
    }

    private static void refuseWhileReceiving(Roundtrip roundtrip) {
        throw RefusedException.conflict(roundtrip.name
                + " is being received file by file. Complete it, or abandon it with DELETE /api/roundtrips/"
                + roundtrip.id + ".");
    }

    /** {@code receiving} is asked, under the batch's lock, whether a roundtrip that was begun earlier may be completed. */
    public Roundtrip take(Submission submission, DeliveryNaming.NamedDelivery delivery, Consumer<Roundtrip> receiving)
            throws IOException {
        Unpacked content = delivery.content();
        String fingerprint = content.fingerprint();
        DeliveryNaming.Destination destination = Transactions.call(() -> naming.destination(submission, delivery));
        Roundtrip known = destination.known();
        if (known != null && known.completedAt != null) {
            requireSame(known, fingerprint);
            repair(submission, known.batch.id, content).requireWhole();
            return Transactions.call(() -> Roundtrip.get(known.id));
        }
        Roundtrip base = destination.base();
        List<StoredFile> rows = new ArrayList<>(content.files().stream()
                .map(file -> StoredFile.of(file, content.root()))
                .toList());
        if (destination.batch() != null) {
            assembly.linkUnchanged(
                    repair(submission, destination.batch(), content).held(), content);
        }
        StringBuilder how = new StringBuilder(submission.how());
        if (base != null) {
            Assembly.Inheritance inherited = assembly.inherit(base, content);
            rows.addAll(inherited.files());
            how.append(inherited.describe(base));
        }
        Disk.sealAll(content.root());
        Roundtrip complete = Transactions.call(() -> {
            Roundtrips.Registered registered =
                    roundtrips.register(submission.by(), submission.supplier(), delivery.name(), destination.profile());
            Roundtrip roundtrip = registered.roundtrip();
            if (roundtrip.completedAt != null) {
                return requireSame(roundtrip, fingerprint);
            }
            if (!registered.created()) {
                receiving.accept(roundtrip);
            }
            if (base != null && roundtrip.previous().orElseThrow().id != base.id) {
                throw RefusedException.conflict(
                        "Another roundtrip of this batch was completed meanwhile. Send the corrections again.");
            }
            roundtrip.recordContent(destination.profile().name(), fingerprint, base);
            files.replaceAll(roundtrip, rows, content.emptyFolders());
            roundtrips.complete(roundtrip, submission.by(), how.toString());
            placements.place(content.root(), roundtrip.id, roundtrip.name);
            return roundtrip;
        });
        placements.cleanUp(complete.id);
        return complete;
    }

    private Repairs.Result repair(Submission submission, long batch, Unpacked content) {
        Map<String, Path> arrived = new HashMap<>();
        content.files().forEach(file -> arrived.put(requireNonNull(file.sha256()), file.location()));
        return repairs.offer(batch, arrived, submission.by());
    }

    private static Roundtrip requireSame(Roundtrip stored, String fingerprint) {
        if (!fingerprint.equals(stored.fingerprint)) {
            throw RefusedException.conflict(
                    stored.name + " is here already, with other content. Send corrections as a later roundtrip.");
        }
        return stored;
    }
}
