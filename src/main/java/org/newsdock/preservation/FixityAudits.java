package org.newsdock.preservation;

import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import com.github.kagkarlsson.scheduler.task.schedule.FixedDelay;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Named;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;
import org.newsdock.access.Actor;
import org.newsdock.batch.Roundtrip;
import org.newsdock.batch.Roundtrips;
import org.newsdock.batch.files.DamageDetection;
import org.newsdock.batch.files.DamageTable;
import org.newsdock.batch.files.FileDamage;
import org.newsdock.batch.files.StoredCopies;
import org.newsdock.batch.files.StoredFile;
import org.newsdock.batch.files.StoredFiles;
import org.newsdock.database.Transactions;
import org.newsdock.io.RefusedException;
import org.newsdock.jobs.JobFailures;
import org.newsdock.jobs.Jobs;
import org.newsdock.settings.Settings;

/** Reads stored files again, a piece at a time, so that a restart loses little and other jobs get their turn. */
@ApplicationScoped
@Named
public class FixityAudits implements Jobs.Source {
    private static final String TASK = "recheck";
    private static final int PIECE_FILES = 2000;
    private static final long PIECE_BYTES = 2L << 30;
    private static final int SCHEDULED_AT_ONCE = 2;

    private final Jdbi jdbi;
    private final Jobs jobs;
    private final Roundtrips roundtrips;
    private final StoredCopies copies;
    private final DamageDetection damages;
    private final Duration every;
    private final JobFailures failures;
    private final Task<Void> task;
    private final StoredFiles files;
    private final DamageTable damageTable;
    private final Clock clock;

    FixityAudits(
            Jdbi jdbi,
            Jobs jobs,
            Roundtrips roundtrips,
            StoredCopies copies,
            DamageDetection damages,
            Settings settings,
            JobFailures failures,
            StoredFiles files,
            DamageTable damageTable,
            Clock clock) {
        this.failures = failures;
        this.jdbi = jdbi;
        this.jobs = jobs;
        this.roundtrips = roundtrips;
        this.copies = copies;
        this.damages = damages;
        this.every = settings.fixityAuditEvery();
        this.files = files;
        this.damageTable = damageTable;
        this.clock = clock;
        task = Tasks.custom(TASK, Void.class)
                .onFailure(jobs.retry(Jobs.USUAL_BACKOFF))
                .execute((job, context) -> {
                    if (readPiece(Long.parseLong(job.getId()))) {
                        return (done, operations) -> operations.reschedule(done, clock.instant());
                    }
                    return new CompletionHandler.OnCompleteRemove<>();
                });
    }

    /** {@code verifiedAt} is when all of its files were last read. */
    public record AuditStatus(boolean verifying, @Nullable Instant verifiedAt, int damaged) {}

    @Override
    public List<Task<?>> tasks() {
        return List.of(
                task,
                Tasks.recurring("rechecks-due", FixedDelay.ofSeconds(15))
                        .execute((job, context) -> startDue(clock.instant())));
    }

    public AuditStatus of(Roundtrip roundtrip) {
        int damaged = damageTable.count(roundtrip.id);
        return jdbi.withHandle(handle -> handle.createQuery(
                                "select reached is not null as verifying, verified_at, :damaged::int as damaged"
                                        + " from recheck where roundtrip_id = :roundtrip")
                        .bind("damaged", damaged)
                        .bind("roundtrip", roundtrip.id)
                        .mapTo(AuditStatus.class)
                        .findFirst())
                .orElseGet(() -> new AuditStatus(false, null, damaged));
    }

    /** Begins anew if one is under way, since a file that it has passed may just have been restored. */
    AuditStatus request(Actor by, long id) {
        return Transactions.callJoined(() -> {
            Roundtrip roundtrip = roundtrips.lock(by, id);
            roundtrip.requireFiles();
            if (roundtrip.completedAt == null) {
                throw RefusedException.conflict("Its files can be verified once it is complete.");
            }
            begin(id);
            queue(id);
            return of(roundtrip);
        });
    }

    void startDue(Instant now) {
        // One that keeps failing gives up its place.
        Set<Long> reading = new HashSet<>(underWay());
        reading.removeAll(failures.roundtripsStuckIn(TASK::equals));
        int room = Math.max(0, SCHEDULED_AT_ONCE - reading.size());
        List<Long> due = jdbi.withHandle(handle -> handle.createQuery("""
                select r.id from roundtrip r left join recheck c on c.roundtrip_id = r.id
                where r.purged_at is null and c.reached is null and coalesce(c.verified_at, r.completed_at) < :before
                order by coalesce(c.verified_at, r.completed_at) limit :limit""")
                .bind("before", now.minus(every))
                .bind("limit", room)
                .mapTo(Long.class)
                .list());
        due.forEach(this::begin);
        underWay().forEach(this::queue);
    }

    private List<Long> underWay() {
        return jdbi.withHandle(
                handle -> handle.createQuery("select roundtrip_id from recheck where reached is not null")
                        .mapTo(Long.class)
                        .list());
    }

    private void begin(long id) {
        jdbi.useHandle(
                handle -> handle.createUpdate("insert into recheck (roundtrip_id, reached) values (:roundtrip, '')"
                                + " on conflict (roundtrip_id) do update set reached = ''")
                        .bind("roundtrip", id)
                        .execute());
    }

    private void queue(long id) {
        jobs.queue(Jobs.Lane.GENERAL, task.instance(Long.toString(id)));
    }

    private Optional<String> reached(long id) {
        return jdbi.withHandle(handle -> handle.createQuery(
                        "select reached from recheck where roundtrip_id = :roundtrip and reached is not null")
                .bind("roundtrip", id)
                .mapTo(String.class)
                .findFirst());
    }

    /** True if there is more to read. */
    boolean readPiece(long id) {
        Roundtrip roundtrip = Transactions.call(() -> Roundtrip.get(id));
        Optional<String> from = reached(id);
        if (from.isEmpty() || roundtrip.purgedAt != null) {
            jdbi.useHandle(handle -> handle.createUpdate("update recheck c set reached = null from roundtrip r"
                            + " where r.id = :roundtrip and c.roundtrip_id = r.id and r.purged_at is not null")
                    .bind("roundtrip", id)
                    .execute());
            return false;
        }
        List<StoredFile> next = files.rowsAfter(roundtrip, from.get(), PIECE_FILES);
        List<StoredFile> read = new ArrayList<>();
        long bytes = 0;
        for (int i = 0; i < next.size() && bytes < PIECE_BYTES; i++) {
            read.add(next.get(i));
            bytes += next.get(i).size();
        }
        // One at a time, so that it leaves the disk and the cores to other work.
        Set<String> suspects = copies.of(roundtrip, read).stream()
                .filter(copy -> copy.listed()
                        || FileDamage.of(copy.location(), copy.file().sha256()).isPresent())
                .map(copy -> copy.file().sha256())
                .collect(Collectors.toSet());
        damages.reconcile(roundtrip.batch.id, suspects);
        boolean last = read.size() == next.size() && next.size() < PIECE_FILES;
        return Transactions.call(() -> {
            Roundtrip locked = roundtrips.lock(Actor.NEWSDOCK, id);
            if (locked.purgedAt != null || !reached(id).equals(from)) {
                return true;
            }
            if (last) {
                jdbi.useHandle(handle -> handle.createUpdate(
                                "update recheck set reached = null, verified_at = now() where roundtrip_id = :roundtrip")
                        .bind("roundtrip", id)
                        .execute());
            } else {
                jdbi.useHandle(handle -> handle.createUpdate(
                                "update recheck set reached = :reached where roundtrip_id = :roundtrip")
                        .bind("reached", read.get(read.size() - 1).path())
                        .bind("roundtrip", id)
                        .execute());
            }
            return !last;
        });
    }
}
