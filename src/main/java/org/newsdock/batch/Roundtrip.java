package org.newsdock.batch;

import static java.util.Objects.requireNonNullElse;

import jakarta.persistence.Entity;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.newsdock.access.Actor;
import org.newsdock.database.StoredEntity;
import org.newsdock.io.RefusedException;

/** One delivery of a batch. It is changed only while its batch is locked: see {@link Roundtrips#lock}. */
@Entity
public class Roundtrip extends StoredEntity {
    @ManyToOne(optional = false)
    public Batch batch;

    public String name;
    public int number;
    public State state = State.RECEIVING;
    public String profile;
    public @Nullable String profileVersion;
    public @Nullable String judgedOrder;
    public @Nullable String rulesVersion;

    /** The titles whose absence would have been an error, had they not been excused. */
    public String[] excusedTitles = {};

    /** How the lower roundtrips stood when it was compared with them. */
    public @Nullable String comparedWith;

    public @Nullable String fingerprint;
    public Instant createdAt;
    public Instant activeAt;
    public @Nullable Instant completedAt;

    /** While it is receiving, what the supplier has said of it; once it is complete, whether it has a base. */
    public @Nullable Boolean corrections;

    /** The roundtrip that its corrections are laid over. */
    public @Nullable Long baseId;

    public int run;

    /** Absent until the latest validation has stored the contents, and the findings that need no decoded picture. */
    public @Nullable Instant browsableAt;

    /** Absent until it has stored all findings. */
    public @Nullable Instant checkedAt;

    /** As {@link #checkedAt}, but later where version 0.1.0 measured the pictures during the review. */
    public @Nullable Instant measuredAt;

    public @Nullable String failure;
    public int files;
    public long bytes;
    public int pages;

    /** The folder that its profile checked: the top, or the payload of a bag. */
    public String payload = "";

    public int errors;
    public int waived;
    public int warnings;
    public int notices;
    public @Nullable Decision decision;
    public @Nullable String decidedBy;
    public @Nullable Instant decidedAt;
    public @Nullable String reason;
    public @Nullable ReviewCoverage looked;

    /** The titles that its rejection names. With none, it says nothing of any one title. */
    public String[] rejectedTitles = {};

    /** How many of its titles a rejection that names some leaves unnamed. */
    public int passedTitles;

    /** Its supplier's policy would have accepted it, but it was drawn for a person. */
    public boolean spotCheck;

    /** Changes with its contents, findings and waivers. It is random, since a change can be rolled back. */
    public String revision = "";

    /** Once this is set, its files may be gone at any moment. */
    public @Nullable Instant purgedAt;

    protected Roundtrip() {}

    Roundtrip(Batch batch, String name, int number, String profile, Instant now) {
        this.batch = batch;
        this.name = name;
        this.number = number;
        this.profile = profile;
        createdAt = now;
        activeAt = now;
    }

    public static Roundtrip get(long id) {
        return seenBy(Actor.NEWSDOCK, id);
    }

    /** Another supplier's roundtrip is as good as absent. */
    public static Roundtrip seenBy(Actor actor, long id) {
        return Roundtrip.<Roundtrip>findByIdOptional(id)
                .filter(roundtrip -> actor.sees(roundtrip.batch.supplier.id))
                .orElseThrow(() -> RefusedException.notFound("roundtrip"));
    }

    /** The complete roundtrips of the batch below this one, the nearest first. */
    public List<Roundtrip> lower() {
        return list(
                "batch.id = :batch and number < :number and completedAt is not null order by number desc",
                Map.of("batch", batch.id, "number", number));
    }

    /** The complete roundtrips of the batch above this one, the nearest first. */
    public List<Roundtrip> higher() {
        return list(
                "batch.id = :batch and number > :number and completedAt is not null order by number",
                Map.of("batch", batch.id, "number", number));
    }

    public Optional<Roundtrip> previous() {
        return lower().stream().findFirst();
    }

    /** Records what the supplier says of a roundtrip that is receiving: whether it holds corrections only. */
    public void declareCorrections(boolean correctionsOnly) {
        corrections = correctionsOnly;
    }

    /** Records what has arrived, just before {@link Roundtrips#complete}. Corrections are laid over {@code base}. */
    public void recordContent(String profile, String fingerprint, @Nullable Roundtrip base) {
        this.profile = profile;
        this.fingerprint = fingerprint;
        corrections = base != null;
        baseId = base == null ? null : base.id;
    }

    public void revise() {
        revision = UUID.randomUUID().toString();
    }

    public int unwaivedErrors() {
        return errors - waived;
    }

    public boolean isDecidedByPolicy() {
        return Actor.POLICY.name().equals(decidedBy);
    }

    /** The lower roundtrips since the last that was accepted, the nearest first. */
    public List<Roundtrip> lowerSinceAccepted() {
        return lower().stream()
                .takeWhile(lower -> lower.decision != Decision.ACCEPT)
                .toList();
    }

    /** The other roundtrip of its batch that is accepted now. */
    public Optional<Roundtrip> otherAccepted() {
        return batch.roundtrips().stream()
                .filter(other -> other.id != id && other.state == State.ACCEPTED)
                .findFirst();
    }

    public boolean canBeWithdrawn() {
        return whyNotWithdrawn().isEmpty();
    }

    public void requireWithdrawable() {
        whyNotWithdrawn().ifPresent(cause -> {
            throw RefusedException.conflict(cause);
        });
    }

    private Optional<String> whyNotWithdrawn() {
        if (decision == null) {
            return Optional.of("It has no decision to withdraw.");
        }
        if (purgedAt != null) {
            return Optional.of("Its decision cannot be withdrawn, since its files are purged.");
        }
        return higher().stream()
                .findFirst()
                .map(higher -> "Its decision cannot be withdrawn, since RT" + higher.number + " is complete.");
    }

    public boolean isInReview() {
        return state == State.IN_REVIEW;
    }

    public void requireInReview() {
        if (!isInReview()) {
            throw RefusedException.conflict(whyNotInReview());
        }
    }

    String whyNotInReview() {
        return decision == null
                ? "This roundtrip is " + state.label() + ", not in review."
                : "This roundtrip was already " + decision.state().label() + " by " + decidedBy + ".";
    }

    public String fullName() {
        return batch.supplier.name + " " + name;
    }

    public boolean isStalled() {
        return Stalls.get().isStalled(state, activeAt);
    }

    public void requireReceiving() {
        if (state != State.RECEIVING) {
            throw alreadyComplete();
        }
    }

    public void requireCorrectable() {
        if (purgedAt != null) {
            throw RefusedException.conflict("The files of RT" + number
                    + " are purged, so corrections cannot be laid over it. Send the whole batch.");
        }
    }

    public RefusedException alreadyComplete() {
        return RefusedException.conflict(
                name + " is complete, and cannot be changed. Send corrections as a later roundtrip.");
    }

    public boolean canBeReopened() {
        return state == State.SUPERSEDED
                && decision == null
                && purgedAt == null
                && higher().stream().allMatch(other -> other.state == State.REJECTED);
    }

    /** The profile that a new check would go by. */
    public String nextProfile() {
        return requireNonNullElse(batch.supplier.profile, profile);
    }

    public boolean isBeingValidated() {
        return completedAt != null && failure == null && (checkedAt == null || measuredAt == null);
    }

    public void requireFiles() {
        if (purgedAt != null) {
            throw new RefusedException(
                    RefusedException.Reason.GONE,
                    "A manager has purged the files of " + name + ". Its history, findings and list of files remain.");
        }
    }

    public boolean canBeCheckedAgain() {
        return state == State.IN_REVIEW || state == State.FAILED;
    }

    @Override
    public String toString() {
        return "roundtrip " + id + " (" + name + ")";
    }

    /** A path as keys have it. Empty if it lies outside the payload. */
    public String inPayload(String path) {
        return payload.isEmpty() ? path : path.startsWith(payload + "/") ? path.substring(payload.length() + 1) : "";
    }
}
