package org.newsdock.check.format.mets;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.newsdock.check.format.xml.Element;
import org.newsdock.check.format.xml.XmlValidation;

/** The articles of a METS's logical map, with the areas that hold their text. */
public final class MetsArticles {
    /** @param areas in reading order */
    public record ArticleDiv(String heading, List<Area> areas) {}

    /**
     * A part of a file, or all of it.
     *
     * @param begin the ID in an ALTO at which it begins, or empty
     * @param end that at which it ends, or empty
     * @param file an index into the METS's locations
     */
    public record Area(String href, int file, String begin, String end) {}

    private final MetsDocument mets;
    private final Map<String, Element> physical = new HashMap<>();
    private final Map<String, List<List<String>>> links = new HashMap<>();

    MetsArticles(MetsDocument mets) {
        this.mets = mets;
        mets.physical().stream().flatMap(MetsDocument::divs).forEach(div -> physical.putIfAbsent(div.value("ID"), div));
        physical.remove("");
        mets.root()
                .all("structLink", "smLink")
                .forEach(link -> link(id(link.value("from")), List.of(id(link.value("to")))));
        mets.root().all("structLink", "smLinkGrp").forEach(group -> {
            List<String> ids = group.all("smLocatorLink")
                    .map(link -> id(link.value("href")))
                    .toList();
            ids.stream().filter(id -> !physical.containsKey(id)).forEach(id -> link(id, ids));
        });
    }

    /** None if the file is no METS that can be read. */
    public static List<ArticleDiv> read(Path file) throws IOException {
        MetsDocument mets = new MetsDocument(file, XmlValidation.NONE);
        if (!mets.isMets()) {
            return List.of();
        }
        MetsArticles articles = new MetsArticles(mets);
        return articles.divs()
                .map(div -> new ArticleDiv(
                        articles.heading(div), articles.areas(div).toList()))
                .toList();
    }

    private static String id(String reference) {
        return reference.substring(reference.indexOf('#') + 1);
    }

    private void link(String from, List<String> to) {
        links.computeIfAbsent(from, id -> new ArrayList<>(1)).add(to);
    }

    Stream<Element> divs() {
        return mets.logical().stream().flatMap(MetsDocument::divs).filter(div -> MetsDocument.is(div, "article"));
    }

    String heading(Element div) {
        return div.value("LABEL").isEmpty()
                ? ModsFields.ownTitle(mets.records(div))
                : ModsFields.tidy(div.value("LABEL"));
    }

    /** Its own, and then those of the physical divs that it, or a part of it, is tied to. */
    Stream<Area> areas(Element div) {
        Stream<Element> tied = Stream.concat(Stream.of(div), MetsDocument.divs(div))
                .flatMap(part -> links.getOrDefault(part.value("ID"), List.of()).stream())
                .flatMap(List::stream)
                .distinct()
                .flatMap(id -> Stream.ofNullable(physical.get(id)));
        return Stream.concat(Stream.of(div), tied)
                .flatMap(MetsDocument::pointers)
                .filter(pointer -> pointer.children().isEmpty())
                .flatMap(this::area)
                .distinct();
    }

    private Stream<Area> area(Element pointer) {
        boolean byId =
                pointer.value("BETYPE").isEmpty() || pointer.value("BETYPE").equalsIgnoreCase("IDREF");
        return mets.files().of(pointer.value("FILEID")).stream()
                .map(file -> new Area(
                        mets.files().places().get(file).href,
                        file,
                        byId ? pointer.value("BEGIN") : "",
                        byId ? pointer.value("END") : ""));
    }
}
