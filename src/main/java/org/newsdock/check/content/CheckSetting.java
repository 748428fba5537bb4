package org.newsdock.check.content;

import java.util.List;
import java.util.function.Predicate;

/**
 * A value that a profile can give a content check.
 *
 * @param expected the values that it allows, in words for the profile's author
 * @param several whether it may be a list, of which any one will do
 */
public record CheckSetting(String key, String expected, Predicate<String> allows, boolean several) {
    /** What stands between the values of a list. */
    public static final String OR = " or ";

    public CheckSetting(String key, String expected, Predicate<String> allows) {
        this(key, expected, allows, true);
    }

    public static CheckSetting oneOf(String key, String... words) {
        return new CheckSetting(key, "one of: " + String.join(", ", words), List.of(words)::contains);
    }

    public static CheckSetting number(String key, int least, int most) {
        return new CheckSetting(
                key,
                "a whole number from " + least + " to " + most,
                text -> text.matches("0|[1-9][0-9]{0,8}")
                        && Integer.parseInt(text) >= least
                        && Integer.parseInt(text) <= most);
    }

    public CheckSetting single() {
        return new CheckSetting(key, expected, allows, false);
    }

    /** Whether a setting, which may be a list, has this value. */
    public static boolean has(String setting, String value) {
        return (OR + setting + OR).contains(OR + value + OR);
    }
}
