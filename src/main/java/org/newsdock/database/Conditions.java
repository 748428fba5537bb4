package org.newsdock.database;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.newsdock.io.Text;

/** The conditions of a filtered list, with their named arguments, for JDBI or Panache. */
public final class Conditions {
    private static final Pattern PARAMETER = Pattern.compile("(?<![:\\w]):(\\w+)");

    private final List<String> conditions = new ArrayList<>(List.of("1 = 1"));
    private final Map<String, Object> arguments = new HashMap<>();

    /** Adds a condition with one named parameter, such as {@code id > :after}, whatever its value. */
    public Conditions and(String condition, Object value) {
        requireNonNull(value, condition);
        List<String> names = PARAMETER
                .matcher(condition)
                .results()
                .map(found -> found.group(1))
                .distinct()
                .toList();
        if (names.size() != 1 || arguments.putIfAbsent(names.get(0), value) != null) {
            throw new IllegalArgumentException("A condition needs one parameter, with a name of its own: " + condition);
        }
        return and(condition);
    }

    public Conditions and(String condition) {
        conditions.add("(" + condition + ")");
        return this;
    }

    /** Adds a condition, unless its value is null. An empty text is a value like any other. */
    public Conditions ifGiven(String condition, @Nullable Object value) {
        return value == null ? this : and(condition, value);
    }

    /** For a field of a search form, which asks for nothing when it is left blank. Never use it for a change. */
    public Conditions ifFilledIn(String condition, @Nullable String field) {
        return field == null || field.isBlank() ? this : and(condition, field);
    }

    public Conditions when(boolean wanted, String condition) {
        return wanted ? and(condition) : this;
    }

    /** The column holds the text of a search form's field, in any case. */
    public Conditions contains(String column, @Nullable String text) {
        return ifFilledIn(
                "strpos(fold(" + column + "), fold(:contains" + arguments.size() + ")) > 0",
                text == null ? null : Text.trim(text));
    }

    /** The column is the text of a search form's field, in any case. */
    public Conditions same(String column, @Nullable String text) {
        return ifFilledIn(
                "fold(" + column + ") = fold(:same" + arguments.size() + ")", text == null ? null : Text.trim(text));
    }

    public Map<String, Object> arguments() {
        return Map.copyOf(arguments);
    }

    /** With {@code where} in front, and a space at each end. */
    public String where() {
        return " where " + this + " ";
    }

    @Override
    public String toString() {
        return String.join(" and ", conditions);
    }
}
