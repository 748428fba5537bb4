package org.newsdock.batch;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.logging.Log;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import java.time.Clock;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;
import org.newsdock.access.Actor;
import org.newsdock.access.AuditEvent;
import org.newsdock.check.profile.BatchName;
import org.newsdock.check.profile.DailyPapers;
import org.newsdock.check.profile.Profile;
import org.newsdock.database.Columns;
import org.newsdock.database.Transactions;
import org.newsdock.io.RefusedException;

/** Every change of a roundtrip's state. The methods that take a roundtrip expect it from {@link #lock} or {@link #register}. */
@ApplicationScoped
public class Roundtrips {
    private final Jdbi jdbi;
    private final Event<StateChanged> changes;
    private final Event<CheckWanted> checks;
    private final Event<AuditEvent> audit;
    private final Batches batches;
    private final Clock clock;

    Roundtrips(
            Jdbi jdbi,
            Event<StateChanged> changes,
            Event<CheckWanted> checks,
            Event<AuditEvent> audit,
            Batches batches,
            Clock clock) {
        this.audit = audit;
        this.jdbi = jdbi;
        this.changes = changes;
        this.checks = checks;
        this.batches = batches;
        this.clock = clock;
    }

    /** Locks the whole batch, since a change to one roundtrip can supersede another. Call it before reading any of them. */
    public Roundtrip lock(Actor by, long id) {
        Transactions.requireActive();
        jdbi.withHandle(handle -> handle.createQuery(
                        "select b.id from batch b join roundtrip r on r.batch_id = b.id where r.id = :id for no key update of b")
                .bind("id", id)
                .mapTo(Long.class)
                .list());
        return Roundtrip.seenBy(by, id);
    }

    /** {@code created} is false if the batch had a roundtrip of that number already. */
    public record Registered(Roundtrip roundtrip, boolean created) {}

    public Registered register(Actor by, long supplier, String name, Profile profile) {
        Transactions.requireActive();
        BatchName parts = profile.batchName(name);
        long batch = batches.lockOrCreate(supplier, parts.batch());
        DailyPapers.of(profile, name).ifPresent(day -> batches.setDayIfUnknown(batch, day));
        Optional<Roundtrip> known = Roundtrip.<Roundtrip>find(
                        "batch.id = :batch and number = :number", Map.of("batch", batch, "number", parts.roundtrip()))
                .firstResultOptional();
        if (known.isPresent()) {
            return new Registered(known.get(), false);
        }
        Roundtrip roundtrip =
                new Roundtrip(Batch.seenBy(by, batch), name, parts.roundtrip(), profile.name(), clock.instant());
        roundtrip.persist();
        changeState(roundtrip, State.RECEIVING, by, "The delivery began to arrive.");
        return new Registered(roundtrip, true);
    }

    /** A roundtrip that arrives late is validated too, so that it can be read, compared and reopened. */
    public void complete(Roundtrip roundtrip, Actor by, String how) {
        roundtrip.completedAt = clock.instant();
        List<Roundtrip> higher = roundtrip.higher();
        if (higher.isEmpty()) {
            changeState(roundtrip, State.VALIDATING, by, how);
        } else {
            changeState(
                    roundtrip, State.SUPERSEDED, by, how + " RT" + higher.get(0).number + " was complete before it.");
        }
        for (Roundtrip lower : roundtrip.lower()) {
            if (lower.state.isOpen()) {
                changeState(lower, State.SUPERSEDED, by, "RT" + roundtrip.number + " is complete.");
            }
        }
        requestCheck(roundtrip);
    }

    /** Only what was never complete can be taken back. Its batch goes too, if nothing else is known of it. */
    public void abandon(Actor by, long id) {
        Transactions.runJoined(() -> {
            Roundtrip roundtrip = lock(by, id);
            roundtrip.requireReceiving();
            for (String table : List.of("file", "folder", "event")) {
                jdbi.useHandle(handle -> handle.createUpdate("delete from " + table + " where roundtrip_id = :id")
                        .bind("id", id)
                        .execute());
            }
            jdbi.useHandle(handle -> handle.createUpdate("delete from roundtrip where id = :id")
                    .bind("id", id)
                    .execute());
            batches.deleteIfUnused(roundtrip.batch.id);
            audit.fire(new AuditEvent(by.name(), "abandoned", roundtrip.fullName(), roundtrip.files + " files"));
        });
    }

    public void checked(Roundtrip roundtrip) {
        roundtrip.checkedAt = clock.instant();
        roundtrip.measuredAt = roundtrip.checkedAt;
        if (roundtrip.state == State.VALIDATING) {
            changeState(
                    roundtrip,
                    State.IN_REVIEW,
                    Actor.NEWSDOCK,
                    String.format(
                            Locale.ROOT,
                            "Checked by %s. Errors: %d, warnings: %d, notices: %d.",
                            roundtrip.profile,
                            roundtrip.errors,
                            roundtrip.warnings,
                            roundtrip.notices));
        }
    }

    public void fail(Roundtrip roundtrip, String cause) {
        roundtrip.failure = Columns.storable(cause);
        if (roundtrip.state == State.VALIDATING) {
            changeState(roundtrip, State.FAILED, Actor.NEWSDOCK, cause);
        }
    }

    /** Records that its files are to be deleted. A validation that has not ended can then never end. */
    public void markPurged(Roundtrip roundtrip) {
        if (roundtrip.isBeingValidated()) {
            fail(roundtrip, "Its files were purged before its validation had ended.");
        }
        roundtrip.purgedAt = clock.instant();
    }

    public Roundtrip checkAgain(Actor by, long id) {
        return Transactions.callJoined(() -> {
            Roundtrip roundtrip = lock(by, id);
            if (!roundtrip.canBeCheckedAgain()) {
                throw RefusedException.conflict(
                        "Only a roundtrip that is in review or has failed can be checked again. This one is "
                                + roundtrip.state.label() + ".");
            }
            checkAgain(roundtrip, by, "To be checked again.");
            return roundtrip;
        });
    }

    void checkAgain(Roundtrip roundtrip, Actor by, String reason) {
        changeState(roundtrip, State.VALIDATING, by, reason);
        requestCheck(roundtrip);
    }

    /** Only {@link Gate} calls this. */
    void decide(Roundtrip roundtrip, Actor by, Ruling ruling) {
        Decision decision = ruling.decision();
        if (decision == Decision.ACCEPT) {
            supersedeAccepted(roundtrip, by);
        }
        roundtrip.decision = decision;
        roundtrip.decidedBy = by.name();
        roundtrip.decidedAt = clock.instant();
        roundtrip.reason = ruling.reason();
        roundtrip.rejectedTitles = ruling.titles().toArray(String[]::new);
        roundtrip.passedTitles = ruling.passedTitles();
        changeState(roundtrip, decision.state(), by, requireNonNullElse(ruling.reason(), ""));
    }

    private void supersedeAccepted(Roundtrip roundtrip, Actor by) {
        roundtrip.otherAccepted().ifPresent(other -> {
            if (!by.isManager()) {
                throw RefusedException.notAllowed("RT" + other.number
                        + " of this batch is accepted already. Only a manager may accept a later one.");
            }
            changeState(other, State.SUPERSEDED, by, "RT" + roundtrip.number + " is accepted in its place.");
        });
    }

    /** Takes a decision back with all its effects, so an acceptance that it had superseded holds again. */
    public Roundtrip withdraw(Actor by, long id, String reason) {
        return Transactions.callJoined(() -> {
            Roundtrip roundtrip = lock(by, id);
            roundtrip.requireWithdrawable();
            boolean accepted = roundtrip.decision == Decision.ACCEPT;
            RoundtripEvent.of(roundtrip).stream()
                    .filter(event -> event.kind == RoundtripEvent.Kind.STATE && event.state.isDecided())
                    .forEach(event -> event.withdrawn = true);
            roundtrip.decision = null;
            roundtrip.decidedBy = null;
            roundtrip.decidedAt = null;
            roundtrip.reason = null;
            roundtrip.looked = null;
            roundtrip.rejectedTitles = new String[0];
            roundtrip.passedTitles = 0;
            changeState(
                    roundtrip,
                    State.IN_REVIEW,
                    by,
                    (accepted ? "The acceptance was withdrawn: " : "The rejection was withdrawn: ") + reason);
            if (accepted) {
                restoreSuperseded(roundtrip, by);
            }
            return roundtrip;
        });
    }

    private void restoreSuperseded(Roundtrip withdrawn, Actor by) {
        withdrawn.lower().stream()
                .filter(lower -> lower.decision == Decision.ACCEPT)
                .findFirst()
                .filter(lower -> lower.purgedAt == null)
                .ifPresent(lower -> changeState(
                        lower,
                        State.ACCEPTED,
                        by,
                        "Its acceptance holds again, since that of RT" + withdrawn.number + " was withdrawn."));
    }

    public Roundtrip reopen(Actor by, long id, @Nullable String reason) {
        return Transactions.callJoined(() -> {
            Roundtrip roundtrip = lock(by, id);
            if (roundtrip.purgedAt != null) {
                throw RefusedException.conflict("It cannot be reopened, since its files are purged.");
            }
            if (!roundtrip.canBeReopened()) {
                throw RefusedException.conflict(
                        "Only a superseded roundtrip can be reopened, once all higher ones are rejected.");
            }
            boolean checked = roundtrip.measuredAt != null;
            changeState(
                    roundtrip,
                    checked ? State.IN_REVIEW : State.VALIDATING,
                    by,
                    reason == null ? "Reopened." : "Reopened: " + reason);
            if (!checked) {
                requestCheck(roundtrip);
            }
            return roundtrip;
        });
    }

    private void requestCheck(Roundtrip roundtrip) {
        roundtrip.profile = roundtrip.nextProfile();
        roundtrip.run++;
        roundtrip.browsableAt = null;
        roundtrip.checkedAt = null;
        roundtrip.measuredAt = null;
        roundtrip.failure = null;
        checks.fire(new CheckWanted(roundtrip));
    }

    private void changeState(Roundtrip roundtrip, State state, Actor by, String reason) {
        State before = roundtrip.state;
        roundtrip.state = state;
        RoundtripEvent event = new RoundtripEvent(roundtrip, by, reason, clock.instant());
        event.restores = before == State.SUPERSEDED && state == State.ACCEPTED;
        event.persistAndFlush();
        Log.infof("%s is %s", roundtrip, state.label());
        changes.fire(new StateChanged(roundtrip, before, state, by, reason));
    }
}
