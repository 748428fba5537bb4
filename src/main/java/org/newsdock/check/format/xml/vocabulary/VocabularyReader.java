package org.newsdock.check.format.xml.vocabulary;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.constructor.SafeConstructor;

/** Reads the description of a standard. docs/schemas.md explains the notation. */
final class VocabularyReader {
    private static final Set<String> ELEMENT_KEYS = Set.of("children", "text", "required", "optional", "open");
    private static final Pattern CHILD = Pattern.compile("\\w+");

    private final Map<?, ?> description;
    private final Map<String, ValueType> foreignAttributes;

    VocabularyReader(String yaml) {
        LoaderOptions options = new LoaderOptions();
        options.setAllowDuplicateKeys(false);
        options.setMaxAliasesForCollections(Integer.MAX_VALUE);
        description = new Yaml(new SafeConstructor(options)).load(yaml);
        foreignAttributes = attributes(description.get("foreign"));
    }

    Vocabulary read() {
        Map<String, ElementRule> elements = new HashMap<>();
        Map<String, Map<String, ElementRule>> byParent = new HashMap<>();
        ElementRule otherwise = rule(map(description.get("otherwise")));
        map(description.get("elements")).forEach((names, entry) -> {
            ElementRule rule = rule(map(entry));
            for (String name : words(names)) {
                int slash = name.indexOf('/');
                Map<String, ElementRule> scope = slash < 0
                        ? elements
                        : byParent.computeIfAbsent(name.substring(0, slash), parent -> new HashMap<>());
                scope.put(name.substring(slash + 1), rule);
            }
            if (map(entry).get("children") instanceof String children) {
                CHILD.matcher(children).results().forEach(child -> elements.putIfAbsent(child.group(), otherwise));
            }
        });
        elements.remove(ChildOrder.ANY);
        return new Vocabulary(
                (String) requireNonNull(description.get("namespace")),
                Set.copyOf(words(requireNonNull(description.get("roots")))),
                elements,
                byParent,
                description.containsKey("foreign") ? ElementRule.anything(foreignAttributes) : null);
    }

    private ElementRule rule(Map<?, ?> entry) {
        if (!ELEMENT_KEYS.containsAll(entry.keySet())) {
            throw new IllegalArgumentException("Found the keys " + entry.keySet() + ", expected " + ELEMENT_KEYS);
        }
        if (Boolean.TRUE.equals(entry.get("open"))) {
            return ElementRule.anything(foreignAttributes);
        }
        Map<String, ValueType> attributes = attributes(entry.get("required"));
        List<String> required = List.copyOf(attributes.keySet());
        attributes.putAll(attributes(entry.get("optional")));
        Object text = entry.get("text");
        return new ElementRule(
                entry.get("children") instanceof String children ? ChildOrder.of(children) : null,
                text == null ? null : type(text),
                attributes,
                required,
                false);
    }

    private static Map<String, ValueType> attributes(@Nullable Object entry) {
        Map<String, ValueType> attributes = new LinkedHashMap<>();
        map(entry).forEach((names, type) -> words(names).forEach(name -> attributes.put(name, type(type))));
        return attributes;
    }

    private static ValueType type(Object entry) {
        if (entry instanceof String name) {
            return BasicType.named(name);
        }
        if (entry instanceof List<?> values) {
            return new ListedValues(ListedValues.Matching.EXACT, strings(values));
        }
        Map.Entry<?, ?> only = map(entry).entrySet().iterator().next();
        return new ListedValues(
                ListedValues.Matching.valueOf(
                        only.getKey().toString().toUpperCase(Locale.ROOT).replace('-', '_')),
                strings((List<?>) only.getValue()));
    }

    private static Map<?, ?> map(@Nullable Object entry) {
        return entry == null ? Map.of() : (Map<?, ?>) entry;
    }

    private static List<String> words(Object names) {
        return Spellings.words(names.toString());
    }

    private static List<String> strings(List<?> values) {
        return values.stream().map(String::valueOf).toList();
    }
}
