package org.newsdock.check.rules.ndnp;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.newsdock.check.content.Inspection;
import org.newsdock.check.content.Inspector;
import org.newsdock.check.format.xml.Element;
import org.newsdock.check.format.xml.Fields;
import org.newsdock.check.format.xml.XmlReader;
import org.newsdock.check.format.xml.XmlResult;
import org.newsdock.check.format.xml.XmlValidation;

/** The content check {@code ndnp-batch}. */
public final class BatchInspector implements Inspector<BatchFacts> {
    public static final String NAME = "ndnp-batch";

    static final String NAMESPACE = "http://www.loc.gov/ndnp";

    private static final String RULE = "xml-well-formed";
    private static final Map<String, List<String>> NEEDED = Map.of(
            "batch", List.of("name", "awardee", "awardYear"),
            "issue", List.of("lccn", "issueDate", "editionOrder"),
            "reel", List.of("reelNumber"));

    @Override
    public Class<BatchFacts> factsType() {
        return BatchFacts.class;
    }

    @Override
    public String version() {
        return "1/" + XmlValidation.NONE.version();
    }

    @Override
    public Inspection<BatchFacts> inspect(Path file) throws IOException {
        XmlResult result = XmlReader.readKeeping(file, XmlValidation.NONE, Set.of("issue", "reel"));
        Element root = result.root();
        return Inspection.<BatchFacts>of(result.findings(RULE, RULE), root == null ? null : facts(root));
    }

    private static BatchFacts facts(Element root) {
        List<String> lacking = Stream.concat(Stream.of(root), root.children().stream())
                .flatMap(element -> NEEDED.getOrDefault(element.name(), List.of()).stream()
                        .filter(attribute -> element.value(attribute).isEmpty())
                        .map(attribute -> attribute + " of <" + element.name() + "> on line " + element.line()))
                .toList();
        List<BatchFacts.Listed> entries = root.children().stream()
                .map(entry -> new BatchFacts.Listed(
                        entry.text(),
                        entry.line(),
                        Fields.attribute(entry, "lccn"),
                        Fields.attribute(entry, "issueDate"),
                        Fields.attribute(entry, "editionOrder"),
                        Fields.attribute(entry, "reelNumber")))
                .toList();
        return new BatchFacts(root.is(NAMESPACE, "batch"), Fields.attribute(root, "name"), lacking, entries);
    }
}
