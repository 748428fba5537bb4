package org.newsdock.check.format.alto;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.newsdock.check.content.CheckSetting;
import org.newsdock.check.content.Examples;
import org.newsdock.check.content.FileFinding;
import org.newsdock.check.content.Inspection;
import org.newsdock.check.content.Inspector;
import org.newsdock.check.format.xml.Element;
import org.newsdock.check.format.xml.RootElement;
import org.newsdock.check.format.xml.Schemas;
import org.newsdock.check.format.xml.Standard;
import org.newsdock.check.format.xml.XmlReader;
import org.newsdock.check.format.xml.XmlResult;
import org.newsdock.check.format.xml.XmlValidation;

/** The content check {@code alto}. Each version is held to its own schema; ALTO 1 has none, and is only read. */
public final class AltoInspector implements Inspector<AltoFacts> {
    public static final String NAME = "alto";
    public static final String WELL_FORMED = "xml-well-formed";
    public static final String SCHEMA = "alto-schema";
    public static final CheckSetting VERSIONS = CheckSetting.oneOf("versions", "1", "2", "3", "4");

    /** The engine sets this for a file that a METS points into. */
    public static final String KEEPS_IDS = "keeps-ids";

    private static final Map<String, Standard> STANDARDS =
            new TreeMap<>(Map.of("2", Standard.ALTO, "3", Standard.ALTO3, "4", Standard.ALTO4));

    private final Map<String, XmlValidation> byNamespace = new LinkedHashMap<>();
    private final @Nullable String versions;
    private final @Nullable XmlValidation only;
    private final boolean keepsIds;

    public AltoInspector(Schemas schemas, Map<String, String> settings) {
        versions = settings.get(VERSIONS.key());
        keepsIds = settings.containsKey(KEEPS_IDS);
        STANDARDS.values().forEach(standard -> byNamespace.put(standard.namespace(), schemas.standard(standard)));
        Standard demanded = versions == null ? null : STANDARDS.get(versions);
        only = demanded == null ? null : schemas.standard(demanded);
    }

    @Override
    public Class<AltoFacts> factsType() {
        return AltoFacts.class;
    }

    @Override
    public String version() {
        return byNamespace.values().stream().map(XmlValidation::version).collect(Collectors.joining("/", "3/", ""));
    }

    @Override
    public Inspection<AltoFacts> inspect(Path file) throws IOException {
        // One version's schema refuses the others by itself, and then the file need not be looked at first.
        XmlValidation validation = only != null
                ? only
                : byNamespace.getOrDefault(RootElement.of(file).namespace(), XmlValidation.NONE);
        AltoReading reading = new AltoReading(keepsIds);
        XmlResult result = XmlReader.read(file, validation, reading.streamed(), reading::take);
        Element root = result.root();
        String invalid = root == null
                ? null
                : Optional.ofNullable(only == null ? whyNotWanted(root) : null).orElse(result.invalid());
        List<FileFinding> findings =
                new XmlResult(root, result.malformed(), invalid, result.skipped()).findings(WELL_FORMED, SCHEMA);
        // What is not the one version that is demanded cannot be relied on.
        boolean alto = root != null && root.name().equals(NAME) && (only == null || invalid == null);
        // It lasts also with the notice of what is unchecked, since the version tells which check was made.
        return new Inspection<>(findings, alto ? reading.facts(requireNonNull(root)) : null, true);
    }

    private @Nullable String whyNotWanted(Element root) {
        if (!root.name().equals(NAME)) {
            return "The root element is " + Examples.quote(root.name()) + ", expected \"alto\".";
        }
        String found = STANDARDS.entrySet().stream()
                .filter(standard -> standard.getValue().namespace().equals(root.namespace()))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse("1");
        return versions == null || CheckSetting.has(versions, found)
                ? null
                : "Found ALTO " + found + ", expected ALTO " + versions + ".";
    }
}
