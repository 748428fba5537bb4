package org.newsdock.check.xml;

import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.EnumMap;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.ls.DOMImplementationLS;
import org.w3c.dom.ls.LSInput;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;

/**
 * A compiled schema, or the reason why there is none.
 *
 * @param roots the elements that it declares at its top
 * @param version a digest of the files that it was made from
 */
record Grammar(
        @Nullable Schema schema,
        String namespace,
        Set<String> roots,
        String version,
        @Nullable String problem,
        Parsers parsers) {
    static Grammar without(@Nullable String problem) {
        return new Grammar(null, "", Set.of(), "none", problem, new Parsers(null));
    }

    static Grammar of(Path folder, SchemaFile file) throws SchemaException {
        Grammar grammar = compile(file.fileName(), read(folder, file), folder);
        if (!grammar.namespace.equals(file.namespace())) {
            throw new SchemaException(file.fileName() + " is a schema for \"" + grammar.namespace + "\", expected \""
                    + file.namespace() + "\".");
        }
        return grammar;
    }

    /** An import is found by its namespace in the folder, whatever address it gives. */
    static Grammar compile(String name, byte[] source, @Nullable Path folder) throws SchemaException {
        XmlResult parsed = XmlReader.read(source);
        Element top = parsed.root();
        if (top == null || !top.is(XMLConstants.W3C_XML_SCHEMA_NS_URI, "schema")) {
            throw new SchemaException(name + " is not an XML schema. "
                    + requireNonNullElse(parsed.malformed(), "Its root is not xs:schema."));
        }
        Map<SchemaFile, byte[]> imports = new EnumMap<>(SchemaFile.class);
        for (Element wanted : top.all("import").toList()) {
            Optional<SchemaFile> file = SchemaFile.of(wanted.attribute("namespace"));
            if (file.isPresent() && folder != null) {
                imports.put(file.get(), read(folder, file.get()));
            }
        }
        try {
            Schema schema = factory(imports).newSchema(new StreamSource(new ByteArrayInputStream(source), name));
            Set<String> roots = top.all("element")
                    .map(element -> requireNonNullElse(element.attribute("name"), ""))
                    .collect(Collectors.toUnmodifiableSet());
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            imports.values().forEach(digest::update);
            String version = HexFormat.of().formatHex(digest.digest(source), 0, 8);
            return new Grammar(
                    schema,
                    requireNonNullElse(top.attribute("targetNamespace"), ""),
                    roots,
                    version,
                    null,
                    new Parsers(schema));
        } catch (SAXException e) {
            String where = e instanceof SAXParseException at ? " (line " + at.getLineNumber() + ")" : "";
            throw new SchemaException(
                    name + " or a schema that it imports does not compile" + where + ": " + Complaints.plain(e), e);
        } catch (ParserConfigurationException | NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    private static SchemaFactory factory(Map<SchemaFile, byte[]> imports)
            throws SAXException, ParserConfigurationException {
        DOMImplementationLS inputs = (DOMImplementationLS)
                DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().getDOMImplementation();
        SchemaFactory factory = SchemaFactory.newDefaultInstance();
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "");
        factory.setProperty(Parsers.LOCALE, Locale.ROOT);
        factory.setResourceResolver((type, namespace, publicId, systemId, base) -> {
            Optional<SchemaFile> file = SchemaFile.of(namespace).filter(imports::containsKey);
            if (file.isEmpty() && XMLConstants.W3C_XML_SCHEMA_NS_URI.equals(type)) {
                // The factory may open nothing by itself, so this ends in its refusal.
                return null;
            }
            LSInput input = inputs.createLSInput();
            input.setSystemId(file.map(SchemaFile::fileName).orElse("skipped.dtd"));
            input.setByteStream(new ByteArrayInputStream(file.map(imports::get).orElse(new byte[0])));
            return input;
        });
        return factory;
    }

    private static byte[] read(Path folder, SchemaFile file) throws SchemaException {
        try {
            return Files.readAllBytes(folder.resolve(file.fileName()));
        } catch (NoSuchFileException e) {
            throw new SchemaException(file.fileName() + " is not in the schemas folder.", e);
        } catch (IOException e) {
            throw new SchemaException(file.fileName() + " in the schemas folder cannot be read.", e);
        }
    }
}
