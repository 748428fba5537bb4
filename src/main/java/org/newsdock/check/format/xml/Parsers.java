package org.newsdock.check.format.xml;

import java.io.IOException;
import java.io.Reader;
import java.util.Deque;
import java.util.Locale;
import java.util.concurrent.ConcurrentLinkedDeque;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import javax.xml.validation.Schema;
import org.jspecify.annotations.Nullable;
import org.xml.sax.ContentHandler;
import org.xml.sax.ErrorHandler;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;

/** Parsers for one schema, none of which can open anything. They are reused, since making one costs more than a small file. */
final class Parsers {
    static final String LOCALE = "http://apache.org/xml/properties/locale";
    static final int ENTITY_USES = 100_000;
    static final int ENTITY_CHARACTERS = 10_000_000;

    /** A parser remembers each name that it has met and keeps its buffers, so it is dropped after this much. */
    private static final long BYTES_FOR_EACH = 16_000_000;

    private static final DefaultHandler NOBODY = new DefaultHandler();

    private record Idle(XMLReader parser, long bytesRead) {}

    private final Deque<Idle> idle = new ConcurrentLinkedDeque<>();
    private final @Nullable Schema schema;

    Parsers(@Nullable Schema schema) {
        this.schema = schema;
    }

    /** A parser that fails is not used again. */
    void parse(Reader text, long bytes, ContentHandler handler) throws IOException, SAXException {
        Idle taken = idle.pollFirst();
        XMLReader parser = taken == null ? make(schema) : taken.parser;
        Bounds bounds = new Bounds(handler);
        parser.setContentHandler(bounds);
        parser.setErrorHandler(handler instanceof ErrorHandler own ? own : NOBODY);
        try {
            parser.parse(new InputSource(bounds.watch(text)));
        } catch (ArrayIndexOutOfBoundsException e) {
            if (isFromBase64(e)) {
                throw new SAXException(bounds.at("The file cannot be read past Base64 that is not all ASCII"), e);
            }
            throw e;
        }
        parser.setContentHandler(NOBODY);
        parser.setErrorHandler(NOBODY);
        long bytesRead = bytes + (taken == null ? 0 : taken.bytesRead);
        if (bytesRead < BYTES_FOR_EACH) {
            idle.addFirst(new Idle(parser, bytesRead));
        }
    }

    /** Java's validator looks up the last characters of a Base64 value in a table of ASCII, unchecked. */
    private static boolean isFromBase64(RuntimeException failure) {
        StackTraceElement[] trace = failure.getStackTrace();
        return trace.length > 0 && trace[0].getClassName().endsWith(".Base64");
    }

    static XMLReader make(@Nullable Schema schema) {
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setNamespaceAware(true);
            factory.setSchema(schema);
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            XMLReader parser = factory.newSAXParser().getXMLReader();
            parser.setFeature("http://xml.org/sax/features/external-general-entities", false);
            parser.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
            parser.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
            if (schema != null) {
                // The tree is the same with a schema and without.
                parser.setFeature("http://apache.org/xml/features/validation/schema/normalized-value", false);
                parser.setFeature("http://apache.org/xml/features/validation/schema/element-default", false);
                parser.setFeature("http://apache.org/xml/features/validation/schema/augment-psvi", false);
            }
            parser.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
            parser.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "");
            parser.setProperty(LOCALE, Locale.ROOT);
            // The defaults differ between versions of Java.
            parser.setProperty("jdk.xml.entityExpansionLimit", String.valueOf(ENTITY_USES));
            parser.setProperty("jdk.xml.totalEntitySizeLimit", String.valueOf(ENTITY_CHARACTERS));
            parser.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
            parser.setProperty("jdk.xml.maxElementDepth", "0");
            return parser;
        } catch (ParserConfigurationException | SAXException e) {
            throw new IllegalStateException("Java's XML parser lacks a setting", e);
        }
    }
}
