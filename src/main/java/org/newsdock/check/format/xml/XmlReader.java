package org.newsdock.check.format.xml;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.newsdock.io.Limit;
import org.newsdock.io.PlainFile;
import org.xml.sax.ContentHandler;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;

/** One pass over a file for well-formedness, validity and its tree. An IOException means that it cannot be read at all. */
public final class XmlReader {
    private interface Bytes {
        InputStream open() throws IOException;
    }

    private XmlReader() {}

    public static XmlResult read(Path file, XmlValidation validation) throws IOException {
        return read(file, validation, Set.of(), element -> {});
    }

    /** Elements below the root whose local name is in {@code streamed} go to {@code each} as they end, and are left out of the tree. */
    public static XmlResult read(Path file, XmlValidation validation, Set<String> streamed, Consumer<Element> each)
            throws IOException {
        return parse(file, validation, new TreeBuilder(validation, name -> true, streamed, each));
    }

    /** The tree has just the root, and the elements that are reached from it by these local names. All is validated. */
    public static XmlResult readKeeping(Path file, XmlValidation validation, Set<String> kept) throws IOException {
        return parse(file, validation, new TreeBuilder(validation, kept::contains, Set.of(), element -> {}));
    }

    /**
     * For a reading that a tree does not suit. The handler can end it early with a {@link SAXException}.
     *
     * @return why it ended early, if it did
     */
    public static Optional<String> visit(Path file, ContentHandler handler) throws IOException {
        return visit(file, XmlValidation.NONE, handler);
    }

    static XmlResult read(byte[] bytes, XmlValidation validation) {
        TreeBuilder builder = new TreeBuilder(validation, name -> true, Set.of(), element -> {});
        Bytes source = () -> new ByteArrayInputStream(bytes);
        try {
            return malformed(source.open(), source, bytes.length, validation, builder)
                    .map(XmlResult::ofMalformed)
                    .orElseGet(builder::result);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static XmlResult parse(Path file, XmlValidation validation, TreeBuilder builder) throws IOException {
        return visit(file, validation, builder).map(XmlResult::ofMalformed).orElseGet(builder::result);
    }

    private static Optional<String> visit(Path file, XmlValidation validation, ContentHandler handler)
            throws IOException {
        try (PlainFile first = new PlainFile(file)) {
            return malformed(first, () -> new PlainFile(file), first.size(), validation, handler);
        }
    }

    private static Optional<String> malformed(
            InputStream first, Bytes again, long size, XmlValidation validation, ContentHandler handler)
            throws IOException {
        if (size == 0) {
            return Optional.of("The file is empty, expected XML from line 1.");
        }
        if (size > Limit.XML_BYTES.value()) {
            return Optional.of("The file is larger than " + Limit.XML_BYTES.describe("bytes") + ", and was not read.");
        }
        try (PushbackInputStream in = new PushbackInputStream(first, Encoding.HEAD)) {
            byte[] head = in.readNBytes(Encoding.HEAD);
            in.unread(head);
            Encoding encoding = Encoding.of(head);
            try {
                validation.grammar().parsers().parse(encoding.reader(in), size, handler);
                return Optional.empty();
            } catch (CharacterCodingException e) {
                try (InputStream whole = again.open()) {
                    return Optional.of(encoding.whyUndecodable(whole));
                }
            }
        } catch (SAXParseException e) {
            return Optional.of(explain(e));
        } catch (SAXException | Bounds.Passed e) {
            return Optional.of(String.valueOf(e.getMessage()));
        } catch (StackOverflowError e) {
            // The parser recurses for each entity that ends inside another.
            return Optional.of("The file's entities are nested too deeply to be read.");
        }
    }

    private static String explain(SAXParseException e) {
        String message = String.valueOf(e.getMessage());
        if (message.matches("(?s)JAXP0001000[1347].*")) {
            return String.format(
                    Locale.ROOT,
                    "The file's entities expand past the limit of %,d uses or %,d characters.",
                    Parsers.ENTITY_USES,
                    Parsers.ENTITY_CHARACTERS);
        }
        String cause = SchemaViolations.plain(e)
                .replace(
                        "Content is not allowed in prolog.",
                        "Something other than XML stands before the first element.")
                .replace(
                        "XML document structures must start and end within the same entity.",
                        "The file ends before its elements do. It may be cut off.")
                .replace(
                        "The processing instruction target matching \"[xX][mM][lL]\" is not allowed.",
                        "Nothing may stand before the declaration <?xml, not even white space.");
        return "The XML is not well-formed at line " + Math.max(1, e.getLineNumber()) + ": " + cause;
    }
}
