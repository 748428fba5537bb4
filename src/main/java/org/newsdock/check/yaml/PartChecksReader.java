package org.newsdock.check.yaml;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.newsdock.check.catalog.ContentCheck;
import org.newsdock.check.catalog.ContentChecks;
import org.newsdock.check.content.CheckSetting;
import org.newsdock.check.format.xml.SchemaException;
import org.newsdock.check.ownrules.OwnInspector;
import org.newsdock.check.ownrules.ProfileFiles;
import org.newsdock.check.ownrules.SchematronInspector;
import org.newsdock.check.ownrules.XsdInspector;
import org.newsdock.check.profile.ConfiguredCheck;
import org.newsdock.check.profile.PartCheck;
import org.newsdock.io.Text;

/** Reads what a part says of its content: the check, its settings and its rules, and the profile's own schemas. */
final class PartChecksReader {
    static final List<String> KEYS = List.of("content", "settings", "rules", "xsd", "schematron");

    /** Compiling takes seconds, and a server reads all its profiles again at each change. */
    private static final Set<ConfiguredCheck> USABLE = ConcurrentHashMap.newKeySet();

    private final YamlNode profile;
    private final DeclaredNames names;

    PartChecksReader(YamlNode profile, DeclaredNames names) {
        this.profile = profile;
        this.names = names;
    }

    List<PartCheck> read(YamlNode part) {
        part.find("content").ifPresent(it -> it.oneOf("a content check", ContentChecks.names()));
        List<String> checks = ContentRules.checksOf(part);
        if (checks.isEmpty()) {
            KEYS.stream().flatMap(key -> part.find(key).stream()).forEach(it -> {
                throw it.refusal("this has no effect without \"content\", expected a content check beside it.");
            });
            return List.of();
        }
        part.get("rules")
                .only(checks.stream()
                        .flatMap(check -> ContentRules.rulesOf(check).stream())
                        .toList());
        ContentCheck content = ContentChecks.named(checks.get(0));
        names.contentChecks.add(content.name());
        List<PartCheck> all = new ArrayList<>(List.of(configure(content, part)));
        part.find("xsd").ifPresent(it -> all.add(own(XsdInspector.NAME, XsdInspector::new, it, part, content)));
        part.find("schematron")
                .ifPresent(it -> all.add(own(SchematronInspector.NAME, SchematronInspector::new, it, part, content)));
        return List.copyOf(all);
    }

    /** A part's settings go before those of the rule, which hold for the whole profile. */
    private PartCheck configure(ContentCheck check, YamlNode part) {
        Map<String, String> ids = ContentRules.ruleIds(part, check.name());
        YamlNode own = part.get("settings")
                .only(check.settings().values().stream()
                        .flatMap(List::stream)
                        .map(CheckSetting::key)
                        .toList());
        Map<String, String> values = new HashMap<>();
        check.settings().forEach((ownId, allowed) -> {
            String id = ids.getOrDefault(ownId, ownId);
            YamlNode rule = profile.get("rules").get(id);
            boolean off = rule.absent() || "off".equals(rule.get("severity").scalar());
            for (CheckSetting setting : allowed) {
                names.ruleSettings
                        .computeIfAbsent(id, key -> new LinkedHashSet<>())
                        .add(setting.key());
                boolean ofPart = own.written().containsKey(setting.key());
                (ofPart ? own : rule.get("settings")).find(setting.key()).ifPresent(value -> {
                    values.put(setting.key(), valueOf(setting, value));
                    if (off && value.isOwn() && !("pdfa".equals(setting.key()) && "none".equals(value.scalar()))) {
                        names.noEffect(
                                value, "the rule " + (id.equals(PartCheck.OFF) ? ownId : id) + " is off", ofPart);
                    }
                });
            }
        });
        return new PartCheck(new ConfiguredCheck(check.name(), values), ids);
    }

    private static String valueOf(CheckSetting setting, YamlNode node) {
        List<YamlNode> values = setting.several() && !node.list().isEmpty() ? node.list() : List.of(node);
        return values.stream()
                .map(value -> Optional.ofNullable(value.scalar())
                        .map(Text::nfc)
                        .filter(setting.allows())
                        .orElseThrow(() -> value.expected(setting.expected())))
                .collect(Collectors.joining(CheckSetting.OR));
    }

    private PartCheck own(
            String name,
            Function<Map<String, String>, OwnInspector<?>> inspector,
            YamlNode node,
            YamlNode part,
            ContentCheck content) {
        if (content.reads() != ContentCheck.Reads.XML) {
            throw node.refusal("this has no effect on a file that is read as " + content.name()
                    + ", expected it in a part that holds XML.");
        }
        if (node.list().isEmpty()) {
            throw node.expected("the path of a file, or a list of paths");
        }
        try {
            Path folder = Objects.requireNonNull(
                    Path.of(node.source()).toAbsolutePath().getParent());
            ProfileFiles files = ProfileFiles.gather(
                    folder, node.list().stream().map(YamlNode::text).toList());
            ConfiguredCheck check = new ConfiguredCheck(name, files.settings());
            if (!USABLE.contains(check)) {
                inspector.apply(check.settings()).requireUsable();
                USABLE.add(check);
            }
            names.fileVersions.add(files.version());
            return new PartCheck(check, ContentRules.ruleIds(part, name));
        } catch (SchemaException e) {
            throw node.refusal(String.valueOf(e.getMessage()));
        }
    }
}
