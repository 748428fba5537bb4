package org.newsdock.check.yaml;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.newsdock.check.profile.ProfileException;
import org.newsdock.io.Spelling;
import org.newsdock.io.Text;

/** A piece of YAML that knows its file and line, so that every refusal can name them. */
record YamlNode(
        String source,
        int line,
        @Nullable String scalar,
        @Nullable List<YamlNode> items,
        @Nullable Map<String, YamlNode> fields) {

    static final String BUILT_IN = " (built in)";

    ProfileException refusal(String message) {
        return new ProfileException(at(message));
    }

    String at(String message) {
        return source + ", line " + line + ": " + message;
    }

    /** Whether a library wrote it. */
    boolean isOwn() {
        return !source.endsWith(BUILT_IN);
    }

    YamlNode withText(String text) {
        return new YamlNode(source, line, text, null, null);
    }

    ProfileException expected(String what) {
        String found = items != null ? "a list" : fields != null ? "keys and values" : "nothing";
        return refusal("found " + (scalar != null ? '"' + scalar + '"' : found) + ", expected " + what + ".");
    }

    boolean absent() {
        return scalar == null && items == null && fields == null;
    }

    YamlNode withFields(Map<String, YamlNode> others) {
        return new YamlNode(source, line, null, null, others);
    }

    Map<String, YamlNode> map() {
        if (fields == null && !absent()) {
            throw expected("keys with values");
        }
        Map<String, YamlNode> present = new LinkedHashMap<>(fields == null ? Map.of() : fields);
        present.values().removeIf(YamlNode::absent);
        return present;
    }

    /** The keys as written, those with no value too. */
    Map<String, YamlNode> written() {
        return fields == null ? map() : fields;
    }

    YamlNode only(String... keys) {
        return only(List.of(keys));
    }

    YamlNode only(Collection<String> keys) {
        written().forEach((key, value) -> {
            if (!keys.contains(key)) {
                String known = keys.isEmpty() ? "no keys here" : "one of: " + String.join(", ", keys);
                throw value.refusal("unknown key \"" + key + "\", expected " + known + "." + Spelling.hint(key, keys));
            }
        });
        return this;
    }

    YamlNode get(String key) {
        return written().getOrDefault(key, new YamlNode(source, line, null, null, null));
    }

    Optional<YamlNode> find(String key) {
        return Optional.of(get(key)).filter(value -> !value.absent());
    }

    YamlNode need(String key) {
        return find(key).orElseThrow(() -> refusal("expected the key \"" + key + "\" here."));
    }

    String text() {
        if (scalar == null) {
            throw expected(fields != null || items != null ? "text (quote it if it starts with { or [)" : "text");
        }
        return Text.nfc(scalar);
    }

    String text(String key, String otherwise) {
        return find(key).map(YamlNode::text).orElse(otherwise);
    }

    String oneOf(String what, Collection<String> choices) {
        String text = text();
        if (!choices.contains(text)) {
            String known = choices.isEmpty() ? ", but none is declared" : ": " + String.join(", ", choices);
            throw refusal("found \"" + text + "\", expected " + what + known + "." + Spelling.hint(text, choices));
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
        return find(key).map(YamlNode::flag).orElse(otherwise);
    }

    /** A single value counts as a list of one. */
    List<YamlNode> list() {
        return items != null ? items : absent() ? List.of() : List.of(this);
    }

    /** Keys merge at every depth. Anything else replaces what it meets, and an empty value removes it. */
    YamlNode over(YamlNode parent) {
        if (fields == null || parent.fields == null) {
            return this;
        }
        Map<String, YamlNode> merged = new LinkedHashMap<>(parent.fields);
        fields.forEach((key, value) -> merged.merge(key, value, (old, added) -> added.over(old)));
        return withFields(merged);
    }
}
