package org.newsdock.check.archive;

/** Bytes that are not taken in. The message is for the supplier. */
public final class Refusal extends RuntimeException {
    public enum Cause {
        UNREADABLE,
        UNKNOWN_FORMAT,
        UNSAFE,
        TOO_LARGE,
        DISK_FULL
    }

    private final Cause kind;

    public Refusal(Cause kind, String message) {
        super(message);
        this.kind = kind;
    }

    public Cause kind() {
        return kind;
    }
}
