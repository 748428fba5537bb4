package org.newsdock.check.format.xml;

/** A schema cannot be fetched or used. The message names it and the cause. */
public final class SchemaException extends Exception {
    private static final long serialVersionUID = 1L;

    public SchemaException(String message) {
        super(message);
    }

    public SchemaException(String message, Throwable cause) {
        super(message, cause);
    }
}
