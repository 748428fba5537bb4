package org.newsdock.cli.send;

/** The cause, for the user, of a delivery that was not sent or got no verdict. */
public final class SendException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    SendException(String message) {
        super(message);
    }

    SendException(String message, Throwable cause) {
        super(message, cause);
    }

    static SendException interrupted(InterruptedException cause) {
        Thread.currentThread().interrupt();
        return new SendException("it was stopped. Run the command again to go on.", cause);
    }
}
