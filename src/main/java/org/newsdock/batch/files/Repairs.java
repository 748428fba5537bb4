package org.newsdock.batch.files;

import static java.util.Objects.requireNonNull;

import io.quarkus.logging.Log;
import jakarta.enterprise.context.ApplicationScoped;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jdbi.v3.core.Jdbi;
import org.newsdock.access.Actor;
import org.newsdock.batch.Roundtrips;
import org.newsdock.database.Transactions;
import org.newsdock.io.Pieces;
import org.newsdock.io.RefusedException;

/** Repairs stored files with bytes that have arrived again. */
@ApplicationScoped
public class Repairs {
    /** A repair since its latest check began may have removed the cause of its failure, which can lie in its base. */
    private static final String TO_CHECK_AGAIN = """
            select r.id from roundtrip r where r.state = 'failed'
                and not exists (select from damage where roundtrip_id = r.id)
                and (select max(e.id) from roundtrip o join event e on e.roundtrip_id = o.id where e.kind = 'repair'
                        and o.batch_id = r.batch_id and (o.id = r.id or r.base_id is not null and o.number < r.number))
                    > (select max(id) from event where roundtrip_id = r.id and kind = 'state' and state = 'validating')
            """;

    private static final String DAMAGE_IN_BATCH =
            "select from damage d join roundtrip r on r.id = d.roundtrip_id where r.batch_id = :batch";

    private final Jdbi jdbi;
    private final StoredCopies copies;
    private final DamageRegister register;
    private final Roundtrips roundtrips;

    Repairs(Jdbi jdbi, StoredCopies copies, DamageRegister register, Roundtrips roundtrips) {
        this.jdbi = jdbi;
        this.copies = copies;
        this.register = register;
        this.roundtrips = roundtrips;
    }

    /**
     * @param held by hash, another sound copy that the batch had already
     * @param whole false if a damaged copy could not be replaced
     */
    public record Result(Map<String, Path> held, boolean whole) {

        public void requireWhole() {
            if (!whole) {
                throw new RefusedException(
                        RefusedException.Reason.FAILED,
                        "A damaged stored file could not be replaced. The cause is in the server's log.");
            }
        }
    }

    /** Reads the batch's copies of what has arrived, given by hash, and replaces the damaged ones. */
    public Result offer(long batch, Map<String, Path> arrived, Actor by) {
        // What was hashed on its way in needs no second reading under another name.
        List<StoredCopy> others = copies.withHashes(batch, arrived.keySet()).stream()
                .filter(copy ->
                        !copy.isLinkTo(requireNonNull(arrived.get(copy.file().sha256()))) || !copy.looksUntouched())
                .toList();
        Map<String, Path> held = new HashMap<>();
        Set<String> suspects = new HashSet<>();
        for (StoredCopy.Examined each : StoredCopy.examine(others)) {
            if (each.isSuspect()) {
                suspects.add(each.sha256());
            } else {
                held.put(each.sha256(), each.copy().location());
            }
        }
        boolean whole = true;
        for (List<String> some : Pieces.of(suspects, DamageRegister.CONTENTS_AT_ONCE)) {
            whole &= repair(batch, some, arrived, by);
        }
        return new Result(held, whole);
    }

    public boolean hasDamage(long batch) {
        return jdbi.withHandle(handle -> handle.createQuery("select exists (" + DAMAGE_IN_BATCH + ")")
                .bind("batch", batch)
                .mapTo(boolean.class)
                .one());
    }

    /** Whether a copy of this content is known to be damaged. */
    public boolean isWanted(long batch, String sha256) {
        // This is asked for each file that is put, so the usual answer must not touch the table of files.
        return hasDamage(batch)
                && jdbi.withHandle(handle -> handle.createQuery(
                                "select exists (" + DAMAGE_IN_BATCH
                                        + " and (select sha256 from file where roundtrip_id = r.id and path = d.path) = :sha256)")
                        .bind("batch", batch)
                        .bind("sha256", sha256)
                        .mapTo(boolean.class)
                        .one());
    }

    private boolean repair(long batch, List<String> hashes, Map<String, Path> arrived, Actor by) {
        Map<String, Path> sound = new HashMap<>();
        for (String sha256 : hashes) {
            Path file = requireNonNull(arrived.get(sha256));
            if (FileDamage.of(file, sha256).isEmpty()) {
                sound.put(sha256, file);
            }
        }
        DamageRegister.Sources sources =
                new DamageRegister.Sources(sound, by.name(), "Repaired with what was sent again");
        DamageRegister.Outcome outcome = Transactions.call(() -> {
            DamageRegister.Outcome reconciled = register.reconcile(batch, hashes, sources);
            List<Long> repaired =
                    jdbi.withHandle(handle -> handle.createQuery(TO_CHECK_AGAIN + "and r.batch_id = :batch")
                            .bind("batch", batch)
                            .mapTo(Long.class)
                            .list());
            repaired.forEach(this::checkAgain);
            return reconciled;
        });
        outcome.failures().forEach(failure -> Log.error(failure));
        return outcome.damaged().isEmpty();
    }

    /** For repairs that no server made. */
    public void checkRepairedAgain() {
        List<Long> repaired = jdbi.withHandle(
                handle -> handle.createQuery(TO_CHECK_AGAIN).mapTo(Long.class).list());
        for (long id : repaired) {
            Transactions.run(() -> checkAgain(id));
        }
    }

    private void checkAgain(long id) {
        roundtrips.lock(Actor.NEWSDOCK, id);
        boolean stillDue = jdbi.withHandle(
                handle -> handle.createQuery("select exists (" + TO_CHECK_AGAIN + "and r.id = :roundtrip)")
                        .bind("roundtrip", id)
                        .mapTo(boolean.class)
                        .one());
        if (stillDue) {
            roundtrips.checkAgain(Actor.NEWSDOCK, id);
        }
    }
}
