package org.newsdock.review.decisions;

import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import io.quarkus.logging.Log;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.security.SecureRandom;
import java.util.List;
import org.newsdock.access.Actor;
import org.newsdock.batch.Decision;
import org.newsdock.batch.Gate;
import org.newsdock.batch.Roundtrip;
import org.newsdock.batch.RoundtripEvent;
import org.newsdock.batch.Ruling;
import org.newsdock.batch.State;
import org.newsdock.batch.StateChanged;
import org.newsdock.io.RefusedException;
import org.newsdock.jobs.Jobs;
import org.newsdock.results.FindingQueries;
import org.newsdock.review.notes.Notes;
import org.newsdock.review.sample.Claims;

/** Accepts the clean roundtrips of a supplier for which a manager has allowed that, but for a random share. */
@ApplicationScoped
class AcceptancePolicy implements Jobs.Source {
    private static final Ruling RULING =
            Ruling.of(Decision.ACCEPT, "Accepted by policy: it has no error, warning or quality notice.");

    /** A supplier must not be able to tell which of its deliveries a person will see. */
    private static final SecureRandom RANDOM = new SecureRandom();

    private final Jobs jobs;
    private final Gate gate;
    private final FindingQueries findings;
    private final Claims claims;
    private final Task<Void> task;

    AcceptancePolicy(Jobs jobs, Gate gate, FindingQueries findings, Claims claims) {
        this.jobs = jobs;
        this.gate = gate;
        this.findings = findings;
        this.claims = claims;
        task = Tasks.oneTime("policy")
                .onFailure(jobs.retry(Jobs.USUAL_BACKOFF))
                .execute((job, context) -> accept(Jobs.roundtripOf(job)));
    }

    @Override
    public List<Task<?>> tasks() {
        return List.of(task);
    }

    /** The lot is drawn once, as the roundtrip first comes into review. */
    void consider(@Observes StateChanged change) {
        Roundtrip roundtrip = change.roundtrip();
        if (change.endsValidation() && isEligible(roundtrip)) {
            if (RANDOM.nextInt(100) < roundtrip.batch.supplier.reviewPercent) {
                roundtrip.spotCheck = true;
            } else {
                jobs.queue(Jobs.Lane.GENERAL, task.instance(Long.toString(roundtrip.id)));
            }
        }
    }

    void accept(long id) {
        try {
            gate.decideIf(
                    Actor.POLICY,
                    id,
                    RULING,
                    locked -> isEligible(locked) && gate.obstacles(locked).isEmpty());
        } catch (RefusedException refused) {
            Log.infof("Roundtrip %d is left for a person. %s", id, refused.getMessage());
        }
    }

    private boolean isEligible(Roundtrip roundtrip) {
        return roundtrip.batch.supplier.autoAccept
                && roundtrip.isInReview()
                && roundtrip.errors == 0
                && roundtrip.warnings == 0
                && findings.qualityPlaces(roundtrip).isEmpty()
                && !roundtrip.spotCheck
                && !isInHumanHands(roundtrip)
                && roundtrip.otherAccepted().isEmpty()
                && roundtrip.lowerSinceAccepted().stream().noneMatch(AcceptancePolicy::hadFaultsThatOnlyAPersonSees);
    }

    private boolean isInHumanHands(Roundtrip roundtrip) {
        return RoundtripEvent.of(roundtrip).stream()
                                .filter(event ->
                                        event.kind == RoundtripEvent.Kind.STATE && event.state == State.IN_REVIEW)
                                .count()
                        > 1
                || claims.of(roundtrip).isPresent()
                || !Notes.of(roundtrip, Actor.POLICY).isEmpty();
    }

    /** A clean check cannot tell whether such a fault was corrected. */
    private static boolean hadFaultsThatOnlyAPersonSees(Roundtrip lower) {
        return !Notes.forSupplier(lower).isEmpty()
                || (lower.decision == Decision.REJECT && lower.unwaivedErrors() == 0);
    }
}
