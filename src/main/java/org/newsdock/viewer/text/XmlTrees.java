package org.newsdock.viewer.text;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import java.util.function.Consumer;
import org.newsdock.check.format.xml.Element;
import org.newsdock.check.format.xml.XmlReader;
import org.newsdock.check.format.xml.XmlResult;
import org.newsdock.check.format.xml.XmlValidation;

/** Reads XML within the engine's limits, and takes a malformed file for one that cannot be read. */
final class XmlTrees {
    private XmlTrees() {}

    static Element keeping(Path file, Set<String> kept) throws IOException {
        return root(XmlReader.readKeeping(file, XmlValidation.NONE, kept));
    }

    static Element whole(Path file) throws IOException {
        return root(XmlReader.read(file, XmlValidation.NONE));
    }

    static void stream(Path file, Set<String> streamed, Consumer<Element> each) throws IOException {
        root(XmlReader.read(file, XmlValidation.NONE, streamed, each));
    }

    static String text(Element from, String... path) {
        return from.first(path).map(Element::text).orElse("");
    }

    private static Element root(XmlResult result) throws IOException {
        Element root = result.root();
        if (root == null) {
            throw new IOException(result.malformed());
        }
        return root;
    }
}
