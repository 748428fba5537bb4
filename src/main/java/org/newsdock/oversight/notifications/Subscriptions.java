package org.newsdock.oversight.notifications;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;
import org.newsdock.access.Actor;
import org.newsdock.access.AuditEvent;
import org.newsdock.access.Supplier;
import org.newsdock.database.Transactions;
import org.newsdock.io.RefusedException;
import org.newsdock.web.Input;

/** Who is told of what. A webhook's address can be a key in itself, so only administrators see webhooks. */
@ApplicationScoped
public class Subscriptions {
    private static final String GONE = "The receiver answered 410 Gone, so the subscription was removed.";
    private static final String SELECT = """
            select s.id, s.channel, s.address, s.events, p.name as supplier, s.created_by, s.created_at, null as secret
            from subscription s left join supplier p on p.id = s.supplier_id
            where s.removed_at is null and (s.channel = 'mail' or :admin)""";

    private final Jdbi jdbi;
    private final Event<AuditEvent> audit;

    Subscriptions(Jdbi jdbi, Event<AuditEvent> audit) {
        this.jdbi = jdbi;
        this.audit = audit;
    }

    /** Without a {@code supplier}, by name, it is for all. */
    public record NewSubscription(
            @Nullable String channel,
            @Nullable String address,
            @Nullable List<String> events,
            @Nullable String supplier) {}

    /** {@code secret} is present only when a webhook has just been added. */
    public record Subscription(
            long id,
            Channel channel,
            String address,
            List<NotificationTopic> events,
            @Nullable String supplier,
            String createdBy,
            Instant createdAt,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            String secret) {}

    public List<Subscription> seenBy(Actor actor, long after) {
        return jdbi.withHandle(handle -> handle.createQuery(SELECT + " and s.id > :after order by s.id")
                .bind("admin", actor.isAdmin())
                .bind("after", after)
                .mapTo(Subscription.class)
                .list());
    }

    public Subscription add(Actor by, NewSubscription wanted) {
        return Transactions.callJoined(() -> {
            Channel channel = Input.choice("channel", Channel.class, wanted.channel());
            if (channel == Channel.WEBHOOK && !by.isAdmin()) {
                throw RefusedException.notAllowed("Only an administrator may add a webhook.");
            }
            String address = Addresses.validate(channel, wanted.address());
            List<String> named = wanted.events();
            if (named == null || named.isEmpty()) {
                throw RefusedException.invalid("'events' must name at least one event.");
            }
            List<NotificationTopic> events = named.stream()
                    .map(event -> Input.choice("events", NotificationTopic.class, event))
                    .distinct()
                    .sorted()
                    .toList();
            String name = Input.optional("supplier", wanted.supplier());
            Long supplier = name == null
                    ? null
                    : Supplier.named(name)
                            .orElseThrow(() -> RefusedException.invalid("There is no supplier named '" + name + "'."))
                            .id;
            String secret = channel == Channel.WEBHOOK ? Webhooks.newSecret() : null;
            long id = jdbi.withHandle(handle -> handle.createQuery("""
                            insert into subscription (channel, address, secret, events, supplier_id, created_by)
                            values (:channel, :address, :secret, :events::text[], :supplier, :by) returning id""")
                    .bind("channel", channel)
                    .bind("address", address)
                    .bind("secret", secret)
                    .bind("events", events)
                    .bind("supplier", supplier)
                    .bind("by", by.name())
                    .mapTo(long.class)
                    .one());
            Subscription added = get(by, id);
            audit(by, "subscription-added", added);
            return new Subscription(
                    id,
                    channel,
                    address,
                    added.events(),
                    added.supplier(),
                    added.createdBy(),
                    added.createdAt(),
                    secret);
        });
    }

    /** What was sent stays listed, and what waits is cancelled. */
    public void remove(Actor by, long id) {
        Transactions.runJoined(() -> {
            Subscription removed = get(by, id);
            if (end(id, null)) {
                audit(by, "subscription-removed", removed);
            }
        });
    }

    /** The cause is shown at each message that is cancelled, and in the audit trail. */
    void endAsGone(long id) {
        Transactions.runJoined(() -> {
            if (end(id, GONE)) {
                audit.fire(new AuditEvent(Actor.NEWSDOCK.name(), "subscription-removed", "webhook " + id, GONE));
            }
        });
    }

    /** False if it had ended already. */
    private boolean end(long id, @Nullable String cause) {
        return jdbi.withHandle(handle -> {
            int ended = handle.createUpdate(
                            "update subscription set removed_at = now(), secret = null where id = :id and removed_at is null")
                    .bind("id", id)
                    .execute();
            handle.createUpdate("""
                            update notification
                            set state = 'cancelled', next_attempt_at = null, last_fault = coalesce(:cause, last_fault)
                            where subscription_id = :id and state = 'waiting'""").bind("id", id).bind("cause", cause).execute();
            return ended > 0;
        });
    }

    private Subscription get(Actor by, long id) {
        return jdbi.withHandle(handle -> handle.createQuery(SELECT + " and s.id = :id")
                        .bind("admin", by.isAdmin())
                        .bind("id", id)
                        .mapTo(Subscription.class)
                        .findOne())
                .orElseThrow(() -> RefusedException.notFound("subscription"));
    }

    /** Managers read the audit trail, so it names a webhook by its number. */
    private void audit(Actor by, String action, Subscription about) {
        audit.fire(new AuditEvent(
                by.name(),
                action,
                about.channel() == Channel.MAIL ? about.address() : "webhook " + about.id(),
                about.events().stream().map(NotificationTopic::label).collect(Collectors.joining(", ")) + " for "
                        + requireNonNullElse(about.supplier(), "all suppliers")));
    }
}
