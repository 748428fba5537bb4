package org.newsdock.io;

/** A setting, or this machine, does not let the work be done. The message says what to change. */
public final class SettingException extends IllegalStateException {
    private static final long serialVersionUID = 1L;

    public SettingException(String message) {
        super(message);
    }

    public SettingException(String message, Throwable cause) {
        super(message, cause);
    }

    /** @param expected what it must be, with an example */
    public static String mustBe(String variable, String expected, String given) {
        return variable + " must be " + expected + ", not '" + given + "'.";
    }
}
