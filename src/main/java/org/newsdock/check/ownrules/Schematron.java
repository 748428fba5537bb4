package org.newsdock.check.ownrules;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.xml.transform.stream.StreamSource;
import net.sf.saxon.s9api.ExtensionFunction;
import net.sf.saxon.s9api.ItemType;
import net.sf.saxon.s9api.OccurrenceIndicator;
import net.sf.saxon.s9api.QName;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.SequenceType;
import net.sf.saxon.s9api.XdmAtomicValue;
import net.sf.saxon.s9api.XdmDestination;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmValue;
import net.sf.saxon.s9api.XmlProcessingError;
import net.sf.saxon.s9api.Xslt30Transformer;
import net.sf.saxon.s9api.XsltCompiler;
import net.sf.saxon.s9api.XsltExecutable;
import net.sf.saxon.s9api.streams.Steps;
import net.sf.saxon.trans.XPathException;
import org.newsdock.check.format.xml.SchemaException;

/** A profile's ISO Schematron files, turned into XSLT by SchXslt and compiled. */
final class Schematron {
    private static final String NAMESPACE = "http://purl.oclc.org/dsdl/schematron";
    private static final String SCHXSLT = "http://dmaus.name/ns/2023/schxslt";
    private static final QName LINE = new QName("urn:newsdock", "line");

    private final ConfinedSaxon saxon;
    private final Map<String, XsltExecutable> byName = new LinkedHashMap<>();

    Schematron(ProfileFiles files) throws SchemaException {
        saxon = new ConfinedSaxon(files);
        saxon.processor().registerExtensionFunction(new LineFunction());
        XsltExecutable transpiler = transpiler();
        for (String name : files.named()) {
            byName.put(name, compile(name, transpiler));
        }
    }

    /** The report of each Schematron file, in SVRL; none if the file is malformed. */
    synchronized Map<String, XdmNode> apply(Path file, Path delivery) throws IOException, SaxonApiException {
        Optional<XdmNode> document = saxon.ofDelivery(file, delivery);
        Map<String, XdmNode> reports = new LinkedHashMap<>();
        if (document.isPresent()) {
            for (Map.Entry<String, XsltExecutable> rules : byName.entrySet()) {
                reports.put(rules.getKey(), transform(rules.getValue(), document.get(), new StringBuilder()));
            }
        }
        return reports;
    }

    private XsltExecutable transpiler() {
        XsltCompiler compiler = saxon.processor().newXsltCompiler();
        compiler.setParameter(new QName(SCHXSLT, "location-function"), new XdmAtomicValue(LINE.getEQName()));
        compiler.setParameter(new QName(SCHXSLT, "compact-report"), new XdmAtomicValue(true));
        compiler.setParameter(new QName(SCHXSLT, "check-assembled-schema"), new XdmAtomicValue(true));
        compiler.setParameter(new QName(SCHXSLT, "terminate-validation-on-error"), new XdmAtomicValue(false));
        try (InputStream in = Schematron.class.getResourceAsStream("/content/transpile.xsl")) {
            return compiler.compile(new StreamSource(Objects.requireNonNull(in), "schxslt:/transpile.xsl"));
        } catch (IOException | SaxonApiException e) {
            throw new IllegalStateException("SchXslt cannot be loaded.", e);
        }
    }

    private XsltExecutable compile(String name, XsltExecutable transpiler) throws SchemaException {
        List<XmlProcessingError> errors = new ArrayList<>();
        StringBuilder said = new StringBuilder();
        try {
            XdmNode source = saxon.ofProfile(name);
            if (!source.select(Steps.child(NAMESPACE, "schema")).exists()) {
                throw new SchemaException(
                        name + " is not ISO Schematron: expected the root <schema> in " + NAMESPACE + ".");
            }
            XdmNode stylesheet = transform(transpiler, source, said);
            if (stylesheet.select(Steps.descendant()).noneMatch(Schematron::isOutcome)) {
                throw new SchemaException(
                        name + " has no assert and no report that is active, so it would have no effect.");
            }
            XsltCompiler compiler = saxon.processor().newXsltCompiler();
            compiler.setErrorList(errors);
            return compiler.compile(stylesheet.asSource());
        } catch (SaxonApiException | XPathException e) {
            String cause = errors.stream()
                    .filter(error -> !error.isWarning())
                    .map(XmlProcessingError::getMessage)
                    .findFirst()
                    .orElse(said.isEmpty() ? String.valueOf(e.getMessage()) : said.toString());
            throw new SchemaException(name + " does not compile: " + cause.strip(), e);
        }
    }

    /** Whether it tells of an assert that fails, or of a report that applies. */
    static boolean isOutcome(XdmNode node) {
        QName name = node.getNodeName();
        return name != null
                && (name.getLocalName().equals("failed-assert")
                        || name.getLocalName().equals("successful-report"));
    }

    private static XdmNode transform(XsltExecutable stylesheet, XdmNode source, StringBuilder said)
            throws SaxonApiException {
        Xslt30Transformer transformer = stylesheet.load30();
        transformer.setGlobalContextItem(source);
        transformer.setMessageHandler(message -> said.append(message.getStringValue()));
        XdmDestination result = new XdmDestination();
        result.setBaseURI(source.getBaseURI());
        transformer.applyTemplates(source, result);
        return result.getXdmNode();
    }

    /** Gives an outcome its line, in place of a path. */
    private static final class LineFunction implements ExtensionFunction {
        @Override
        public QName getName() {
            return LINE;
        }

        @Override
        public SequenceType[] getArgumentTypes() {
            return new SequenceType[] {
                SequenceType.makeSequenceType(ItemType.ANY_NODE, OccurrenceIndicator.ZERO_OR_MORE)
            };
        }

        @Override
        public XdmValue call(XdmValue[] arguments) {
            XdmNode node = arguments[0].size() == 0 ? null : (XdmNode) arguments[0].itemAt(0);
            while (node != null && node.getLineNumber() < 1) {
                node = node.getParent();
            }
            return new XdmAtomicValue(Integer.toString(node == null ? 1 : node.getLineNumber()));
        }
    }
}
