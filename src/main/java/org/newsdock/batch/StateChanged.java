package org.newsdock.batch;

import org.newsdock.access.Actor;

/**
 * Fired in the transaction that changes a roundtrip's state.
 *
 * @param before the state that it leaves
 */
public record StateChanged(Roundtrip roundtrip, State before, State state, Actor by, String reason) {
    public boolean isDecision() {
        return before == State.IN_REVIEW && state.isDecided();
    }

    public boolean isWithdrawal() {
        return before.isDecided() && state == State.IN_REVIEW;
    }

    public boolean endsValidation() {
        return before == State.VALIDATING && state == State.IN_REVIEW;
    }
}
