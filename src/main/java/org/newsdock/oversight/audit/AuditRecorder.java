package org.newsdock.oversight.audit;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import org.jdbi.v3.core.Jdbi;
import org.newsdock.access.AuditEvent;
import org.newsdock.batch.Roundtrip;
import org.newsdock.batch.State;
import org.newsdock.batch.StateChanged;

/** Writes the audit trail in the transaction of the action, so that neither is stored without the other. */
@ApplicationScoped
class AuditRecorder {
    private final Jdbi jdbi;

    AuditRecorder(Jdbi jdbi) {
        this.jdbi = jdbi;
    }

    void store(@Observes AuditEvent event) {
        jdbi.useHandle(handle -> handle.createUpdate(
                        "insert into audit_entry (actor, action, subject, detail) values (:actor, :action, :subject, :detail)")
                .bind("actor", event.actor())
                .bind("action", event.action())
                .bind("subject", event.subject())
                .bind("detail", event.detail())
                .execute());
    }

    void stateChanged(@Observes StateChanged change) {
        Roundtrip roundtrip = change.roundtrip();
        String action = switch (roundtrip.state) {
            case ACCEPTED -> change.isDecision() ? "accepted" : "acceptance-restored";
            case REJECTED, SUPERSEDED -> roundtrip.state.label();
            default ->
                change.isWithdrawal() ? "decision-withdrawn" : change.before() == State.SUPERSEDED ? "reopened" : null;
        };
        if (action != null) {
            store(new AuditEvent(change.by().name(), action, roundtrip.fullName(), change.reason()));
        }
    }
}
