package org.newsdock.check.ownrules;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.SaxonApiUncheckedException;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.streams.Steps;
import net.sf.saxon.trans.UncheckedXPathException;
import org.newsdock.check.content.FileFinding;
import org.newsdock.check.content.Inspection;
import org.newsdock.check.format.xml.Fields;
import org.newsdock.check.format.xml.SchemaException;
import org.newsdock.check.model.FindingCode;
import org.newsdock.check.model.Severity;

/** The check {@code own-schematron}. A file gets one finding for each assertion that it fails, in the assertion's own words. */
public final class SchematronInspector extends OwnInspector<Schematron> {
    public static final String NAME = "own-schematron";

    private static final int SHOWN = 3;
    private static final Set<String> WARNINGS = Set.of("warn", "warning", "caution", "nonfatal");
    private static final Set<String> NOTICES = Set.of("info", "information", "notice", "hint");

    public SchematronInspector(Map<String, String> settings) {
        super(settings);
    }

    @Override
    Schematron compile(ProfileFiles given) throws SchemaException {
        return new Schematron(given);
    }

    @Override
    public boolean readsDelivery() {
        return files().readsDelivery();
    }

    @Override
    public Inspection<Void> inspect(Path file) throws IOException {
        return inspect(file, Objects.requireNonNull(file.getParent()));
    }

    @Override
    public Inspection<Void> inspect(Path file, Path delivery) throws IOException {
        List<FileFinding> findings = new ArrayList<>();
        try {
            compiled().apply(file, delivery).forEach((name, report) -> findings.addAll(findings(name, report)));
        } catch (SaxonApiException | SaxonApiUncheckedException | UncheckedXPathException e) {
            findings.add(unapplied(String.join(" and ", files().named()), String.valueOf(e.getMessage())));
        }
        return Inspection.<Void>of(findings, null);
    }

    private static List<FileFinding> findings(String name, XdmNode report) {
        List<FileFinding> findings = new ArrayList<>();
        Map<List<String>, List<XdmNode>> byAssertion = new LinkedHashMap<>();
        report.select(Steps.child().then(Steps.child())).forEach(node -> {
            if (Schematron.isOutcome(node)) {
                List<String> assertion = Stream.of("id", "test", "role", "severity", "flag", "ruleId", "patternId")
                        .map(key -> attribute(node, key))
                        .toList();
                byAssertion.computeIfAbsent(assertion, key -> new ArrayList<>()).add(node);
            } else if (node.getNodeName() != null
                    && node.getNodeName().getLocalName().equals("error")) {
                findings.add(unapplied(name, node.getStringValue()));
            }
        });
        byAssertion.values().forEach(outcomes -> findings.add(finding(name, outcomes)));
        return findings;
    }

    private static FileFinding finding(String name, List<XdmNode> outcomes) {
        XdmNode first = outcomes.get(0);
        String examples = outcomes.stream()
                .limit(SHOWN)
                .map(outcome -> "Line " + attribute(outcome, "location") + ": " + text(outcome))
                .collect(Collectors.joining(" "));
        String source = attribute(first, "id").isEmpty() ? name : attribute(first, "id") + " in " + name;
        String more = outcomes.size() > SHOWN ? "; " + outcomes.size() + " places in all" : "";
        List<String> grades = Stream.of("role", "severity", "flag")
                .map(key -> attribute(first, key).toLowerCase(Locale.ROOT))
                .toList();
        return FileFinding.of(FindingCode.XML_SCHEMA, NAME, examples + " (" + source + more + ")")
                .atMost(
                        grades.stream().anyMatch(WARNINGS::contains)
                                ? Severity.WARNING
                                : grades.stream().anyMatch(NOTICES::contains) ? Severity.NOTICE : Severity.ERROR);
    }

    private static String text(XdmNode outcome) {
        String text = outcome.select(Steps.child("text"))
                .map(XdmNode::getStringValue)
                .collect(Collectors.joining())
                .strip();
        return Fields.clip(
                (text.isEmpty() ? "See the test " + attribute(outcome, "test") + "." : text).replaceAll("\\s+", " "));
    }

    private static String attribute(XdmNode node, String name) {
        return Objects.requireNonNullElse(node.attribute(name), "");
    }

    /** A file that a rule could not judge has not passed it. */
    private static FileFinding unapplied(String name, String cause) {
        return FileFinding.of(
                FindingCode.XML_SCHEMA,
                NAME,
                "A rule of " + name + " could not be applied to this file: " + Fields.clip(cause));
    }
}
