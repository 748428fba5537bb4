package org.newsdock.oversight.notifications;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.List;
import org.jdbi.v3.core.Jdbi;
import org.newsdock.batch.Alert;
import org.newsdock.batch.Roundtrip;
import org.newsdock.batch.State;
import org.newsdock.batch.StateChanged;
import org.newsdock.io.Labelled;
import org.newsdock.review.report.Reports;

/** Queues a message for each subscriber, in the transaction that causes it. */
@ApplicationScoped
public class Outbox {
    private final Jdbi jdbi;
    private final Reports reports;

    Outbox(Jdbi jdbi, Reports reports) {
        this.jdbi = jdbi;
        this.reports = reports;
    }

    void changed(@Observes StateChanged change) {
        Roundtrip roundtrip = change.roundtrip();
        NotificationTopic topic = switch (roundtrip.state) {
            case IN_REVIEW ->
                change.isWithdrawal()
                        ? NotificationTopic.WITHDRAWN
                        : change.endsValidation() ? NotificationTopic.VALIDATED : null;
            case REJECTED -> NotificationTopic.REJECTED;
            case ACCEPTED -> NotificationTopic.ACCEPTED;
            case FAILED -> NotificationTopic.FAILED;
            default -> null;
        };
        if (topic == null) {
            return;
        }
        long supplier = roundtrip.batch.supplier.id;
        NotificationTopic withdrawn =
                change.before() == State.ACCEPTED ? NotificationTopic.ACCEPTED : NotificationTopic.REJECTED;
        List<Long> subscribers =
                subscribers(change.isWithdrawal() ? List.of(topic, withdrawn) : List.of(topic), supplier);
        if (!subscribers.isEmpty()) {
            String detail = topic == NotificationTopic.REJECTED ? reports.text(roundtrip) : change.reason();
            queue(subscribers, new Alert(topic.label(), supplier, roundtrip.id, roundtrip.fullName(), detail));
        }
    }

    void alerted(@Observes Alert alert) {
        Labelled.parse(NotificationTopic.class, alert.event())
                .ifPresent(topic -> queue(subscribers(List.of(topic), alert.supplierId()), alert));
    }

    /** The lock keeps a subscription that is being removed from getting a message that nobody would cancel. */
    private List<Long> subscribers(List<NotificationTopic> topics, long supplier) {
        return jdbi.withHandle(handle -> handle.createQuery("""
                        select id from subscription
                        where removed_at is null and events && :topics::text[] and (supplier_id is null or supplier_id = :supplier)
                        order by id for share""")
                .bind("topics", topics)
                .bind("supplier", supplier)
                .mapTo(Long.class)
                .list());
    }

    private void queue(List<Long> subscribers, Alert alert) {
        jdbi.useHandle(handle -> handle.createUpdate("""
                        insert into notification (subscription_id, event, supplier_id, roundtrip_id, subject, detail)
                        select unnest(:subscribers::bigint[]), :event, :supplier, :roundtrip::bigint, :subject, :detail""")
                .bind("subscribers", subscribers)
                .bind("event", alert.event())
                .bind("supplier", alert.supplierId())
                .bind("roundtrip", alert.roundtripId())
                .bind("subject", alert.subject())
                .bind("detail", alert.detail())
                .execute());
    }
}
