package org.newsdock.viewer.text;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.newsdock.check.format.xml.Element;
import org.newsdock.results.StoredPage;

/**
 * An article, from its own XML or from a METS. One in a format of the supplier's own has no headline, byline or body.
 *
 * @param outline where it stands on the page that is looked at, as an SVG path; empty if that is not known
 */
public record Article(
        StoredPage page, String headline, String byline, Excerpt body, List<Place> places, String outline) {
    private static final Set<String> KEPT = Set.of(
            "metadata", "pages", "page", "sectionnumber", "pagenumber", "content", "headline", "byline", "bodytext");
    private static final int LONGEST_LINE = 1000;
    private static final Pattern INDENT = Pattern.compile("(?m)^[ \\t]+");

    /** A page as XML gives it, without leading zeros. Either part may be empty. */
    record Place(String section, String number) {
        static Place of(Element parent) {
            return new Place(plain(parent, "sectionnumber"), plain(parent, "pagenumber"));
        }

        boolean agreesWith(Place other) {
            return !number.isEmpty()
                    && number.equals(other.number)
                    && (section.isEmpty() || other.section.isEmpty() || section.equals(other.section));
        }

        private static String plain(Element parent, String name) {
            return XmlTrees.text(parent, name).replaceFirst("^0+(?=.)", "");
        }
    }

    static Article read(StoredPage page, Path file) throws IOException {
        Element root = XmlTrees.keeping(file, KEPT);
        return new Article(
                page,
                Excerpt.of(XmlTrees.text(root, "content", "headline"), LONGEST_LINE)
                        .text(),
                Excerpt.of(XmlTrees.text(root, "content", "byline"), LONGEST_LINE)
                        .text(),
                Excerpt.of(INDENT.matcher(XmlTrees.text(root, "content", "bodytext"))
                        .replaceAll("")),
                root.all("metadata", "pages", "page").map(Place::of).toList(),
                "");
    }

    String whole() {
        return Stream.of(headline, byline, body.text())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("\n\n"));
    }
}
