package org.newsdock.oversight.notifications;

import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import com.github.kagkarlsson.scheduler.task.schedule.FixedDelay;
import io.quarkus.logging.Log;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jdbi.v3.core.Jdbi;
import org.newsdock.jobs.Backoff;
import org.newsdock.jobs.Jobs;
import org.newsdock.settings.ServerAddress;
import org.newsdock.settings.Settings;

/**
 * Sends what is due, at least once. The job only hands subscriptions to threads of each channel's own, one thread to a
 * subscription, so a receiver that hangs holds up no other job.
 */
@ApplicationScoped
public class NotificationSender implements Jobs.Source {
    private static final int THREADS_OF_A_CHANNEL = 3;
    private static final int MESSAGES_IN_A_TURN = 50;
    private static final Duration LONGEST_PAUSE = Duration.ofHours(1);

    /** Putting the next attempt off keeps other nodes away, and brings the message back if this one dies. */
    private static final String CLAIM = """
            update notification n set attempts = attempts + 1, next_attempt_at = now() + interval '2 minutes'
            from subscription s, supplier p
            where s.id = n.subscription_id and p.id = n.supplier_id and n.id = (
                select id from notification where subscription_id = :subscription and state = 'waiting' and next_attempt_at <= now()
                order by next_attempt_at, id limit 1 for update skip locked)
            returning n.id, n.message_id, s.address, s.secret, n.event, p.name as supplier, n.roundtrip_id, n.subject, n.detail, n.created_at, n.attempts
            """;

    private final Jdbi jdbi;
    private final Mails mails;
    private final Webhooks webhooks;
    private final Subscriptions subscriptions;
    private final ServerAddress address;
    private final Backoff backoff;
    private final ExecutorService mailThreads = Executors.newFixedThreadPool(THREADS_OF_A_CHANNEL);
    private final ExecutorService webhookThreads = Executors.newFixedThreadPool(THREADS_OF_A_CHANNEL);
    private final Set<Long> busy = ConcurrentHashMap.newKeySet();

    NotificationSender(
            Jdbi jdbi,
            Mails mails,
            Webhooks webhooks,
            Subscriptions subscriptions,
            ServerAddress address,
            Settings settings) {
        this.jdbi = jdbi;
        this.mails = mails;
        this.webhooks = webhooks;
        this.subscriptions = subscriptions;
        this.address = address;
        this.backoff = backoff(settings);
    }

    private record Due(long subscription, Channel channel) {}

    @Override
    public List<Task<?>> tasks() {
        return List.of(Tasks.recurring("notifications", FixedDelay.ofSeconds(1)).execute((job, context) -> dispatch()));
    }

    @PreDestroy
    void stop() {
        mailThreads.shutdownNow();
        webhookThreads.shutdownNow();
    }

    void dispatch() {
        for (Due due : due()) {
            if (busy.add(due.subscription())) {
                (due.channel() == Channel.MAIL ? mailThreads : webhookThreads).execute(() -> sendDue(due));
            }
        }
    }

    private List<Due> due() {
        return jdbi.withHandle(handle -> handle.createQuery("""
                        select id as subscription, channel from subscription s
                        where removed_at is null and (channel <> 'mail' or :hasMailServer) and exists (
                            select from notification
                            where subscription_id = s.id and state = 'waiting' and next_attempt_at <= now())""")
                .bind("hasMailServer", mails.hasServer())
                .mapTo(Due.class)
                .list());
    }

    private void sendDue(Due due) {
        try {
            for (int sent = 0; sent < MESSAGES_IN_A_TURN; sent++) {
                Optional<OutgoingMessage> next = jdbi.withHandle(handle -> handle.createQuery(CLAIM)
                        .bind("subscription", due.subscription())
                        .mapTo(OutgoingMessage.class)
                        .findOne());
                if (next.isEmpty() || !send(due, next.get())) {
                    return;
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (RuntimeException e) {
            Log.warnf(e, "The messages of subscription %d will be tried again", due.subscription());
        } finally {
            busy.remove(due.subscription());
        }
    }

    private boolean send(Due due, OutgoingMessage message) throws InterruptedException {
        String link = message.link(address.origin());
        try {
            Optional<String> failure =
                    due.channel() == Channel.MAIL ? mails.send(message, link) : webhooks.send(message, link);
            failure.ifPresentOrElse(cause -> retryLater(message, cause), () -> markAsSent(message));
            return failure.isEmpty();
        } catch (Webhooks.GoneException e) {
            subscriptions.endAsGone(due.subscription());
            return false;
        }
    }

    private void markAsSent(OutgoingMessage message) {
        jdbi.useHandle(handle -> handle.createUpdate(
                        "update notification set state = 'sent', sent_at = now(), next_attempt_at = null where id = :id")
                .bind("id", message.id())
                .execute());
    }

    /** An attempt that stalled must not cut short the claim of a later one. */
    private void retryLater(OutgoingMessage message, String cause) {
        jdbi.useHandle(handle -> handle.createUpdate("""
                        update notification
                        set last_fault = :cause, next_attempt_at = now() + :pauseMillis * interval '1 millisecond'
                        where id = :id and state = 'waiting' and attempts = :attempts""")
                .bind("cause", cause)
                .bind("pauseMillis", backoff.after(message.attempts()).toMillis())
                .bind("id", message.id())
                .bind("attempts", message.attempts())
                .execute());
    }

    static Backoff backoff(Settings settings) {
        return new Backoff(settings.notifyFirstPause(), LONGEST_PAUSE);
    }
}
