package org.newsdock.check.format.xml;

import java.io.ByteArrayInputStream;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import javax.xml.transform.Source;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import org.jspecify.annotations.Nullable;
import org.newsdock.io.DeliveryPath;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;

/** Compiles the XSDs that a profile brings. They can include and import only the profile's files and the bundled schemas. */
public final class OwnXsd {
    private static final String BASE = "profile:/";

    private final Function<String, Optional<byte[]>> files;
    private final List<byte[]> sources = new ArrayList<>();
    private final Set<String> namespaces = new HashSet<>();
    private @Nullable String lacking;

    private OwnXsd(Function<String, Optional<byte[]>> files) {
        this.files = files;
    }

    /** @param files the bytes at a path in the profile's folder, if that may be read */
    public static XmlValidation compile(List<String> names, Function<String, Optional<byte[]>> files)
            throws SchemaException {
        Grammar grammar = new OwnXsd(files).grammar(names);
        return new XmlValidation(() -> grammar);
    }

    private Grammar grammar(List<String> names) throws SchemaException {
        List<Source> inputs = new ArrayList<>();
        for (String name : names) {
            byte[] source = files.apply(name).orElseThrow(() -> new SchemaException(name + " cannot be read."));
            if (!namespaces.add(SchemaCompiler.namespace(SchemaCompiler.top(name, source)))) {
                throw new SchemaException(
                        name
                                + " has the namespace of an earlier XSD in the list, and would have no effect. Let one include the other.");
            }
            sources.add(source);
            inputs.add(new StreamSource(new ByteArrayInputStream(source), address(name)));
        }
        try {
            Schema schema = SchemaCompiler.factory(this::resolve).newSchema(inputs.toArray(Source[]::new));
            // The compiler passes over an include that it cannot find.
            if (lacking != null) {
                throw new SchemaException(whyLacking());
            }
            return Grammar.of(schema, "", Set.of(), sources);
        } catch (SAXException e) {
            String where = e instanceof SAXParseException at && at.getSystemId() != null
                    ? URI.create(at.getSystemId()).getPath().substring(1) + ", line " + at.getLineNumber() + ": "
                    : "";
            throw new SchemaException(where + (lacking == null ? SchemaViolations.plain(e) : whyLacking()), e);
        }
    }

    private String whyLacking() {
        return "\"" + lacking + "\" is not in the profile's folder. Save a copy there: nothing is fetched.";
    }

    /** An address on the web stands for the file of that name beside the schema that gives it. */
    private Optional<SchemaCompiler.Imported> resolve(
            @Nullable String namespace, @Nullable String location, @Nullable String base) {
        if (location != null && base != null && base.startsWith(BASE)) {
            String name = location.matches("(?i)https?:.*") ? DeliveryPath.nameOf(location) : location;
            String path = URI.create(base)
                    .resolve(address(name.replace("%20", " ")).substring(BASE.length()))
                    .getPath()
                    .substring(1);
            Optional<byte[]> own = name.startsWith("/") ? Optional.empty() : files.apply(path);
            if (own.isPresent()) {
                sources.add(own.get());
                return Optional.of(new SchemaCompiler.Imported(address(path), own.get()));
            }
        }
        Optional<SchemaCompiler.Imported> bundled = SchemaFile.of(namespace)
                .filter(file -> !namespaces.contains(file.namespace()))
                .flatMap(file -> file.resource()
                        .map(resource -> new SchemaCompiler.Imported(
                                "bundled:/" + file.fileName(), SchemaCompiler.resource(resource))));
        if (bundled.isEmpty() && lacking == null) {
            lacking = location;
        }
        return bundled;
    }

    private static String address(String path) {
        return BASE
                + URLEncoder.encode(path, StandardCharsets.UTF_8)
                        .replace("+", "%20")
                        .replace("%2F", "/")
                        .replaceFirst("^/+", "");
    }
}
