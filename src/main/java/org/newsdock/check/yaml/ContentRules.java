package org.newsdock.check.yaml;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.newsdock.check.catalog.ContentChecks;
import org.newsdock.check.format.mets.MetsInspector;
import org.newsdock.check.mets.IssueRules;
import org.newsdock.check.ownrules.SchematronInspector;
import org.newsdock.check.ownrules.XsdInspector;
import org.newsdock.check.profile.PartCheck;
import org.newsdock.io.Text;

/** The rules that come with the content checks and comparisons that a profile uses, from {@code profiles/rules}. */
final class ContentRules {
    private static final Map<String, Optional<RuleFile>> READ = new ConcurrentHashMap<>();

    private record RuleFile(String text, YamlNode rules) {}

    /** By the ids that they have in this profile. */
    private final Map<String, YamlNode> brought = new LinkedHashMap<>();

    private final Set<String> texts = new LinkedHashSet<>();

    ContentRules(YamlNode profile) {
        for (YamlNode part : partsOf(profile).toList()) {
            for (String check : checksOf(part)) {
                bring(check, ruleIds(part, check));
                if (check.equals(MetsInspector.NAME)
                        && !"off"
                                .equals(part.get("settings")
                                        .get(MetsInspector.VERIFIES.key())
                                        .scalar())) {
                    bring("mets-files", Map.of());
                }
            }
        }
        profile.find("mets").ifPresent(mets -> bring(IssueRules.NAME, Map.of()));
        profile.get("checks").map().values().stream()
                .flatMap(check -> check.find("use").stream())
                .forEach(use -> bring(use.text(), Map.of()));
    }

    /** Whatever can have a content check. */
    static Stream<YamlNode> partsOf(YamlNode profile) {
        return Stream.concat(
                profile.get("files").map().values().stream()
                        .flatMap(file -> Stream.concat(Stream.of(file), file.get("parts").map().values().stream())),
                profile.get("mets").get("parts").map().values().stream());
    }

    /** The names of a part's checks. An XML file must be well-formed before its own schemas can say anything. */
    static List<String> checksOf(YamlNode part) {
        List<String> names = new ArrayList<>();
        part.find("xsd").ifPresent(any -> names.add(XsdInspector.NAME));
        part.find("schematron").ifPresent(any -> names.add(SchematronInspector.NAME));
        part.find("content")
                .map(YamlNode::text)
                .or(() -> names.stream().findAny().map(any -> "xml"))
                .ifPresent(name -> names.add(0, name));
        return names;
    }

    /** The ids of a check's own rules. */
    static Set<String> rulesOf(String check) {
        return file(check).map(file -> file.rules().map().keySet()).orElse(Set.of());
    }

    /** For each of the check's rules that has another id in this part, that id. */
    static Map<String, String> ruleIds(YamlNode part, String check) {
        Map<String, String> ids = new HashMap<>(
                ContentChecks.names().contains(check)
                        ? ContentChecks.named(check).ruleIds()
                        : Map.of());
        part.get("rules").map().forEach((own, id) -> ids.put(own, id.text()));
        ids.keySet().retainAll(rulesOf(check));
        return Map.copyOf(ids);
    }

    /** Under another id a rule keeps its description and its severity, but not the demands that are its defaults. */
    private void bring(String name, Map<String, String> ids) {
        file(name).ifPresent(file -> {
            texts.add(file.text());
            file.rules().map().forEach((own, rule) -> {
                String id = ids.getOrDefault(own, own);
                Map<String, YamlNode> fields = new LinkedHashMap<>(rule.written());
                fields.keySet().removeIf(key -> key.equals("settings") && !id.equals(own));
                if (!id.equals(PartCheck.OFF)) {
                    brought.putIfAbsent(id, rule.withFields(fields));
                }
            });
        });
    }

    Set<String> ids() {
        return brought.keySet();
    }

    /** What the profile itself says of such a rule goes before. */
    YamlNode addTo(YamlNode profile) {
        Map<String, YamlNode> rules = new LinkedHashMap<>(profile.get("rules").written());
        brought.forEach((id, rule) -> rules.merge(id, rule, YamlNode::over));
        Map<String, YamlNode> fields = new LinkedHashMap<>(profile.written());
        fields.put("rules", profile.get("rules").withFields(rules));
        return profile.withFields(fields);
    }

    /** It counts towards the profile's version, since it holds severities and settings. */
    String text() {
        return String.join("", texts);
    }

    private static Optional<RuleFile> file(String name) {
        return name.matches("[a-z0-9-]+") ? READ.computeIfAbsent(name, ContentRules::read) : Optional.empty();
    }

    private static Optional<RuleFile> read(String name) {
        try (InputStream in = ContentRules.class.getResourceAsStream("/profiles/rules/" + name + ".yaml")) {
            if (in == null) {
                return Optional.empty();
            }
            byte[] yaml = in.readAllBytes();
            return Optional.of(new RuleFile(
                    Text.decode(yaml).replace("\r\n", "\n"),
                    YamlReader.read(yaml, "rules/" + name + ".yaml" + YamlNode.BUILT_IN)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
