package org.newsdock.check.format.mets;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.newsdock.check.content.FileFinding;
import org.newsdock.check.format.xml.Element;
import org.newsdock.check.format.xml.Standard;
import org.newsdock.check.format.xml.XmlReader;
import org.newsdock.check.format.xml.XmlResult;
import org.newsdock.check.format.xml.XmlValidation;

/** One METS as it was read: its tree, its files, its two maps and the elements by their IDs. */
final class MetsDocument {
    static final String NAMESPACE = Standard.METS.namespace();

    private static final Pattern SPACE = Pattern.compile("\\s+");

    private final MetsFiles files = new MetsFiles();
    private final MetsIds ids = new MetsIds();
    private final Map<String, Element> sections = new HashMap<>();
    private final XmlResult result;
    private boolean modsInFile;

    MetsDocument(Path file, XmlValidation validation) throws IOException {
        result = XmlReader.read(file, validation, MetsFiles.STREAMED, element -> {
            ids.gather(element);
            files.take(element);
            modsInFile = modsInFile || hasMods(element);
        });
        if (isMets()) {
            ids.gather(root());
            files.takeRest(root());
            Stream.concat(root().children().stream(), root().all("amdSec").flatMap(all -> all.children().stream()))
                    .forEach(section -> sections.putIfAbsent(section.value("ID"), section));
            sections.remove("");
        }
    }

    XmlResult result() {
        return result;
    }

    boolean isMets() {
        Element root = result.root();
        return root != null && root.is(NAMESPACE, "mets");
    }

    Element root() {
        return Objects.requireNonNull(result.root());
    }

    MetsFiles files() {
        return files;
    }

    Optional<FileFinding> danglingReferences() {
        return ids.dangling(files::has);
    }

    boolean hasMods() {
        return modsInFile || hasMods(root());
    }

    private static boolean hasMods(Element element) {
        return Standard.MODS.namespace().equals(element.namespace())
                || (element.is(NAMESPACE, "mdRef") && "MODS".equals(element.value("MDTYPE")))
                || element.children().stream().anyMatch(MetsDocument::hasMods);
    }

    Stream<Element> maps(String type) {
        return root().all("structMap").filter(map -> is(map, type));
    }

    Optional<Element> logical() {
        return maps("logical").findFirst();
    }

    Optional<Element> physical() {
        return maps("physical")
                .findFirst()
                .or(() -> root().all("structMap")
                        .filter(map -> !is(map, "logical"))
                        .findFirst());
    }

    static boolean is(Element element, String type) {
        return element.value("TYPE").equalsIgnoreCase(type);
    }

    static Stream<Element> divs(Element parent) {
        return parent.descendants(NAMESPACE, "div");
    }

    /** The fptrs and areas in it that name a file, at any depth and in the file's order. */
    static Stream<Element> pointers(Element parent) {
        return parent.children().stream()
                .flatMap(child -> child.attribute("FILEID") == null
                        ? pointers(child)
                        : Stream.concat(Stream.of(child), pointers(child)));
    }

    /** The sections that a DMDID or an ADMID names. */
    Stream<Element> sections(String idList) {
        return SPACE.splitAsStream(idList).flatMap(id -> Stream.ofNullable(sections.get(id)));
    }

    /** The MODS records of a div. */
    List<Element> records(Element div) {
        return sections(div.value("DMDID")).flatMap(MetsDocument::recordIn).toList();
    }

    /** Some programs leave out the element around a record. */
    static Stream<Element> recordIn(Element section) {
        return section.descendants("mods").findFirst().or(() -> section.first("mdWrap", "xmlData")).stream();
    }
}
