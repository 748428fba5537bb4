package org.newsdock.cli.send;

/** The cause, for the user, of a delivery that was not sent or got no verdict. */
public final class SendException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int status;

    SendException(String message) {
        this(message, 0);
    }

    /** @param status that of the server's refusal */
    SendException(String message, int status) {
        super(message);
        this.status = status;
    }

    SendException(String message, Throwable cause) {
        super(message, cause);
        status = 0;
    }

    boolean isConflict() {
        return status == 409;
    }

    /** The server will not take this delivery, however often it is sent. */
    boolean isFinal() {
        return status == 413 || status == 422;
    }

    static SendException interrupted(InterruptedException cause) {
        Thread.currentThread().interrupt();
        return new SendException("it was stopped. Run the command again to go on.", cause);
    }
}
