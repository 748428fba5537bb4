package org.newsdock.check.yaml;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.newsdock.check.profile.Checksums;
import org.newsdock.io.Algorithm;
import org.newsdock.io.Labelled;

/** Reads a profile's {@code checksums}. */
final class ChecksumsReader {
    private static final Pattern ALGORITHM_IN_NAME = Pattern.compile("(?i)sha-?(?:1|224|256|384|512)(?![0-9])");

    private ChecksumsReader() {}

    /** @param optional whether the profile may name no checksum file */
    static Checksums read(YamlNode it, DeclaredNames names, boolean optional) {
        it.only("manifest", "required", "sidecar", "algorithms", "faults");
        String manifest = it.find("manifest").map(ChecksumsReader::plainName).orElse(null);
        String sidecar = it.find("sidecar").map(ChecksumsReader::plainName).orElse(null);
        boolean neither = manifest == null && sidecar == null;
        if ((manifest != null && sidecar != null) || (neither && !optional)) {
            throw it.refusal("expected either \"manifest\" or \"sidecar\" (\"manifest: ~\" removes an inherited one).");
        }
        if (neither) {
            Stream.of("required", "algorithms")
                    .flatMap(key -> it.find(key).stream())
                    .forEach(key -> names.noEffect(key, "there is no \"manifest\" and no \"sidecar\"", true));
        }
        // Braces around anything else are part of the name.
        boolean holdsValues = manifest != null
                && names.values.keySet().stream()
                        .anyMatch(
                                value -> manifest.contains("{" + value + "}") || manifest.contains("{" + value + ":"));
        return new Checksums(
                manifest,
                holdsValues ? names.template(it.need("manifest")) : null,
                it.flag("required", true),
                sidecar,
                algorithms(it, String.valueOf(manifest == null ? sidecar : manifest)),
                names.rule(it.need("faults").only("unlisted").need("unlisted")));
    }

    /** Unless they are given, it is the one that the file is named after, beside MD5, which was once the only one. */
    private static Set<Algorithm> algorithms(YamlNode it, String name) {
        Set<Algorithm> algorithms = new LinkedHashSet<>();
        it.get("algorithms")
                .list()
                .forEach(each -> algorithms.add(Algorithm.named(each.text())
                        .orElseThrow(() ->
                                each.expected("one of: " + String.join(", ", Labelled.labels(Algorithm.class))))));
        if (algorithms.isEmpty()) {
            ALGORITHM_IN_NAME
                    .matcher(name)
                    .results()
                    .flatMap(found -> Algorithm.named(found.group()).stream())
                    .forEach(algorithms::add);
            algorithms.add(Algorithm.MD5);
        }
        return Collections.unmodifiableSet(algorithms);
    }

    private static String plainName(YamlNode it) {
        if (it.text().isEmpty() || it.text().contains("/")) {
            throw it.expected("a name with no folder");
        }
        return it.text();
    }
}
