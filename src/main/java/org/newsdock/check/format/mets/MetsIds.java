package org.newsdock.check.format.mets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.newsdock.check.content.Examples;
import org.newsdock.check.content.FileFinding;
import org.newsdock.check.format.xml.Element;
import org.newsdock.check.model.FindingCode;

/** The IDs in a METS, and the references to them. */
final class MetsIds {
    private static final String FILE_ID = "FILEID";
    private static final List<String> REFERRING = List.of(FILE_ID, "DMDID", "ADMID");
    private static final Pattern SPACE = Pattern.compile("\\s+");

    private record Reference(String attribute, String id, int line) {}

    private final Set<String> ids = new HashSet<>();
    private final List<Reference> open = new ArrayList<>();

    /** Takes the element and all below it. */
    void gather(Element element) {
        String own = element.attribute("ID");
        if (own != null) {
            ids.add(own.strip());
        }
        if (MetsDocument.NAMESPACE.equals(element.namespace())) {
            REFERRING.forEach(attribute -> refer(element, attribute));
        }
        element.children().forEach(this::gather);
    }

    private void refer(Element element, String attribute) {
        String value = element.attribute(attribute);
        if (value != null) {
            Arrays.stream(SPACE.split(value.strip(), -1))
                    .filter(id -> attribute.equals(FILE_ID) || !ids.contains(id))
                    .forEach(id -> open.add(new Reference(attribute, id, element.line())));
        }
    }

    Optional<FileFinding> dangling(Predicate<String> isFile) {
        Examples dangling = new Examples();
        open.stream()
                .filter(reference -> !(reference.attribute().equals(FILE_ID)
                        ? isFile.test(reference.id())
                        : ids.contains(reference.id())))
                .sorted(Comparator.comparingInt(Reference::line))
                .forEach(reference -> dangling.add(() ->
                        reference.attribute() + " " + Examples.quote(reference.id()) + " on line " + reference.line()
                                + (ids.contains(reference.id()) ? ", which is that of no file element" : "")));
        return dangling.message("A reference names no ID in this file")
                .map(message -> FileFinding.of(FindingCode.METADATA_REFERENCE, "mets-idref", message));
    }
}
