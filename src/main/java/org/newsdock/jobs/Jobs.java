package org.newsdock.jobs;

import static java.util.Objects.requireNonNullElse;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.SchedulerClient;
import com.github.kagkarlsson.scheduler.SchedulerName;
import com.github.kagkarlsson.scheduler.logging.LogLevel;
import com.github.kagkarlsson.scheduler.task.FailureHandler;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.TaskInstance;
import com.github.kagkarlsson.scheduler.task.helper.RecurringTask;
import io.quarkus.logging.Log;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Instance;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import javax.sql.DataSource;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.newsdock.database.Transactions;

/**
 * db-scheduler on Newsdock's own database. A job is queued in the transaction that calls for it. A stalled job is started
 * again while its first run may still go on, so each must be safe beside a second run of itself. A job that cannot do its
 * work throws, and so comes to show as stuck.
 */
@ApplicationScoped
public class Jobs {
    /** Chunks have a table and threads of their own, so that a large batch never holds up a small one. */
    public enum Lane {
        GENERAL("scheduled_tasks", 8),
        CHUNKS("scheduled_chunks", Runtime.getRuntime().availableProcessors());

        private final String table;
        private final int threads;

        Lane(String table, int threads) {
            this.table = table;
            this.threads = threads;
        }

        public String table() {
            return table;
        }
    }

    /** A bean that has work for the scheduler. */
    public interface Source {
        List<Task<?>> tasks();

        default Lane lane() {
            return Lane.GENERAL;
        }
    }

    /** A job's work on one of many things. */
    public interface Each<T> {
        void handle(T item) throws IOException;
    }

    /** For a job that has no reason to pause otherwise. */
    public static final Backoff USUAL_BACKOFF = new Backoff(Duration.ofSeconds(2), Duration.ofMinutes(5));

    /** Held here, since a logger that nobody holds forgets its level. */
    private static final java.util.logging.Logger SCHEDULER_LOG =
            java.util.logging.Logger.getLogger(Scheduler.class.getPackageName());

    private final String node = UUID.randomUUID().toString();
    private final Jdbi jdbi;
    private final DataSource database;
    private final JobFailures failures;
    private final Clock clock;
    private final Map<Lane, SchedulerClient> clients = new ConcurrentHashMap<>();
    private final Map<Lane, Scheduler> running = new ConcurrentHashMap<>();
    private volatile boolean stopping;

    Jobs(Jdbi jdbi, DataSource database, JobFailures failures, Clock clock) {
        this.jdbi = jdbi;
        this.database = database;
        this.failures = failures;
        this.clock = clock;
    }

    void start(@Observes StartupEvent started, Instance<Source> sources) {
        for (Lane lane : Lane.values()) {
            List<Task<?>> once = new ArrayList<>();
            List<RecurringTask<?>> recurring = new ArrayList<>();
            sources.stream()
                    .filter(source -> source.lane() == lane)
                    .flatMap(source -> source.tasks().stream())
                    .forEach(task -> {
                        if (task instanceof RecurringTask<?> repeated) {
                            recurring.add(repeated);
                        } else {
                            once.add(task);
                        }
                    });
            // A job whose node has died is taken over after 20 to 30 seconds.
            running.put(
                    lane,
                    Scheduler.create(database, once)
                            .startTasks(recurring)
                            .tableName(lane.table)
                            .threads(lane.threads)
                            .enablePriority()
                            .schedulerName(new SchedulerName.Fixed(node))
                            // Each job is locked as it starts. Locking while fetching can take the whole queue, when
                            // PostgreSQL believes that the table is empty, and then nothing can go ahead or be shared.
                            .pollUsingFetchAndLockOnExecute(0.5, 3.0)
                            .pollingInterval(Duration.ofSeconds(1))
                            .heartbeatInterval(Duration.ofSeconds(4))
                            .missedHeartbeatsLimit(5)
                            .addExecutionInterceptor(failures.recorder(lane, this::isStopping))
                            .failureLogging(LogLevel.DEBUG, false)
                            .shutdownMaxWait(Duration.ofSeconds(1))
                            .build());
        }
        running.values().forEach(Scheduler::start);
    }

    /** What does not end within seconds is handed back, so that another node or the next start takes it at once. */
    void stop(@Observes ShutdownEvent event) {
        stopping = true;
        SCHEDULER_LOG.setLevel(java.util.logging.Level.OFF);
        running.values().parallelStream().forEach(Scheduler::stop);
        try {
            for (Lane lane : running.keySet()) {
                jdbi.useHandle(handle -> handle.createUpdate("update " + lane.table
                                + " set picked = false, picked_by = null, last_heartbeat = null, version = version + 1"
                                + " where picked_by = :node")
                        .bind("node", node)
                        .execute());
            }
        } catch (JdbiException e) {
            Log.debug("The jobs are taken over once their heartbeats are missed", e);
        }
    }

    /** Tries a failed job again for ever. */
    public FailureHandler<Void> retry(Backoff backoff) {
        return (failed, operations) -> operations.reschedule(
                failed, clock.instant().plus(backoff.after(failed.getExecution().consecutiveFailures + 1)));
    }

    /** One item that fails holds up none of the others. The job then fails, with the first cause. */
    public static <T> void forEach(Iterable<T> items, Each<T> work) {
        RuntimeException first = null;
        for (T item : items) {
            try {
                work.handle(item);
            } catch (IOException e) {
                first = requireNonNullElse(first, new UncheckedIOException(e));
            } catch (RuntimeException e) {
                first = requireNonNullElse(first, e);
            }
        }
        if (first != null) {
            throw first;
        }
    }

    /** The id of a job that is about a roundtrip is that roundtrip's, perhaps with more after a slash. */
    public static long roundtripOf(TaskInstance<?> job) {
        return Long.parseLong(job.getId().split("/", 2)[0]);
    }

    /** While the server stops, a job's failure says nothing of its work. */
    public boolean isStopping() {
        return stopping;
    }

    /** Queues a job unless it is queued already, and starts it when the transaction commits. */
    public <T> void queue(Lane lane, TaskInstance<T> job) {
        clients.computeIfAbsent(
                        lane,
                        key -> SchedulerClient.Builder.create(database)
                                .tableName(lane.table)
                                .enablePriority()
                                .build())
                .scheduleIfNotExists(job, clock.instant());
        Transactions.afterwards(() -> wake(lane));
    }

    private void wake(Lane lane) {
        Optional.ofNullable(running.get(lane)).ifPresent(Scheduler::triggerCheckForDueExecutions);
    }
}
