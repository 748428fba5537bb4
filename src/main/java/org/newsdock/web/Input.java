package org.newsdock.web;

import java.text.Normalizer;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.newsdock.database.Columns;
import org.newsdock.io.DeliveryPath;
import org.newsdock.io.Labelled;
import org.newsdock.io.RefusedException;
import org.newsdock.io.Text;

/** Reads what people type and scripts send. A value that cannot be used is a 400 that names its field. */
public final class Input {
    private static final int LONGEST_TEXT = 10_000;
    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][^/\\\\\\p{C}]{0,79}");

    private Input() {}

    public static <T> T body(@Nullable T body) {
        if (body == null) {
            throw RefusedException.invalid("The body must be a JSON object.");
        }
        return body;
    }

    public static @Nullable String optional(String field, @Nullable String text) {
        if (text == null || text.isBlank()) {
            return null;
        }
        if (text.length() > LONGEST_TEXT) {
            throw RefusedException.invalid("'" + field + "' passes the limit of " + LONGEST_TEXT + " characters.");
        }
        return Columns.storable(Normalizer.normalize(text.strip().replace("\r\n", "\n"), Normalizer.Form.NFC));
    }

    public static String required(String field, @Nullable String text) {
        String value = optional(field, text);
        if (value == null) {
            throw RefusedException.invalid("'" + field + "' is required.");
        }
        return value;
    }

    /** A name that can also be a folder's. */
    public static String name(String field, @Nullable String text) {
        String name = required(field, text);
        if (!NAME.matcher(name).matches()) {
            throw RefusedException.invalid("'" + field + "' must start with a letter or a digit, have at most 80"
                    + " characters, and hold no slash or control character.");
        }
        return name;
    }

    /** The name of a firm, such as "Infomedia A/S". */
    public static String firm(String field, @Nullable String text) {
        String name = required(field, text);
        if (!NAME.matcher(name.replaceAll("(?<=.)/", "-")).matches()) {
            throw RefusedException.invalid("'" + field + "' must start with a letter or a digit, have at most 80"
                    + " characters, and hold no backslash or control character.");
        }
        return name;
    }

    public static <T extends Labelled> T choice(String field, Class<T> type, @Nullable String label) {
        return Labelled.parse(type, label)
                .orElseThrow(() -> RefusedException.invalid(
                        "'" + field + "' must be one of " + String.join(", ", Labelled.labels(type)) + "."));
    }

    public static <T extends Labelled> @Nullable T optionalChoice(String field, Class<T> type, @Nullable String label) {
        return label == null || label.isBlank() ? null : choice(field, type, Text.fold(label));
    }

    public static @Nullable Long number(String field, @Nullable String text) {
        try {
            return text == null || text.isBlank() ? null : Long.valueOf(text.strip());
        } catch (NumberFormatException e) {
            throw RefusedException.invalid("'" + field + "' must be a whole number.");
        }
    }

    public static @Nullable LocalDate date(String field, @Nullable String text) {
        try {
            return text == null || text.isBlank()
                    ? null
                    : LocalDate.parse(
                            text.strip(),
                            DateTimeFormatter.ofPattern("uuuu-MM-dd").withResolverStyle(ResolverStyle.STRICT));
        } catch (DateTimeParseException e) {
            throw RefusedException.invalid("'" + field + "' must be a date such as 2016-05-01.");
        }
    }

    public static DeliveryPath path(String text) {
        try {
            return DeliveryPath.of(text);
        } catch (IllegalArgumentException e) {
            throw RefusedException.invalid(String.valueOf(e.getMessage()));
        }
    }

    public static @Nullable Boolean flag(String field, @Nullable String text) {
        if (text != null && !text.equals("true") && !text.equals("false")) {
            throw RefusedException.invalid("'" + field + "' must be true or false.");
        }
        return text == null ? null : Boolean.valueOf(text);
    }
}
