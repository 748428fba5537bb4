package org.newsdock.check.yaml;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.newsdock.check.format.mets.MetsInspector;
import org.newsdock.check.profile.MetsPart;
import org.newsdock.check.profile.MetsSpec;

/** Reads the key {@code mets}, with which a profile leaves its layout to the METS files. */
final class MetsSpecReader {
    private static final String OF_METS = "mets";

    private final PartChecksReader checks;

    private MetsSpecReader(PartChecksReader checks) {
        this.checks = checks;
    }

    static MetsSpec read(YamlNode profile, DeclaredNames names) {
        for (String key : List.of("folders", "files", "sequences", "pairs", "faults")) {
            profile.get(key).map().values().stream()
                    .filter(YamlNode::isOwn)
                    .forEach(it -> names.noEffect(
                            it,
                            "the METS files give the layout, and not \"" + key + "\". Use \"parts\" under \"mets\"",
                            true));
        }
        profile.get("delivery")
                .find("browse")
                .ifPresent(it -> names.noEffect(it, "the METS files give the contents", true));
        return new MetsSpecReader(new PartChecksReader(profile, names)).spec(profile.need(OF_METS), names);
    }

    private MetsSpec spec(YamlNode node, DeclaredNames names) {
        node.only("root", "twin", "targets", "not-scanned", "folders", "parts");
        YamlNode own = node.need("parts").need(OF_METS).only(PartChecksReader.KEYS);
        own.need("content").oneOf("the check", List.of(MetsInspector.NAME));
        own.get("settings")
                .map()
                .values()
                .forEach(it -> names.noEffect(it, "these METS files are always verified", true));
        List<MetsPart> parts = new ArrayList<>();
        node.need("parts").map().forEach((id, it) -> {
            if (!id.equals(OF_METS)) {
                MetsPart part = part(id, it);
                if (Boolean.TRUE.equals(part.ofTargets())
                        && node.find("targets").isEmpty()) {
                    names.noEffect(it, "no METS is said to hold \"targets\"", true);
                }
                parts.stream()
                        .filter(earlier -> takeTheSame(earlier, part))
                        .forEach(earlier -> names.noEffect(
                                it,
                                "the part \"" + earlier.id()
                                        + "\" takes the same files. Change that one, or tell them apart by \"use\"",
                                true));
                parts.add(part);
            }
        });
        parts.sort(Comparator.comparingInt(part -> -part.rank()));
        return new MetsSpec(
                text(node, "root"),
                text(node, "twin"),
                text(node, "targets"),
                text(node, "not-scanned"),
                node.get("folders").list().stream()
                        .map(it -> DeclaredNames.choice(it, MetsSpec.Level.class))
                        .toList(),
                checks.read(own),
                List.copyOf(parts));
    }

    private static boolean takeTheSame(MetsPart earlier, MetsPart later) {
        return later.path() == null
                && earlier.endings().containsAll(later.endings())
                && earlier.rank() == later.rank()
                && earlier.uses().containsAll(later.uses())
                && Objects.equals(earlier.root(), later.root())
                && Objects.equals(earlier.ofTargets(), later.ofTargets());
    }

    private MetsPart part(String id, YamlNode node) {
        List<String> own = node.find("path").isPresent()
                ? List.of("path")
                : List.of("ending", "root", "use", "of", "need", "path");
        node.only(Stream.concat(own.stream(), PartChecksReader.KEYS.stream()).toList());
        Pattern path = node.find("path")
                .map(it -> Pattern.compile(ShapeReader.checked(it, it.text())))
                .orElse(null);
        List<String> endings = path == null ? lowerCase(node.need("ending")) : List.of();
        if (path == null && (endings.isEmpty() || endings.contains(""))) {
            throw node.need("ending").expected("an ending such as .tif, or a list of them");
        }
        if (node.find("root").isPresent() && !endings.stream().allMatch(ending -> ending.endsWith(".xml"))) {
            throw node.need("root").refusal("this has no effect, since only a file that ends in .xml has a root.");
        }
        return new MetsPart(
                id,
                endings,
                text(node, "root"),
                Set.copyOf(lowerCase(node.get("use"))),
                node.find("of")
                        .map(it ->
                                it.oneOf("one of", List.of("issues", "targets")).equals("targets"))
                        .orElse(null),
                path,
                node.find("need")
                        .map(it -> it.oneOf("one of", List.of("required", "all-or-none"))
                                .equals("all-or-none"))
                        .orElse(false),
                checks.read(node));
    }

    private static List<String> lowerCase(YamlNode node) {
        return node.list().stream()
                .map(it -> it.text().toLowerCase(Locale.ROOT))
                .toList();
    }

    private static @Nullable String text(YamlNode node, String key) {
        return node.find(key)
                .map(it -> Optional.of(it.text())
                        .filter(text -> !text.isEmpty())
                        .orElseThrow(() -> it.expected("some text")))
                .orElse(null);
    }
}
