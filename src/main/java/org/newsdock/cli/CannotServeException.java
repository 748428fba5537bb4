package org.newsdock.cli;

/** The server cannot start as it was asked to. The message is one line that says why, and what to do. */
final class CannotServeException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    CannotServeException(String message) {
        super(message);
    }

    CannotServeException(String message, Throwable cause) {
        super(message, cause);
    }
}
