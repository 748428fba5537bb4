package org.newsdock.check;

/** An environment variable has a value that cannot be used. The message names it. */
public final class SettingException extends IllegalStateException {
    private static final long serialVersionUID = 1L;

    public SettingException(String message, Throwable cause) {
        super(message, cause);
    }
}
