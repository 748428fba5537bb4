package org.newsdock.preservation;

import static java.util.Objects.requireNonNull;

import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Named;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.newsdock.access.Actor;
import org.newsdock.access.AuditEvent;
import org.newsdock.batch.Roundtrip;
import org.newsdock.batch.Roundtrips;
import org.newsdock.batch.State;
import org.newsdock.batch.files.DamageTable;
import org.newsdock.batch.files.StoredFile;
import org.newsdock.batch.files.StoredFiles;
import org.newsdock.check.fixity.EarlierSums;
import org.newsdock.check.model.Delivery;
import org.newsdock.check.model.Entry;
import org.newsdock.database.Transactions;
import org.newsdock.io.Disk;
import org.newsdock.io.RefusedException;
import org.newsdock.jobs.JobFailures;
import org.newsdock.jobs.Jobs;
import org.newsdock.profiles.ServerProfiles;
import org.newsdock.store.Store;

/** A purge is recorded before anything is deleted, so files never vanish unexplained. Hard links elsewhere keep their bytes. */
@ApplicationScoped
@Named("purges")
public class Purges implements Jobs.Source {
    private final DamageTable damageTable;
    private final Jobs jobs;
    private final Roundtrips roundtrips;
    private final StoredFiles files;
    private final ServerProfiles profiles;
    private final JobFailures failures;
    private final Event<AuditEvent> audit;
    private final Task<Void> task;

    Purges(
            DamageTable damageTable,
            Jobs jobs,
            Roundtrips roundtrips,
            StoredFiles files,
            Store store,
            ServerProfiles profiles,
            Event<AuditEvent> audit,
            JobFailures failures) {
        this.failures = failures;
        this.damageTable = damageTable;
        this.jobs = jobs;
        this.roundtrips = roundtrips;
        this.files = files;
        this.profiles = profiles;
        this.audit = audit;
        task = Tasks.oneTime("purge")
                .onFailure(jobs.retry(Jobs.USUAL_BACKOFF))
                .execute((job, context) -> delete(store, Long.parseLong(job.getId())));
    }

    @Override
    public List<Task<?>> tasks() {
        return List.of(task);
    }

    public boolean isPossible(Roundtrip roundtrip) {
        return refusal(roundtrip).isEmpty();
    }

    void requirePurgeable(Roundtrip roundtrip) {
        refusal(roundtrip).ifPresent(cause -> {
            throw RefusedException.conflict(cause);
        });
    }

    private Optional<String> refusal(Roundtrip roundtrip) {
        if (roundtrip.purgedAt != null) {
            return Optional.of("Its files are purged already.");
        }
        if (roundtrip.state != State.REJECTED && roundtrip.state != State.SUPERSEDED) {
            return Optional.of("Only a rejected or superseded roundtrip can be purged. This one is "
                    + roundtrip.state.label() + ".");
        }
        // A validation that is stuck may be waiting for just the room that this would give.
        if (roundtrip.isBeingValidated()
                && !failures.roundtripsStuckIn(task -> true).contains(roundtrip.id)) {
            return Optional.of("Its validation is still under way. Purge it when that has ended.");
        }
        return Optional.empty();
    }

    Roundtrip purge(Actor by, long id) {
        return Transactions.callJoined(() -> {
            Roundtrip roundtrip = roundtrips.lock(by, id);
            requirePurgeable(roundtrip);
            keepManifests(roundtrip);
            roundtrips.markPurged(roundtrip);
            damageTable.deleteAll(id);
            audit.fire(new AuditEvent(
                    by.name(),
                    "purged",
                    roundtrip.fullName(),
                    roundtrip.files + " files, " + roundtrip.bytes + " bytes"));
            jobs.queue(Jobs.Lane.GENERAL, task.instance(Long.toString(id)));
            return roundtrip;
        });
    }

    private void keepManifests(Roundtrip roundtrip) throws IOException {
        Delivery delivery = files.asItLies(roundtrip);
        List<StoredFile> manifests = Stream.concat(
                        roundtrip.batch.roundtrips().stream().map(other -> other.profile),
                        Stream.of(roundtrip.nextProfile()))
                .flatMap(name -> profiles.current().named(name).stream())
                .flatMap(profile -> EarlierSums.sources(profile, delivery).stream())
                .map(Entry::path)
                .distinct()
                .flatMap(path -> files.find(roundtrip, path).stream())
                .toList();
        for (StoredFile manifest : manifests) {
            Path stored = manifest.in(files.root(roundtrip));
            Path kept = manifest.in(files.keptManifests(roundtrip));
            if (Files.exists(stored) && !Files.exists(kept)) {
                Path folder = Disk.makeFolders(requireNonNull(kept.getParent()));
                Disk.link(kept, stored);
                Disk.sync(folder);
            }
        }
    }

    static void delete(Store store, long id) {
        Roundtrip roundtrip = Transactions.call(() -> Roundtrip.get(id));
        try {
            if (roundtrip.purgedAt != null) {
                Disk.delete(store.home(id));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
