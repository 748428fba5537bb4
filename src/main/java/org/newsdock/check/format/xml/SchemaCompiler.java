package org.newsdock.check.format.xml;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.Source;
import javax.xml.transform.sax.SAXSource;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.ls.DOMImplementationLS;
import org.w3c.dom.ls.LSInput;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;

/** Compiles XML schemas. An import is found by its namespace, whatever address it gives, and nothing else is opened. */
final class SchemaCompiler {
    private SchemaCompiler() {}

    static Grammar inFolder(Path folder, SchemaFile file) throws SchemaException {
        return compile(file, file.fileName(), read(folder, file), folder);
    }

    static Grammar bundled(String resource) {
        try {
            return compile(resource, resource(resource), null);
        } catch (SchemaException e) {
            throw new IllegalStateException("The built-in schema " + resource + " cannot be used", e);
        }
    }

    /** Imports are taken from the folder if they are there and will do, and else from those that are bundled. */
    static Grammar compile(SchemaFile file, String name, byte[] source, @Nullable Path folder) throws SchemaException {
        String namespace = namespace(top(name, source));
        if (!namespace.equals(file.namespace())) {
            throw new SchemaException(
                    name + " is a schema for \"" + namespace + "\", expected \"" + file.namespace() + "\".");
        }
        try {
            return compile(name, source, folder);
        } catch (SchemaException e) {
            if (folder == null) {
                throw e;
            }
            // The W3C's xlink.xsd has the name and the namespace of the Library's, and other contents.
            return compile(name, source, null);
        }
    }

    /** The root of a schema. */
    static Element top(String name, byte[] source) throws SchemaException {
        XmlResult parsed = XmlReader.read(source, XmlValidation.NONE);
        Element top = parsed.root();
        if (top == null) {
            throw new SchemaException(name + " is not an XML schema. " + parsed.malformed());
        }
        if (!top.is(XMLConstants.W3C_XML_SCHEMA_NS_URI, "schema")) {
            throw new SchemaException(
                    name + " is not an XML schema. Its root is <" + top.name() + ">, expected <xs:schema>.");
        }
        return top;
    }

    static String namespace(Element top) {
        return requireNonNullElse(top.attribute("targetNamespace"), "");
    }

    static byte[] resource(String name) {
        try (InputStream in = SchemaCompiler.class.getResourceAsStream(name)) {
            return requireNonNull(in, name).readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Grammar compile(String name, byte[] source, @Nullable Path folder) throws SchemaException {
        Element top = top(name, source);
        Map<SchemaFile, byte[]> imports = imports(top, folder);
        try {
            Schema schema = factory((namespace, location, base) -> SchemaFile.of(namespace)
                            .filter(imports::containsKey)
                            .map(file -> new Imported(file.fileName(), requireNonNull(imports.get(file)))))
                    .newSchema(input(source, namespace(top)));
            Set<String> roots = top.all("element")
                    .map(element -> requireNonNullElse(element.attribute("name"), ""))
                    .collect(Collectors.toUnmodifiableSet());
            List<byte[]> sources = new ArrayList<>(imports.values());
            sources.add(source);
            return Grammar.of(schema, namespace(top), roots, sources);
        } catch (SAXException e) {
            String where = e instanceof SAXParseException at ? " (line " + at.getLineNumber() + ")" : "";
            throw new SchemaException(
                    name + " or a schema that it imports does not compile" + where + ": " + SchemaViolations.plain(e),
                    e);
        }
    }

    private static Map<SchemaFile, byte[]> imports(Element top, @Nullable Path folder) throws SchemaException {
        Map<SchemaFile, byte[]> imports = new EnumMap<>(SchemaFile.class);
        for (Element wanted : top.all("import").toList()) {
            SchemaFile file = SchemaFile.of(wanted.attribute("namespace")).orElse(null);
            if (file != null && folder != null && Files.exists(folder.resolve(file.fileName()))) {
                imports.put(file, read(folder, file));
            } else if (file != null) {
                file.resource().ifPresent(resource -> imports.put(file, resource(resource)));
            }
        }
        return imports;
    }

    private static Source input(byte[] source, String namespace) {
        if (!namespace.equals(SchemaFile.METS.namespace())) {
            return new StreamSource(new ByteArrayInputStream(source), "schema.xsd");
        }
        InputSource input = new InputSource(new ByteArrayInputStream(source));
        input.setSystemId("schema.xsd");
        return new SAXSource(new SkippedWildcards(Parsers.make(null)), input);
    }

    record Imported(String address, byte[] source) {}

    interface Imports {
        Optional<Imported> find(@Nullable String namespace, @Nullable String location, @Nullable String base);
    }

    static SchemaFactory factory(Imports imports) throws SAXException {
        DOMImplementationLS inputs = inputs();
        SchemaFactory factory = SchemaFactory.newDefaultInstance();
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "");
        factory.setProperty(Parsers.LOCALE, Locale.ROOT);
        factory.setResourceResolver((type, namespace, publicId, systemId, base) -> {
            Optional<Imported> found = XMLConstants.W3C_XML_SCHEMA_NS_URI.equals(type)
                    ? imports.find(namespace, systemId, base)
                    : Optional.of(new Imported("skipped.dtd", new byte[0]));
            if (found.isEmpty()) {
                // The factory may open nothing by itself, so this ends in its refusal.
                return null;
            }
            LSInput input = inputs.createLSInput();
            input.setSystemId(found.get().address());
            input.setByteStream(new ByteArrayInputStream(found.get().source()));
            return input;
        });
        return factory;
    }

    private static DOMImplementationLS inputs() {
        try {
            return (DOMImplementationLS) DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .getDOMImplementation();
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static byte[] read(Path folder, SchemaFile file) throws SchemaException {
        try {
            return Files.readAllBytes(folder.resolve(file.fileName()));
        } catch (IOException e) {
            throw new SchemaException(file.fileName() + " in the schemas folder cannot be read.", e);
        }
    }
}
