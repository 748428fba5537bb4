package org.newsdock.batch;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** What may be accepted of one batch, by the rules alone. It knows nothing of how Newsdock works that out. */
final class BatchModel {
    /** What a delivery may hold beside its front page. */
    enum Part {
        SECOND_PAGE,
        ARTICLE,
        OTHER_TITLE,
        STRAY_FILE
    }

    record Fault(String code, Part part) {}

    static final class Sent {
        final int number;
        final Set<Part> parts = EnumSet.noneOf(Part.class);
        final Set<Fault> waived = new HashSet<>();
        long id;
        State state = State.RECEIVING;
        Decision decision;
        int judgedByOrder;
        boolean damaged;
        boolean purged;

        Sent(int number) {
            this.number = number;
        }

        boolean isComplete() {
            return state != State.RECEIVING;
        }

        @Override
        public String toString() {
            return "RT" + number + " " + state + " " + parts;
        }
    }

    final TreeMap<Integer, Sent> roundtrips = new TreeMap<>();

    /** Counts the orders. Every other one rules out the other title. */
    int order;

    static boolean rulesOutOtherTitle(int order) {
        return order % 2 == 1;
    }

    Stream<Sent> lower(int number) {
        return roundtrips.headMap(number, false).descendingMap().values().stream();
    }

    Optional<Sent> previous(int number) {
        return lower(number).filter(Sent::isComplete).findFirst();
    }

    private Stream<Sent> higher(Sent sent) {
        return roundtrips.tailMap(sent.number, false).values().stream().filter(Sent::isComplete);
    }

    void complete(Sent sent) {
        sent.state = higher(sent).findAny().isPresent() ? State.SUPERSEDED : State.IN_REVIEW;
        sent.judgedByOrder = order;
        lower(sent.number)
                .filter(lower -> lower.state == State.IN_REVIEW)
                .forEach(lower -> lower.state = State.SUPERSEDED);
    }

    void decide(Sent sent, Decision decision) {
        if (decision == Decision.ACCEPT) {
            roundtrips.values().stream()
                    .filter(other -> other.state == State.ACCEPTED)
                    .forEach(other -> other.state = State.SUPERSEDED);
        }
        sent.decision = decision;
        sent.state = decision.state();
    }

    boolean canBeWithdrawn(Sent sent) {
        return sent.decision != null && !sent.purged && higher(sent).findAny().isEmpty();
    }

    void withdraw(Sent sent) {
        if (sent.decision == Decision.ACCEPT) {
            lower(sent.number)
                    .filter(lower -> lower.decision == Decision.ACCEPT)
                    .findFirst()
                    .filter(lower -> !lower.purged)
                    .ifPresent(lower -> lower.state = State.ACCEPTED);
        }
        sent.decision = null;
        sent.state = State.IN_REVIEW;
    }

    boolean canBeReopened(Sent sent) {
        return sent.state == State.SUPERSEDED
                && sent.decision == null
                && !sent.purged
                && higher(sent).allMatch(higher -> higher.state == State.REJECTED);
    }

    boolean canBePurged(Sent sent) {
        return !sent.purged && (sent.state == State.REJECTED || sent.state == State.SUPERSEDED);
    }

    Set<Fault> errors(Sent sent) {
        Set<Fault> errors = new HashSet<>();
        if (sent.parts.contains(Part.STRAY_FILE)) {
            errors.add(new Fault("layout.unexpected", Part.STRAY_FILE));
        }
        if (sent.parts.contains(Part.OTHER_TITLE) && rulesOutOtherTitle(sent.judgedByOrder)) {
            errors.add(new Fault("order.mismatch", Part.OTHER_TITLE));
        }
        for (Sent lower : lower(sent.number).toList()) {
            lower.parts.stream()
                    .filter(part -> part != Part.STRAY_FILE && !sent.parts.contains(part))
                    .forEach(part -> errors.add(new Fault("roundtrip.shrunk", part)));
            if (lower.decision == Decision.ACCEPT) {
                break;
            }
        }
        return errors;
    }

    boolean isOutdated(Sent sent) {
        return sent.judgedByOrder != order;
    }

    private boolean isFit(Sent sent) {
        return sent.state == State.IN_REVIEW && !sent.damaged && !isOutdated(sent);
    }

    boolean mustBeAccepted(Sent sent) {
        return isFit(sent) && sent.waived.containsAll(errors(sent));
    }

    /** Whether a waiver of a lower roundtrip has come along is left open. */
    boolean mayBeAccepted(Sent sent) {
        Set<Fault> left = errors(sent);
        left.removeAll(sent.waived);
        lower(sent.number).forEach(lower -> left.removeAll(lower.waived));
        return isFit(sent) && left.isEmpty();
    }
}
