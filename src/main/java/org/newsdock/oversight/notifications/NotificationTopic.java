package org.newsdock.oversight.notifications;

import org.newsdock.io.Labelled;

/** The events that can be subscribed to. */
public enum NotificationTopic implements Labelled {
    VALIDATED,
    REJECTED,
    ACCEPTED,
    FAILED,
    OVERDUE,
    DAMAGED,
    /** A decision was taken back. Those who subscribe to that decision are told too. */
    WITHDRAWN
}
