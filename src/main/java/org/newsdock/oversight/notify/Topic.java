package org.newsdock.oversight.notify;

import org.newsdock.database.Labelled;

/** The events that can be subscribed to. */
public enum Topic implements Labelled {
    VALIDATED,
    REJECTED,
    ACCEPTED,
    FAILED,
    OVERDUE,
    DAMAGED
}
