package org.newsdock.check.content;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A setting such as {@code 400}, {@code 300 to 400} or {@code at least 300}. Both ends are included. */
public final class NumberRange {
    private static final Pattern FORM = Pattern.compile("(at least )?([0-9]{1,9})(?: ?(?:to|-|–) ?([0-9]{1,9}))?");

    private NumberRange() {}

    public static CheckSetting setting(String key) {
        return new CheckSetting(key, "a number, a range such as 300 to 400, or a least such as at least 300", text -> {
            Matcher range = FORM.matcher(text);
            return range.matches()
                    && (range.group(3) == null
                            || (range.group(1) == null && holds(text, Long.parseLong(range.group(2)))));
        });
    }

    /** Whether it lies in one of the setting's ranges. */
    public static boolean holds(String setting, long number) {
        return FORM.matcher(setting).results().anyMatch(range -> {
            long least = Long.parseLong(range.group(2));
            long most = range.group(3) == null ? least : Long.parseLong(range.group(3));
            return number >= least && (range.group(1) != null || number <= most);
        });
    }
}
