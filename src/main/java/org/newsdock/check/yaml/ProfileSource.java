package org.newsdock.check.yaml;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.newsdock.check.profile.ChosenBy;
import org.newsdock.io.Text;

/** One profile file as it was written, before {@code extends} is resolved. */
record ProfileSource(String name, String text, YamlNode node) {
    private static final Pattern NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]{0,63}");

    static ProfileSource read(Path file) {
        return read(YamlReader.bytes(file), file.toString());
    }

    static ProfileSource builtIn(String name) {
        try (InputStream in = ProfileSource.class.getResourceAsStream("/profiles/" + name + ".yaml")) {
            return read(Objects.requireNonNull(in, name).readAllBytes(), name + ".yaml" + YamlNode.BUILT_IN);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static ProfileSource read(byte[] yaml, String sourceName) {
        YamlNode node = YamlReader.read(yaml, sourceName)
                .only(
                        "name",
                        "description",
                        "extends",
                        "chosen-by",
                        "values",
                        "delivery",
                        "folders",
                        "files",
                        "mets",
                        "sequences",
                        "pairs",
                        "checksums",
                        "order",
                        "checks",
                        "faults",
                        "rules");
        if (!NAME.matcher(node.need("name").text()).matches()) {
            throw node.need("name").expected("up to 64 letters (a to z), digits, dots, hyphens and underscores");
        }
        return new ProfileSource(
                node.need("name").text(), Text.decode(yaml).replace("\r\n", "\n"), withLongRules(node));
    }

    /** It is never inherited: a variant is used only where somebody asks for it. */
    ChosenBy chosenBy() {
        YamlNode it = node.get("chosen-by");
        if (it.fields() != null && it.find("prefix").isPresent()) {
            YamlNode holds = it.only("prefix", "holds").need("holds");
            return new ChosenBy(
                    false,
                    null,
                    it.need("prefix").text(),
                    Pattern.compile(ShapeReader.checked(holds, holds.text())),
                    false);
        }
        if (it.fields() != null) {
            return new ChosenBy(
                    false, it.only("folder", "prefix").need("folder").text(), null, null, false);
        }
        String by = it.absent()
                ? (node.find("extends").isEmpty() ? "name" : "never")
                : it.oneOf(
                        "{folder: NAME}, {prefix: TEXT, holds: PATTERN} or one of", List.of("name", "mets", "never"));
        return new ChosenBy(by.equals("name"), null, null, null, by.equals("mets"));
    }

    /** "no-gaps: off" is short for "no-gaps: {severity: off}", and keeps the inherited description. */
    private static YamlNode withLongRules(YamlNode node) {
        Map<String, YamlNode> rules = new LinkedHashMap<>(node.get("rules").written());
        rules.replaceAll((id, rule) -> rule.scalar() == null ? rule : rule.withFields(Map.of("severity", rule)));
        Map<String, YamlNode> fields = new LinkedHashMap<>(node.written());
        fields.put("rules", node.get("rules").withFields(rules));
        return node.withFields(fields);
    }
}
