package org.newsdock.review.sample;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jdbi.v3.core.Jdbi;
import org.newsdock.access.Actor;
import org.newsdock.access.AuditEvent;
import org.newsdock.batch.Roundtrip;
import org.newsdock.batch.StateChanged;
import org.newsdock.database.Transactions;
import org.newsdock.io.RefusedException;
import org.newsdock.settings.Settings;

/** Tells colleagues who is at work on a roundtrip. A claim is a courtesy: it stops no decision. */
@ApplicationScoped
public class Claims {
    /** An expired claim passes to the newcomer, the holder's own is renewed, and another's stays as it is. */
    private static final String TAKE = """
            insert into claim as held (roundtrip_id, holder, expires_at) values (:roundtripId, :holder, :expiresAt)
            on conflict (roundtrip_id) do update set
                holder = case when held.expires_at <= :now then excluded.holder else held.holder end,
                expires_at = case when held.expires_at <= :now or held.holder = excluded.holder
                    then excluded.expires_at else held.expires_at end
            returning holder, expires_at""";

    private final Jdbi jdbi;
    private final Clock clock;
    private final Duration life;
    private final Event<AuditEvent> audit;

    Claims(Jdbi jdbi, Clock clock, Settings settings, Event<AuditEvent> audit) {
        this.audit = audit;
        this.jdbi = jdbi;
        this.clock = clock;
        this.life = settings.claimLife();
    }

    public record Claim(String holder, Instant expiresAt) {}

    public Optional<Claim> of(Roundtrip roundtrip) {
        return jdbi.withHandle(handle -> handle.createQuery(
                        "select holder, expires_at from claim where roundtrip_id = :roundtripId and expires_at > :now")
                .bind("roundtripId", roundtrip.id)
                .bind("now", clock.instant())
                .mapTo(Claim.class)
                .findOne());
    }

    public Claim take(Actor by, Roundtrip roundtrip) {
        roundtrip.requireInReview();
        Instant now = clock.instant();
        Claim claim = jdbi.withHandle(handle -> handle.createQuery(TAKE)
                .bind("roundtripId", roundtrip.id)
                .bind("holder", by.name())
                .bind("now", now)
                .bind("expiresAt", now.plus(life))
                .mapTo(Claim.class)
                .one());
        if (!claim.holder().equals(by.name())) {
            throw RefusedException.conflict(claim.holder() + " has claimed this roundtrip. A manager can release it.");
        }
        return claim;
    }

    /** Work on a roundtrip keeps one's claim alive. */
    void renew(Actor by, Roundtrip roundtrip) {
        jdbi.useHandle(handle -> handle.createUpdate(
                        "update claim set expires_at = :expiresAt where roundtrip_id = :roundtripId and holder = :holder")
                .bind("expiresAt", clock.instant().plus(life))
                .bind("roundtripId", roundtrip.id)
                .bind("holder", by.name())
                .execute());
    }

    public void release(Actor by, Roundtrip roundtrip) {
        if (!by.isManager()
                && of(roundtrip)
                        .filter(claim -> !claim.holder().equals(by.name()))
                        .isPresent()) {
            throw RefusedException.notAllowed("Only a manager may release another's claim.");
        }
        Transactions.runJoined(() -> jdbi.withHandle(handle -> handle.createQuery("""
                        delete from claim where roundtrip_id = :roundtripId and (holder = :holder or :isManager)
                        returning holder, expires_at""")
                        .bind("roundtripId", roundtrip.id)
                        .bind("holder", by.name())
                        .bind("isManager", by.isManager())
                        .mapTo(Claim.class)
                        .findOne())
                .filter(claim ->
                        !claim.holder().equals(by.name()) && claim.expiresAt().isAfter(clock.instant()))
                .ifPresent(claim ->
                        audit.fire(new AuditEvent(by.name(), "claim-released", roundtrip.fullName(), claim.holder()))));
    }

    void releaseWhenClosed(@Observes StateChanged change) {
        if (!change.roundtrip().state.isOpen()) {
            jdbi.useHandle(handle -> handle.createUpdate("delete from claim where roundtrip_id = :roundtripId")
                    .bind("roundtripId", change.roundtrip().id)
                    .execute());
        }
    }
}
