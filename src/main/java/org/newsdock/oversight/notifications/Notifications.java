package org.newsdock.oversight.notifications;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.List;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;
import org.newsdock.access.Actor;
import org.newsdock.database.Conditions;
import org.newsdock.io.Labelled;
import org.newsdock.web.Input;
import org.newsdock.web.Listing;
import org.newsdock.web.Paging;

/** What waits and what was sent, the newest first. */
@ApplicationScoped
public class Notifications {
    private final Jdbi jdbi;

    Notifications(Jdbi jdbi) {
        this.jdbi = jdbi;
    }

    public enum SendState implements Labelled {
        WAITING,
        SENT,
        CANCELLED
    }

    public record Notification(
            long id,
            long subscriptionId,
            Channel channel,
            String address,
            NotificationTopic event,
            String supplier,
            @Nullable Long roundtripId,
            String subject,
            SendState state,
            Instant createdAt,
            int attempts,
            @Nullable Instant nextAttemptAt,
            @Nullable String lastFault,
            @Nullable Instant sentAt) {}

    static @Nullable SendState parseState(@Nullable String state) {
        return Input.optionalChoice("state", SendState.class, state);
    }

    Listing<Notification> list(Actor actor, @Nullable String state, Paging paging) {
        return paging.of(seenBy(actor, parseState(state), paging.afterId(), paging.limit() + 1), Notification::id);
    }

    List<Notification> seenBy(Actor actor, @Nullable SendState state, @Nullable Long after, int most) {
        Conditions conditions = new Conditions()
                .when(!actor.isAdmin(), "s.channel = 'mail'")
                .ifGiven("n.state = :state", state)
                .ifGiven("n.id < :after", after);
        String query = """
                select n.id, n.subscription_id, s.channel, s.address, n.event, p.name as supplier, n.roundtrip_id,
                    n.subject, n.state, n.created_at, n.attempts, n.next_attempt_at, n.last_fault, n.sent_at
                from notification n join subscription s on s.id = n.subscription_id
                join supplier p on p.id = n.supplier_id""" + conditions.where() + "order by n.id desc limit :most";
        return jdbi.withHandle(handle -> handle.createQuery(query)
                .bindMap(conditions.arguments())
                .bind("most", most)
                .mapTo(Notification.class)
                .list());
    }
}
