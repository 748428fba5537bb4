package org.newsdock.check.yaml;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.newsdock.check.profile.FileSpec;
import org.newsdock.check.profile.FolderSpec;
import org.newsdock.check.profile.OrderCheck;
import org.newsdock.check.profile.Part;
import org.newsdock.check.profile.Profile;
import org.newsdock.io.Spelling;

/** Finds what a profile says that can have no effect, although each key is sound by itself. */
final class IdleKeys {
    private final YamlNode profile;
    private final DeclaredNames names;
    private final Profile.Tree tree;

    /** For each kind of folder and file, the values of its name and of those above it. */
    private final Map<String, Set<String>> valuesAt = new HashMap<>();

    IdleKeys(YamlNode profile, DeclaredNames names, Profile.Tree tree) {
        this.profile = profile;
        this.names = names;
        this.tree = tree;
    }

    /** Each {@code ~} that removes nothing, as when its key is misspelt. Rules and settings get their defaults later. */
    static Stream<String> idleRemovals(YamlNode own, YamlNode inherited) {
        if (own.fields() == null || !own.isOwn()) {
            return Stream.empty();
        }
        Map<String, YamlNode> before = Objects.requireNonNullElse(inherited.fields(), Map.of());
        return own.written().entrySet().stream()
                .filter(key -> !Set.of("rules", "settings").contains(key.getKey()))
                .flatMap(key -> key.getValue().absent() && !before.containsKey(key.getKey())
                        ? Stream.of(key.getValue()
                                .at("this has no effect, since \"" + key.getKey()
                                        + "\" has no value, and there is none to remove."
                                        + Spelling.hint(key.getKey(), before.keySet())))
                        : idleRemovals(key.getValue(), before.getOrDefault(key.getKey(), own.withFields(Map.of()))));
    }

    void find() {
        folder(
                tree.root(),
                profile.need(LayoutReader.ROOT),
                tree.forms().stream()
                        .flatMap(form -> form.name().values().stream())
                        .collect(Collectors.toSet()));
        unused("values", names.usedValues, "no name holds this value");
        unused("rules", names.usedRules, "nothing in the profile is reported under this rule");
        unused("order", names.usedOrderKeys, "no check and no part reads this key of the order");
        profile.get("sequences").map().values().forEach(this::sequence);
        profile.get("pairs").map().values().forEach(this::pair);
        profile.get("checks").map().values().forEach(this::orderCheck);
    }

    private void unused(String key, Set<String> used, String why) {
        profile.get(key).map().forEach((id, node) -> {
            if (!used.contains(id)) {
                warn(node, why);
            }
        });
    }

    private void folder(FolderSpec spec, YamlNode node, Set<String> above) {
        Set<String> values = new HashSet<>(above);
        values.addAll(spec.name().values());
        spec.files().forEach(file -> values.addAll(file.binds()));
        valuesAt.computeIfAbsent(spec.id(), id -> new HashSet<>()).addAll(values);
        Set<String> shown = new HashSet<>(values);
        spec.allFiles().forEach(file -> shown.addAll(file.name().values()));
        requireValues(node.get("browse"), shown, false, "title", "edition");
        requireValues(node.get("browse"), values, true, "date");
        if (node.find("browse").isPresent() && spec.allFiles().allMatch(file -> file.browse() == null)) {
            warn(node.need("browse"), "no file in or below this folder has \"browse\", and so it lists no page");
        }
        if (spec.requiredIn().isEmpty()) {
            node.get("faults").find("missing").ifPresent(it -> warn(it, "the folder is not required"));
        }
        if (spec.holds() == FolderSpec.Holds.NOTHING) {
            node.get("faults").find("empty").ifPresent(it -> warn(it, "the folder may be empty"));
        }
        Set<String> taken = new HashSet<>();
        spec.files().forEach(file -> file(file, profile.get("files").get(file.id()), values, taken));
        for (FolderSpec child : spec.folders()) {
            YamlNode declared = profile.get("folders").get(child.id());
            if (taken.contains("part folder " + child.name().render(Map.of()))) {
                names.noEffect(declared, "a part has this folder", true);
            } else if (!taken.add("folder " + declared.need("name").text())) {
                warn(declared, "an earlier folder has the same name and place");
            }
            folder(child, declared, values);
        }
    }

    private void file(FileSpec spec, YamlNode node, Set<String> above, Set<String> taken) {
        Set<String> values = new HashSet<>(above);
        values.addAll(spec.name().values());
        valuesAt.computeIfAbsent(spec.id(), id -> new HashSet<>()).addAll(values);
        requireValues(node.get("browse"), values, false, "section", "label");
        for (Part part : spec.parts()) {
            YamlNode declared = node.get("parts").find(part.role()).orElse(node);
            part.folders().stream().limit(1).forEach(name -> taken.add("part folder " + name.render(Map.of())));
            if (!taken.add(part.path(declared.text("name", node.need("name").text()), Map.of()))) {
                warn(declared, "an earlier file has the same name and place");
            }
            if (part.need() == Part.Need.OPTIONAL && part.orderedBy() == null && !spec.emptyIsMissing()) {
                declared.get("faults").find("missing").ifPresent(it -> warn(it, "the part is optional"));
            }
        }
    }

    private void requireValues(YamlNode browse, Set<String> bound, boolean refused, String... keys) {
        Stream.of(keys)
                .flatMap(key -> browse.find(key).stream())
                .forEach(it -> names.template(it).values().stream()
                        .filter(value -> !bound.contains(value))
                        .forEach(value -> names.noEffect(it, "no name here or above holds {" + value + "}", refused)));
    }

    private void sequence(YamlNode node) {
        YamlNode faults = node.get("faults");
        if (faults.map().isEmpty()) {
            warn(node, "its \"faults\" name no rule");
        }
        if (node.find("letter").isEmpty()) {
            faults.find("letter").ifPresent(it -> warn(it, "the sequence has no \"letter\""));
        }
        if (faults.find("gap").isEmpty()) {
            node.find("from").ifPresent(it -> warn(it, "its \"faults\" name no rule for a gap"));
        }
        Stream.of("per", "letter")
                .flatMap(key -> node.get(key).list().stream())
                .forEach(value -> requireAt(value, node.get("of")));
    }

    private void pair(YamlNode node) {
        if (node.get("faults").map().isEmpty()) {
            warn(node, "its \"faults\" name no rule");
        }
        node.get("by")
                .list()
                .forEach(value -> Stream.of("each", "partner").forEach(key -> requireAt(value, node.get(key))));
    }

    private void orderCheck(YamlNode node) {
        node.find("value").ifPresent(value -> requireAt(value, node.get("file")));
        if (OrderCheck.Kind.ORDERED_TITLES.label().equals(node.text("use", ""))) {
            requireAt(node.need("date"), node.withText(LayoutReader.ROOT));
        }
    }

    private void requireAt(YamlNode value, YamlNode ids) {
        List<String> all = ids.list().stream().map(YamlNode::text).toList();
        if (all.stream().noneMatch(id -> valuesAt.getOrDefault(id, Set.of()).contains(value.text()))) {
            warn(value, "no name of or above " + String.join(" or ", all) + " holds {" + value.text() + "}");
        }
    }

    private void warn(YamlNode node, String why) {
        names.noEffect(node, why, false);
    }
}
