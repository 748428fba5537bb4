package org.newsdock.check.yaml;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.newsdock.check.catalog.ComparisonCheck;
import org.newsdock.check.catalog.ContentChecks;
import org.newsdock.check.model.Severity;
import org.newsdock.check.profile.Checksums;
import org.newsdock.check.profile.FolderSpec;
import org.newsdock.check.profile.Form;
import org.newsdock.check.profile.LayoutProblem;
import org.newsdock.check.profile.MetsSpec;
import org.newsdock.check.profile.Order;
import org.newsdock.check.profile.OrderCheck;
import org.newsdock.check.profile.Pair;
import org.newsdock.check.profile.Profile;
import org.newsdock.check.profile.Rule;
import org.newsdock.check.profile.Sequence;
import org.newsdock.check.profile.Shape;
import org.newsdock.check.profile.Template;
import org.newsdock.io.Digests;
import org.newsdock.io.Labelled;
import org.newsdock.io.Spelling;

/** Builds a {@link Profile} from YAML in which {@code extends} is already resolved. */
final class ProfileReader {
    private static final List<String> CHECKSUM_RULES = List.of(
            "manifest-usable",
            "manifest-line",
            "manifest-path",
            "manifest-conflict",
            "file-listed",
            "bag-declaration",
            "bag-manifest",
            "bag-oxum");
    private static final List<String> ENGINE_RULES = List.of(
            "no-litter",
            "names-distinct",
            "plain-files",
            "passed-over",
            "other-profile",
            "file-finishes",
            "picture-whole",
            "picture-draws",
            "pictures-decoded",
            "page-not-blank",
            "page-not-dark",
            "page-not-light",
            "page-not-repeated",
            "sum-agrees",
            "file-present");

    private static final List<String> USES = Stream.concat(
                    Labelled.labels(OrderCheck.Kind.class).stream(), ContentChecks.comparisonNames().stream())
            .toList();

    private final YamlNode node;
    private final DeclaredNames names;

    private final ContentRules contentRules;

    /** @param warnings those of the merging */
    ProfileReader(YamlNode merged, List<String> warnings) {
        contentRules = new ContentRules(merged);
        node = contentRules.addTo(merged);
        names = new DeclaredNames(node);
        names.warnings.addAll(warnings);
    }

    /**
     * @param text its own and that of all that it extends
     * @param common the rules that all profiles share; those that this one has no use for are left out
     */
    Profile read(ProfileSource source, String text, Set<String> common, Supplier<List<Profile>> kin) {
        MetsSpec mets = node.find("mets").isPresent() ? MetsSpecReader.read(node, names) : null;
        List<Form> forms = new ArrayList<>();
        YamlNode formNodes = node.need("delivery").need("forms");
        formNodes.map().forEach((id, form) -> forms.add(form(id, form)));
        if (forms.isEmpty()) {
            throw formNodes.expected("at least one form of name");
        }
        FolderSpec root = new LayoutReader(node, names).root(forms.get(0).name());
        if (mets != null) {
            names.usedRules.clear();
            needRules(List.of("required", root.ruleIds().rule(LayoutProblem.NAME)));
        }
        Checksums checksums = ChecksumsReader.read(node.need("checksums"), names, mets != null);
        if (checksums.manifest() != null) {
            needRules(List.of(checksums.required() ? "required" : "no-manifest"));
        }
        List<Sequence> sequences = all("sequences", it -> sequence(it, root));
        List<Pair> pairs = all("pairs", this::pair);
        List<OrderCheck> orderChecks = new ArrayList<>();
        List<String> comparisons = new ArrayList<>();
        for (YamlNode check : node.get("checks").map().values()) {
            String use = check.need("use").oneOf("one of", USES);
            Labelled.parse(OrderCheck.Kind.class, use)
                    .ifPresentOrElse(
                            kind -> orderChecks.add(orderCheck(kind, check)),
                            () -> comparisons.add(comparison(check, mets != null)));
            if (mets != null && !orderChecks.isEmpty()) {
                names.noEffect(check, "the METS files give the layout", true);
            }
        }
        needRules(ENGINE_RULES);
        names.usedRules.addAll(CHECKSUM_RULES);
        names.usedRules.addAll(contentRules.ids());
        Map<String, Rule> rules = new LinkedHashMap<>();
        node.need("rules").map().forEach((id, it) -> {
            Rule rule = rule(id, it);
            if (!common.contains(id) || names.usedRules.contains(id)) {
                rules.put(id, rule);
            }
        });
        // One that is removed with ~ is off.
        Stream.concat(CHECKSUM_RULES.stream(), contentRules.ids().stream())
                .forEach(id -> rules.putIfAbsent(id, new Rule(id, null, "", Set.of())));
        Profile.Tree tree =
                new Profile.Tree(forms, root, names.values, sequences, pairs, orderChecks, comparisons, mets);
        new IdleKeys(node, names, tree).find();
        return new Profile(
                source.name(),
                source.node().text("description", ""),
                Digests.sha256(text + contentRules.text() + String.join("", names.fileVersions))
                        .substring(0, 12),
                source.text(),
                source.chosenBy(),
                rules,
                tree,
                checksums,
                names.orderKeys,
                List.copyOf(names.warnings),
                kin);
    }

    private String comparison(YamlNode check, boolean ofMets) {
        YamlNode use = check.only("use").need("use");
        ComparisonCheck comparison = ContentChecks.comparison(use.text());
        boolean forMets = comparison.ofMets() != null;
        if (forMets != ofMets) {
            names.noEffect(use, "it is for a layout that " + (forMets ? "METS files" : "names") + " give", true);
        }
        if (comparison.needs().stream()
                .noneMatch(id -> names.folders.contains(id) || names.contentChecks.contains(id))) {
            names.noEffect(
                    use,
                    "the profile has no folder and no content check of these: " + String.join(", ", comparison.needs()),
                    forMets);
        }
        comparison.values().forEach(node.get("values")::need);
        names.usedValues.addAll(comparison.values());
        names.usedOrderKeys.addAll(comparison.orderKeys());
        return comparison.name();
    }

    private <T> List<T> all(String key, Function<YamlNode, T> read) {
        return node.get(key).map().values().stream().map(read).toList();
    }

    private void needRules(List<String> ids) {
        ids.forEach(node.need("rules")::need);
        names.usedRules.addAll(ids);
    }

    private Rule rule(String id, YamlNode rule) {
        rule.only(
                names.ruleSettings.containsKey(id)
                        ? List.of("severity", "description", "forms", "settings")
                        : List.of("severity", "description", "forms"));
        rule.get("settings").only(names.ruleSettings.getOrDefault(id, Set.of()));
        String description = rule.find("description")
                .map(YamlNode::text)
                .orElseThrow(
                        () -> rule.refusal("\"" + id + "\" is no inherited rule, expected a description for a new one."
                                + Spelling.hint(id, names.rules)));
        String severity = rule.find("severity")
                .map(it -> it.oneOf("a severity", List.of("error", "warning", "notice", "off")))
                .orElse("error");
        return new Rule(
                id,
                "off".equals(severity) ? null : Severity.valueOf(severity.toUpperCase(Locale.ROOT)),
                description,
                DeclaredNames.each(rule.get("forms"), names::form));
    }

    private Form form(String id, YamlNode form) {
        form.only("batch", "suffix");
        Template batch = names.template(form.need("batch"));
        Template suffix = form.find("suffix").map(names::template).orElse(new Template(List.of()));
        if (form.find("suffix").isPresent() && !suffix.values().contains(Form.ROUNDTRIP)) {
            throw form.need("suffix").expected("a suffix with {roundtrip} in it");
        }
        try {
            return new Form(id, batch.then(suffix), suffix);
        } catch (PatternSyntaxException e) {
            throw form.expected("values whose patterns can be joined (" + e.getDescription() + ")");
        }
    }

    private Sequence sequence(YamlNode it, FolderSpec root) {
        it.only("of", "within", "number", "per", "from", "letter", "faults");
        YamlNode ruleIds = it.need("faults").only("gap", "duplicate", "letter");
        Set<String> within = DeclaredNames.each(it.need("within"), names::folder);
        String number = names.value(it.need("number"));
        for (YamlNode member : it.need("of").list()) {
            String id = names.folderOrFile(member);
            YamlNode declared = node.get("folders")
                    .find(id)
                    .orElseGet(() -> node.get("files").get(id));
            if (declared.absent()
                    || !names.template(declared.need("name")).values().contains(number)) {
                throw member.expected("a folder or file with {" + number + "} in its name");
            }
            if (!spans(root, within, id)) {
                throw member.expected("a folder or file that lies within " + String.join(" or ", within));
            }
        }
        BigInteger from = it.find("from")
                .map(start -> Optional.ofNullable(Shape.number(start.text()))
                        .orElseThrow(() -> start.expected("a whole number")))
                .orElse(null);
        return new Sequence(
                DeclaredNames.each(it.need("of"), YamlNode::text),
                within,
                number,
                List.copyOf(DeclaredNames.each(it.get("per"), names::value)),
                from,
                it.find("letter").map(names::value).orElse(null),
                names.rule(ruleIds, "gap"),
                names.rule(ruleIds, "duplicate"),
                names.rule(ruleIds, "letter"));
    }

    private static boolean spans(FolderSpec folder, Set<String> within, String id) {
        return (within.contains(folder.id()) && !folder.id().equals(id) && folder.reaches(id))
                || folder.folders().stream().anyMatch(child -> spans(child, within, id));
    }

    private Pair pair(YamlNode it) {
        it.only("each", "partner", "by", "faults");
        YamlNode ruleIds = it.need("faults").only("missing", "orphan", "duplicate");
        return new Pair(
                DeclaredNames.each(it.need("each"), names::folderOrFile),
                names.folderOrFile(it.need("partner")),
                List.copyOf(DeclaredNames.each(it.need("by"), names::value)),
                names.rule(ruleIds, "missing"),
                names.rule(ruleIds, "orphan"),
                names.rule(ruleIds, "duplicate"));
    }

    private OrderCheck orderCheck(OrderCheck.Kind kind, YamlNode it) {
        it.only(Stream.concat(Stream.of("use"), kind.settings().keySet().stream())
                .toList());
        Map<String, String> settings = new HashMap<>();
        kind.settings().forEach((key, setting) -> settings.put(key, setting(it.need(key), setting)));
        return new OrderCheck(kind, settings);
    }

    private String setting(YamlNode it, OrderCheck.Setting setting) {
        return switch (setting) {
            case FOLDER -> names.folder(it);
            case FILE -> names.file(it);
            case VALUE -> names.value(it);
            case DATE ->
                it.oneOf(
                        "a value that is a date",
                        names.values.entrySet().stream()
                                .filter(value -> value.getValue().dateFormats().stream()
                                        .anyMatch(format -> format.contains("yyyy")))
                                .map(Map.Entry::getKey)
                                .toList());
            case RULE -> names.rule(it);
            case ORDER_WEEKDAYS -> names.orderKey(it, Order.Type.WEEKDAYS);
            case ORDER_TEXT -> names.orderKey(it, Order.Type.TEXT);
            case ORDER_DATE_RANGES -> names.orderKey(it, Order.Type.DATE_RANGES);
        };
    }
}
