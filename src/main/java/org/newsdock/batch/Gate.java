package org.newsdock.batch;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.inject.Instance;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.newsdock.access.Actor;
import org.newsdock.database.Transactions;
import org.newsdock.io.RefusedException;

/** The one place where a roundtrip is accepted or rejected. */
@ApplicationScoped
public class Gate {
    private final Roundtrips roundtrips;
    private final Instance<Obstacle.Source> sources;
    private final Event<AcceptanceWanted> wanted;

    Gate(Roundtrips roundtrips, Instance<Obstacle.Source> sources, Event<AcceptanceWanted> wanted) {

        this.roundtrips = roundtrips;

        this.sources = sources;
        this.wanted = wanted;
    }

    private record Outcome(Roundtrip roundtrip, @Nullable String refusal) {}

    /** Empty if it can be accepted. */
    public List<Obstacle> obstacles(Roundtrip roundtrip) {
        if (!roundtrip.isInReview()) {
            return List.of(new Obstacle(Obstacle.Kind.NOT_IN_REVIEW, roundtrip.whyNotInReview()));
        }
        return sources.stream()
                .flatMap(source -> source.in(roundtrip).stream())
                .sorted(Comparator.comparing(Obstacle::kind))
                .toList();
    }

    /** In a transaction of its own. */
    public Roundtrip decide(Actor by, long id, Ruling ruling) {
        return decideIf(by, id, ruling, roundtrip -> true);
    }

    /** Does nothing unless the condition holds once the batch is locked. */
    public Roundtrip decideIf(Actor by, long id, Ruling ruling, Predicate<Roundtrip> condition) {
        Decision decision = ruling.decision();
        if (decision == Decision.ACCEPT) {
            Roundtrip unlocked = Transactions.call(() -> Roundtrip.seenBy(by, id));
            if (unlocked.isInReview()) {
                sources.forEach(source -> source.beforeAttempt(unlocked));
            }
        }
        Outcome outcome = Transactions.call(() -> {
            Roundtrip roundtrip = roundtrips.lock(by, id);
            if (!condition.test(roundtrip)) {
                return new Outcome(roundtrip, null);
            }
            if (decision == Decision.REJECT && ruling.reason() == null) {
                throw RefusedException.invalid(
                        "A rejection needs a reason, so that the supplier knows what to correct.");
            }
            roundtrip.requireInReview();
            String refusal = decision == Decision.ACCEPT ? refusal(roundtrip, by) : null;
            if (refusal == null) {
                roundtrips.decide(roundtrip, by, ruling);
            }
            return new Outcome(roundtrip, refusal);
        });
        // Only now, so that what the attempt has found or started is kept.
        if (outcome.refusal() != null) {
            throw RefusedException.conflict(outcome.refusal());
        }
        return outcome.roundtrip();
    }

    private @Nullable String refusal(Roundtrip roundtrip, Actor by) {
        wanted.fire(new AcceptanceWanted(roundtrip));
        List<Obstacle> obstacles = obstacles(roundtrip);
        if (obstacles.isEmpty()) {
            return null;
        }
        // Damage comes first in the list, and a check of damaged files could only fail.
        Obstacle first = obstacles.get(0);
        if (first.kind() == Obstacle.Kind.OUTDATED) {
            roundtrips.checkAgain(roundtrip, by, "To be checked again before it is accepted. " + first.detail());
            return "It was not accepted. " + first.detail() + " A new check has started: decide when it has ended.";
        }
        return "It cannot be accepted. "
                + obstacles.stream().map(Obstacle::detail).collect(Collectors.joining(" "));
    }
}
