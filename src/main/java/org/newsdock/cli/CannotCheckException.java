package org.newsdock.cli;

/** The cause, for the user, of a delivery that gets no verdict. */
final class CannotCheckException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    CannotCheckException(String message) {
        super(message);
    }

    CannotCheckException(String message, Throwable cause) {
        super(message, cause);
    }
}
