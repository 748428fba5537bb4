package org.newsdock.validation;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.SchedulerClient;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.TaskInstance;
import com.github.kagkarlsson.scheduler.task.helper.RecurringTask;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Instance;
import jakarta.transaction.Status;
import jakarta.transaction.Synchronization;
import jakarta.transaction.TransactionSynchronizationRegistry;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/** db-scheduler on Newsdock's own database. A job is queued in the transaction that calls for it. */
@ApplicationScoped
public class Jobs {
    /** A bean that has work for the scheduler. */
    public interface Source {
        List<Task<?>> tasks();
    }

    private final DataSource database;
    private final TransactionSynchronizationRegistry transactions;
    private final SchedulerClient client;
    private volatile @Nullable Scheduler scheduler;

    Jobs(DataSource database, TransactionSynchronizationRegistry transactions) {
        this.database = database;
        this.transactions = transactions;
        client = SchedulerClient.Builder.create(database).enablePriority().build();
    }

    void start(@Observes StartupEvent started, Instance<Source> sources) {
        List<Task<?>> once = new ArrayList<>();
        List<RecurringTask<?>> recurring = new ArrayList<>();
        sources.stream().flatMap(source -> source.tasks().stream()).forEach(task -> {
            if (task instanceof RecurringTask<?> repeated) {
                recurring.add(repeated);
            } else {
                once.add(task);
            }
        });
        // A job whose node has died is taken over after 20 to 30 seconds.
        Scheduler made = Scheduler.create(database, once)
                .startTasks(recurring)
                .threads(Runtime.getRuntime().availableProcessors() + 6)
                .enablePriority()
                .pollingInterval(Duration.ofSeconds(1))
                .heartbeatInterval(Duration.ofSeconds(4))
                .missedHeartbeatsLimit(5)
                .shutdownMaxWait(Duration.ofSeconds(1))
                .build();
        made.start();
        scheduler = made;
    }

    void stop(@Observes ShutdownEvent stopping) {
        Scheduler running = scheduler;
        scheduler = null;
        if (running != null) {
            running.stop();
        }
    }

    /** While the server stops, a job's failure says nothing of its work. */
    public boolean isStopping() {
        return scheduler == null;
    }

    /** Queues a job unless it is queued already, and starts it when the transaction commits. */
    public <T> void queue(TaskInstance<T> job) {
        client.scheduleIfNotExists(job, Instant.now());
        if (transactions.getTransactionStatus() == Status.STATUS_NO_TRANSACTION) {
            wake();
            return;
        }
        transactions.registerInterposedSynchronization(new Synchronization() {
            @Override
            public void beforeCompletion() {}

            @Override
            public void afterCompletion(int status) {
                wake();
            }
        });
    }

    private void wake() {
        Scheduler running = scheduler;
        if (running != null) {
            running.triggerCheckForDueExecutions();
        }
    }
}
