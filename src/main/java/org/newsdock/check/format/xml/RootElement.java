package org.newsdock.check.format.xml;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.ArrayUtils;
import org.newsdock.io.PlainFile;

/**
 * The first element of a file, found with no parser. So it tells what a file is meant to be, also where the file is
 * malformed, and costs one small reading.
 *
 * @param namespace empty if it has none
 */
public record RootElement(String namespace, String name) {
    public static final RootElement NONE = new RootElement("", "");

    private static final int USUAL_BYTES = 2048;
    private static final int MOST_BYTES = 1 << 20;
    private static final Pattern START = Pattern.compile("<(?:([\\p{L}_][\\w.-]*+):)?([\\p{L}_][\\w.-]*+)(?=[\\s/>])");
    private static final Pattern ATTRIBUTE = Pattern.compile("\\s*+([^\\s=<>]++)\\s*+=\\s*+(\"[^\"]*+\"|'[^']*+')");

    public static RootElement of(Path file) throws IOException {
        try (InputStream in = new PlainFile(file)) {
            byte[] head = in.readNBytes(USUAL_BYTES);
            Optional<RootElement> found = in(XmlSource.decode(head), head.length < USUAL_BYTES);
            return found.isPresent()
                    ? found.get()
                    : in(XmlSource.decode(ArrayUtils.addAll(head, in.readNBytes(MOST_BYTES))), true)
                            .orElse(NONE);
        }
    }

    /** Empty if the text ends before it is known. */
    static Optional<RootElement> in(String text, boolean whole) {
        Matcher start = START.matcher(text);
        for (int at = text.indexOf('<'); at >= 0; at = text.indexOf('<', at + 1)) {
            if (start.region(at, text.length()).lookingAt()) {
                return named(text, start, whole);
            }
            at = text.startsWith("<!--", at)
                    ? text.indexOf("-->", at)
                    : text.startsWith("<?", at) ? text.indexOf("?>", at) : at;
            if (at < 0) {
                break;
            }
        }
        return Optional.empty();
    }

    private static Optional<RootElement> named(String text, Matcher start, boolean whole) {
        String declaration = start.group(1) == null ? "xmlns" : "xmlns:" + start.group(1);
        Matcher attribute = ATTRIBUTE.matcher(text);
        int at = start.end();
        for (; attribute.region(at, text.length()).lookingAt(); at = attribute.end()) {
            if (attribute.group(1).equals(declaration)) {
                return Optional.of(
                        new RootElement(text.substring(attribute.start(2) + 1, attribute.end(2) - 1), start.group(2)));
            }
        }
        boolean closed = text.substring(at).stripLeading().matches("(?s)/?>.*");
        return whole || closed ? Optional.of(new RootElement("", start.group(2))) : Optional.empty();
    }
}
