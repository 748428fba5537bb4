package org.newsdock.check.profile;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.newsdock.check.Spelling;
import org.newsdock.check.Text;

/** A piece of YAML that knows its file and line, so that every complaint can name them. */
record Doc(
        String source,
        int line,
        @Nullable String scalar,
        @Nullable List<Doc> items,
        @Nullable Map<String, Doc> fields) {

    ProfileException fault(String message) {
        return new ProfileException(source + ", line " + line + ": " + message);
    }

    ProfileException expected(String what) {
        String found = items != null ? "a list" : fields != null ? "keys and values" : "nothing";
        return fault("found " + (scalar != null ? '"' + scalar + '"' : found) + ", expected " + what + ".");
    }

    boolean absent() {
        return scalar == null && items == null && fields == null;
    }

    Doc withFields(Map<String, Doc> others) {
        return new Doc(source, line, null, null, others);
    }

    Map<String, Doc> map() {
        if (fields == null && !absent()) {
            throw expected("keys with values");
        }
        Map<String, Doc> present = new LinkedHashMap<>(fields == null ? Map.of() : fields);
        present.values().removeIf(Doc::absent);
        return present;
    }

    /** The keys as written, those with no value too. */
    Map<String, Doc> written() {
        return fields == null ? map() : fields;
    }

    Doc only(String... keys) {
        return only(List.of(keys));
    }

    Doc only(Collection<String> keys) {
        written().forEach((key, value) -> {
            if (!keys.contains(key)) {
                String known = keys.isEmpty() ? "no keys here" : "one of: " + String.join(", ", keys);
                throw value.fault("unknown key \"" + key + "\", expected " + known + "." + Spelling.hint(key, keys));
            }
        });
        return this;
    }

    Doc get(String key) {
        return written().getOrDefault(key, new Doc(source, line, null, null, null));
    }

    Optional<Doc> find(String key) {
        return Optional.of(get(key)).filter(value -> !value.absent());
    }

    Doc need(String key) {
        return find(key).orElseThrow(() -> fault("expected the key \"" + key + "\" here."));
    }

    String text() {
        if (scalar == null) {
            throw expected(fields != null || items != null ? "text (quote it if it starts with { or [)" : "text");
        }
        return Text.nfc(scalar);
    }

    String text(String key, String otherwise) {
        return find(key).map(Doc::text).orElse(otherwise);
    }

    String oneOf(String what, Collection<String> choices) {
        String text = text();
        if (!choices.contains(text)) {
            String known = choices.isEmpty() ? ", but none is declared" : ": " + String.join(", ", choices);
            throw fault("found \"" + text + "\", expected " + what + known + "." + Spelling.hint(text, choices));
        }
        return text;
    }

    boolean flag() {
        return switch (text().toLowerCase(Locale.ROOT)) {
            case "true", "yes" -> true;
            case "false", "no" -> false;
            default -> throw expected("true or false");
        };
    }

    boolean flag(String key, boolean otherwise) {
        return find(key).map(Doc::flag).orElse(otherwise);
    }

    /** A single value counts as a list of one. */
    List<Doc> list() {
        return items != null ? items : absent() ? List.of() : List.of(this);
    }

    /** Keys merge at every depth. Anything else replaces what it meets, and an empty value removes it. */
    Doc over(Doc parent) {
        if (fields == null || parent.fields == null) {
            return this;
        }
        Map<String, Doc> merged = new LinkedHashMap<>(parent.fields);
        fields.forEach((key, value) -> merged.merge(key, value, (old, added) -> added.over(old)));
        return withFields(merged);
    }
}
