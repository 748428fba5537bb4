package org.newsdock.batch;

import jakarta.persistence.Converter;
import org.newsdock.database.LabelledColumn;
import org.newsdock.io.Labelled;

public enum State implements Labelled {
    RECEIVING,
    VALIDATING,
    IN_REVIEW,
    ACCEPTED,
    REJECTED,
    FAILED,
    SUPERSEDED;

    /** Complete, and still waiting for a decision. */
    public boolean isOpen() {
        return this == VALIDATING || this == IN_REVIEW || this == FAILED;
    }

    public boolean isDecided() {
        return this == ACCEPTED || this == REJECTED;
    }

    @Converter(autoApply = true)
    public static class Stored extends LabelledColumn<State> {
        public Stored() {
            super(State.class);
        }
    }
}
