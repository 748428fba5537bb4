package org.newsdock.check.yaml;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.newsdock.check.profile.Form;
import org.newsdock.check.profile.Order;
import org.newsdock.check.profile.Shape;
import org.newsdock.check.profile.Template;

/** What a profile has declared so far; each reference to a name is checked here. */
final class DeclaredNames {
    final Map<String, Shape> values = new LinkedHashMap<>();
    final Map<String, Order.Type> orderKeys = new LinkedHashMap<>();
    final Set<String> usedRules = new HashSet<>();
    final Set<String> usedValues = new HashSet<>(Set.of(Form.ROUNDTRIP));
    final Set<String> usedOrderKeys = new HashSet<>();
    final Set<String> contentChecks = new HashSet<>();
    final Map<String, Set<String>> ruleSettings = new HashMap<>();
    final Set<String> fileVersions = new TreeSet<>();
    final Set<String> warnings = new LinkedHashSet<>();
    final Set<String> rules;
    final Set<String> forms;
    final Set<String> folders = new LinkedHashSet<>(List.of(LayoutReader.ROOT));
    final Set<String> files;

    DeclaredNames(YamlNode profile) {
        profile.get("values").map().forEach((name, node) -> values.put(name, ShapeReader.read(node)));
        profile.get("order").map().forEach((key, node) -> orderKeys.put(key, choice(node, Order.Type.class)));
        rules = profile.get("rules").map().keySet();
        forms = profile.need("delivery").need("forms").map().keySet();
        files = profile.get("files").map().keySet();
        profile.get("folders").map().forEach((id, node) -> {
            if (!folders.add(id) || files.contains(id)) {
                throw node.refusal(
                        "\"" + id + "\" is already the id of a file or of the delivery, expected an id of its own.");
            }
        });
    }

    static <E extends Enum<E>> E choice(YamlNode node, Class<E> type) {
        List<E> all = List.of(type.getEnumConstants());
        List<String> words = all.stream().map(DeclaredNames::word).toList();
        return all.get(words.indexOf(node.oneOf("one of", words)));
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    static Set<String> each(YamlNode node, Function<YamlNode, String> read) {
        return node.list().stream().map(read).collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** @param refused false for what version 0.1.0 took, which must go on working */
    void noEffect(YamlNode node, String why, boolean refused) {
        String message = "this has no effect, since " + why + ".";
        if (refused) {
            throw node.refusal(message);
        }
        if (node.isOwn()) {
            warnings.add(node.at(message));
        }
    }

    String rule(YamlNode node) {
        String id = node.oneOf("an id from \"rules\"", rules);
        usedRules.add(id);
        return id;
    }

    @Nullable
    String rule(YamlNode node, String key) {
        return node.find(key).map(this::rule).orElse(null);
    }

    String value(YamlNode node) {
        return node.oneOf("a name from \"values\"", values.keySet());
    }

    String form(YamlNode node) {
        return node.oneOf("a form of delivery", forms);
    }

    String folder(YamlNode node) {
        return node.oneOf("an id from \"folders\"", folders);
    }

    String file(YamlNode node) {
        return node.oneOf("an id from \"files\"", files);
    }

    String folderOrFile(YamlNode node) {
        return node.oneOf(
                "an id from \"folders\" or \"files\"",
                Stream.concat(folders.stream(), files.stream()).toList());
    }

    String orderKey(YamlNode node, Order.Type type) {
        usedOrderKeys.add(node.text());
        return node.oneOf(
                "a key from \"order\" of type " + word(type),
                orderKeys.keySet().stream()
                        .filter(key -> orderKeys.get(key) == type)
                        .toList());
    }

    Template template(YamlNode node) {
        Template template = TemplateParser.parse(node, values);
        usedValues.addAll(template.values());
        return template;
    }

    @Nullable
    Template template(YamlNode node, String key) {
        return node.find(key).map(this::template).orElse(null);
    }
}
