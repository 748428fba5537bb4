package org.newsdock.check.yaml;

import static org.newsdock.check.profile.LayoutProblem.EMPTY;
import static org.newsdock.check.profile.LayoutProblem.MISMATCH;
import static org.newsdock.check.profile.LayoutProblem.MISSING;
import static org.newsdock.check.profile.LayoutProblem.NAME;
import static org.newsdock.check.profile.LayoutProblem.NOT_EMPTY;
import static org.newsdock.check.profile.LayoutProblem.STRAY_FILE;
import static org.newsdock.check.profile.LayoutProblem.STRAY_FOLDER;
import static org.newsdock.check.profile.LayoutProblem.STRAY_PART;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.newsdock.check.model.PageKind;
import org.newsdock.check.profile.FileSpec;
import org.newsdock.check.profile.FolderSpec;
import org.newsdock.check.profile.LayoutProblem;
import org.newsdock.check.profile.LayoutRuleIds;
import org.newsdock.check.profile.Order;
import org.newsdock.check.profile.Part;
import org.newsdock.check.profile.Template;
import org.newsdock.io.Labelled;

/** Builds the tree of a profile from its flat {@code folders} and {@code files}, which name their place with {@code in}. */
final class LayoutReader {
    static final String ROOT = "delivery";

    private final YamlNode profile;
    private final DeclaredNames names;
    private final PartChecksReader checks;
    private final Map<String, YamlNode> folders;
    private final Map<String, YamlNode> files;
    private final Map<String, FolderSpec> built = new HashMap<>();
    private final Set<String> begun = new HashSet<>();

    LayoutReader(YamlNode profile, DeclaredNames names) {
        this.profile = profile;
        this.names = names;
        this.checks = new PartChecksReader(profile, names);
        this.folders = profile.get("folders").map();
        this.files = profile.get("files").map();
    }

    FolderSpec root(Template name) {
        defaults()
                .only(Stream.of(LayoutProblem.values())
                        .filter(kind -> !kind.optional())
                        .map(LayoutProblem::key)
                        .toList());
        YamlNode node = profile.need(ROOT).only("forms", "browse", "faults");
        FolderSpec root = folder(
                ROOT,
                node,
                name,
                ruleIds(node, defaults(), NAME, EMPTY, STRAY_FILE, STRAY_FOLDER, LayoutProblem.UNKNOWN_FOLDER));
        // Folders that the root does not reach lie in a circle, which this reports.
        folders.forEach(this::folder);
        return root;
    }

    private FolderSpec folder(String id, YamlNode node) {
        FolderSpec spec = built.get(id);
        if (spec == null) {
            if (!begun.add(id)) {
                throw node.refusal(
                        "the folder \"" + id + "\" lies in itself, expected \"in\" to lead up to the delivery."
                                + " For folders of any depth, use \"any-depth: true\".");
            }
            node.only("in", "name", "required", "holds", "any-depth", "endings", "browse", "faults");
            spec = folder(
                    id,
                    node,
                    names.template(node.need("name")),
                    ruleIds(
                            node,
                            defaults(),
                            NAME,
                            MISMATCH,
                            MISSING,
                            EMPTY,
                            STRAY_FILE,
                            STRAY_FOLDER,
                            LayoutProblem.UNKNOWN_FOLDER));
            built.put(id, spec);
        }
        return spec;
    }

    private FolderSpec folder(String id, YamlNode node, Template name, LayoutRuleIds ruleIds) {
        FolderSpec.Browse browse = node.find("browse")
                .map(it -> it.only("title", "edition", "date", "listed"))
                .map(it -> new FolderSpec.Browse(
                        names.template(it, "title"),
                        names.template(it, "edition"),
                        names.template(it, "date"),
                        it.flag("listed", true)))
                .orElse(null);
        return new FolderSpec(
                id,
                name,
                requiredIn(node),
                node.find("holds")
                        .map(it -> DeclaredNames.choice(it, FolderSpec.Holds.class))
                        .orElse(FolderSpec.Holds.SOMETHING),
                node.flag("any-depth", false),
                DeclaredNames.each(node.get("endings"), YamlNode::text),
                ruleIds,
                browse,
                within(id, folders)
                        .map(child -> folder(child.getKey(), child.getValue()))
                        .toList(),
                within(id, files)
                        .map(child -> file(child.getKey(), child.getValue()))
                        .toList());
    }

    private Stream<Map.Entry<String, YamlNode>> within(String folder, Map<String, YamlNode> all) {
        return all.entrySet().stream().filter(child -> {
            Set<String> places = DeclaredNames.each(child.getValue().get("in"), names::folder);
            return places.isEmpty() ? ROOT.equals(folder) : places.contains(folder);
        });
    }

    private FileSpec file(String id, YamlNode node) {
        only(
                node,
                "in",
                "name",
                "parts",
                "required",
                "single",
                "empty-is-missing",
                "binds",
                "checksum",
                "browse",
                "faults",
                "value-faults");
        Template name = names.template(node.need("name"));
        LayoutRuleIds ruleIds =
                ruleIds(node, defaults(), NAME, MISMATCH, MISSING, STRAY_PART, NOT_EMPTY, LayoutProblem.AS_FOLDER);
        Map<String, String> valueRules = new HashMap<>();
        node.get("value-faults")
                .only(name.values())
                .map()
                .forEach((value, rule) -> valueRules.put(value, names.rule(rule)));
        YamlNode inherited =
                node.find("faults").map(own -> own.over(defaults())).orElse(defaults());
        List<Part> parts = new ArrayList<>();
        node.get("parts").map().forEach((role, part) -> parts.add(part(role, part, name, inherited, parts)));
        if (parts.isEmpty()) {
            parts.add(new Part("file", name, "", Part.Need.REQUIRED, null, List.of(), checks.read(node), ruleIds));
        } else {
            PartChecksReader.KEYS.forEach(key -> node.find(key).ifPresent(it -> {
                throw it.refusal("found \"" + key + "\" beside \"parts\", expected it in each part.");
            }));
        }
        return new FileSpec(
                id,
                name,
                List.copyOf(parts),
                requiredIn(node),
                node.flag("single", false),
                node.flag("empty-is-missing", false),
                List.copyOf(
                        DeclaredNames.each(node.get("binds"), it -> it.oneOf("a value in this name", name.values()))),
                node.find("checksum")
                        .map(it -> DeclaredNames.choice(it, FileSpec.Checksum.class))
                        .orElse(FileSpec.Checksum.REQUIRED),
                ruleIds,
                Map.copyOf(valueRules),
                node.find("browse").map(it -> browse(it, name, parts)).orElse(null));
    }

    private Part part(String role, YamlNode node, Template shared, YamlNode inherited, List<Part> earlier) {
        only(node, "ending", "name", "folder", "need", "ordered-by", "faults");
        List<Template> below = node.find("folder").stream()
                .flatMap(it -> Stream.of(it.text().split("/", -1)).map(step -> {
                    if (step.isEmpty() || step.equals(".") || step.equals("..")) {
                        throw it.expected("folders below that of its set, such as images or text/alto");
                    }
                    return names.template(it.withText(step));
                }))
                .toList();
        Template stem = node.find("name").map(names::template).orElse(shared);
        if (!Set.copyOf(stem.values()).equals(Set.copyOf(shared.values()))) {
            throw node.need("name")
                    .expected("the same values as in the name of its set: " + String.join(", ", shared.values()));
        }
        String ending = node.need("ending").text();
        boolean taken = earlier.stream()
                .anyMatch(other -> other.ending().equals(ending)
                        && other.stem().equals(stem)
                        && sketch(other.folders()).equals(sketch(below)));
        if (ending.isEmpty() || ending.contains("/") || taken) {
            throw node.need("ending")
                    .expected("an ending such as .pdf, and an ending or a name that no other part has");
        }
        return new Part(
                role,
                stem,
                ending,
                node.find("need")
                        .map(it -> DeclaredNames.choice(it, Part.Need.class))
                        .orElse(Part.Need.REQUIRED),
                node.find("ordered-by")
                        .map(it -> names.orderKey(it, Order.Type.BOOLEAN))
                        .orElse(null),
                below,
                checks.read(node),
                ruleIds(node, inherited, MISSING, STRAY_PART, LayoutProblem.EMPTY_IMAGE));
    }

    private FileSpec.Browse browse(YamlNode node, Template name, List<Part> parts) {
        node.only("kind", "number", "section", "label", "needs");
        return new FileSpec.Browse(
                Labelled.parse(PageKind.class, node.need("kind").oneOf("one of", Labelled.labels(PageKind.class)))
                        .orElseThrow(),
                node.find("number")
                        .map(it -> it.oneOf("a value in this name", name.values()))
                        .orElse(null),
                names.template(node, "section"),
                names.template(node, "label"),
                node.find("needs")
                        .map(it -> it.oneOf(
                                "one of its parts",
                                parts.stream().map(Part::role).toList()))
                        .orElse(null));
    }

    private static List<String> sketch(List<Template> folders) {
        return folders.stream().map(name -> name.render(Map.of())).toList();
    }

    /** These keys, and those that say what a file holds. */
    private static void only(YamlNode node, String... keys) {
        node.only(Stream.concat(Stream.of(keys), PartChecksReader.KEYS.stream()).toList());
    }

    private Set<String> requiredIn(YamlNode node) {
        YamlNode required = node.get("required");
        if (required.items() != null) {
            return DeclaredNames.each(required, names::form);
        }
        return node.flag("required", false) ? names.forms : Set.of();
    }

    private YamlNode defaults() {
        return profile.need("faults");
    }

    private LayoutRuleIds ruleIds(YamlNode node, YamlNode otherwise, LayoutProblem... kinds) {
        YamlNode own =
                node.get("faults").only(Stream.of(kinds).map(LayoutProblem::key).toList());
        Map<LayoutProblem, String> rules = new EnumMap<>(LayoutProblem.class);
        for (LayoutProblem kind : kinds) {
            if (!kind.optional() || own.find(kind.key()).isPresent()) {
                rules.put(kind, names.rule(own.find(kind.key()).orElseGet(() -> otherwise.need(kind.key()))));
            }
        }
        return new LayoutRuleIds(rules);
    }
}
