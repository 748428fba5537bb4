package org.newsdock.validation;

import static java.util.Objects.requireNonNull;

import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.OneTimeTask;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jdbi.v3.core.Jdbi;
import org.newsdock.batch.Roundtrip;
import org.newsdock.batch.files.StoredFiles;
import org.newsdock.check.catalog.ContentChecks;
import org.newsdock.check.engine.InspectionRequest;
import org.newsdock.check.model.Entry;
import org.newsdock.check.profile.ConfiguredCheck;
import org.newsdock.check.profile.Profile;
import org.newsdock.jobs.Jobs;
import org.newsdock.profiles.ServerProfiles;

/** Pieces of a validation, of about a second each, that any core of any node can take. */
@ApplicationScoped
class Chunks implements Jobs.Source {
    private static final int CHUNK_MILLIS = 1000;
    private static final int BYTES_IN_A_MILLISECOND = 200_000;
    private static final int PRIORITIES = 15_000;

    record AllDone(ValidationRun run) {}

    /** Each path with its content check. Version 0.1.0 stored only the name of that. */
    record Stored(List<String> checks, List<String> paths) {}

    private final Jdbi jdbi;
    private final Jobs jobs;
    private final StoredFiles files;
    private final ServerProfiles profiles;
    private final InspectionCache cache;
    private final RunProgress progress;
    private final Event<AllDone> done;
    private final OneTimeTask<Void> task;

    Chunks(
            Jdbi jdbi,
            Jobs jobs,
            RetryingTasks retrying,
            StoredFiles files,
            ServerProfiles profiles,
            InspectionCache cache,
            RunProgress progress,
            Event<AllDone> done) {
        this.jdbi = jdbi;
        this.jobs = jobs;
        this.files = files;
        this.profiles = profiles;
        this.cache = cache;
        this.progress = progress;
        this.done = done;
        task = retrying.task("chunk", this::inspect);
    }

    @Override
    public List<Task<?>> tasks() {
        return List.of(task);
    }

    @Override
    public Jobs.Lane lane() {
        return Jobs.Lane.CHUNKS;
    }

    static List<List<InspectionRequest>> cut(List<InspectionRequest> requests) {
        List<List<InspectionRequest>> chunks = new ArrayList<>();
        long millis = CHUNK_MILLIS;
        Entry previous = null;
        for (InspectionRequest request : requests) {
            if (millis >= CHUNK_MILLIS && !request.file().equals(previous)) {
                chunks.add(new ArrayList<>());
                millis = 0;
            }
            chunks.get(chunks.size() - 1).add(request);
            previous = request.file();
            millis += ContentChecks.named(request.check().name()).millisPerFile()
                    + request.file().size() / BYTES_IN_A_MILLISECOND;
        }
        return chunks;
    }

    /** A batch's first chunks go before another's later ones. The batch is locked. */
    void queue(ValidationRun run, List<List<InspectionRequest>> chunks) {
        if (!progress.plan(run, chunks.size() + 1)) {
            return;
        }
        jdbi.useHandle(handle -> handle.createUpdate("delete from chunk where roundtrip_id = :roundtrip")
                .bind("roundtrip", run.roundtrip())
                .execute());
        for (int number = 0; number < chunks.size(); number++) {
            String id = run.jobId() + "/" + number;
            store(run, id, chunks.get(number));
            int priority = PRIORITIES - Math.min(number, PRIORITIES);
            jobs.queue(lane(), task.instanceBuilder(id).priority(priority).build());
        }
    }

    private void store(ValidationRun run, String id, List<InspectionRequest> chunk) {
        Map<ConfiguredCheck, String> encoded = new HashMap<>();
        jdbi.useHandle(handle -> handle.createUpdate(
                        "insert into chunk (id, roundtrip_id, run, checks, paths) values (:id, :roundtrip, :run, :checks, :paths)")
                .bind("id", id)
                .bind("roundtrip", run.roundtrip())
                .bind("run", run.jobId())
                .bind(
                        "checks",
                        chunk.stream()
                                .map(request -> encoded.computeIfAbsent(request.check(), ConfiguredCheck::encoded))
                                .toList())
                .bind(
                        "paths",
                        chunk.stream().map(request -> request.file().path()).toList())
                .execute());
    }

    private void inspect(ValidationRun run, Roundtrip roundtrip, String id) throws IOException {
        Optional<Stored> chunk =
                jdbi.withHandle(handle -> handle.createQuery("select checks, paths from chunk where id = :id")
                        .bind("id", id)
                        .mapTo(Stored.class)
                        .findOne());
        if (chunk.isPresent()) {
            cache.inspect(run, requests(roundtrip, chunk.get()));
            if (delete(id)) {
                progress.advance(run.roundtrip());
            }
        }
        // The delete is committed, so of two last chunks at least one sees that none is left.
        if (!anyLeft(run)) {
            done.fire(new AllDone(run));
        }
    }

    private List<InspectionRequest> requests(Roundtrip roundtrip, Stored chunk) {
        Profile profile = profiles.named(roundtrip.profile);
        Map<String, Entry> entries = files.entries(roundtrip, chunk.paths());
        Map<String, ConfiguredCheck> checks = new HashMap<>();
        return IntStream.range(0, chunk.paths().size())
                .mapToObj(i -> new InspectionRequest(
                        checks.computeIfAbsent(
                                chunk.checks().get(i),
                                check -> ConfiguredCheck.decode(check).orElseGet(() -> profile.contentCheck(check))),
                        requireNonNull(entries.get(chunk.paths().get(i)))))
                .toList();
    }

    /** False if another run of the same job has deleted it. */
    private boolean delete(String id) {
        return jdbi.withHandle(handle -> handle.createUpdate("delete from chunk where id = :id")
                        .bind("id", id)
                        .execute()
                > 0);
    }

    private boolean anyLeft(ValidationRun run) {
        return jdbi.withHandle(handle -> handle.createQuery(
                        "select exists (select from chunk where roundtrip_id = :roundtrip and run = :run)")
                .bind("roundtrip", run.roundtrip())
                .bind("run", run.jobId())
                .mapTo(boolean.class)
                .one());
    }
}
