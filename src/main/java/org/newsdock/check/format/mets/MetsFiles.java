package org.newsdock.check.format.mets;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.newsdock.check.format.mets.MetsFacts.Location;
import org.newsdock.check.format.mets.MetsFacts.Stated;
import org.newsdock.check.format.xml.Element;
import org.newsdock.check.format.xml.Fields;

/** The files of a METS, taken as they stream by, since they are most of a large one. */
final class MetsFiles {
    static final Set<String> STREAMED = Set.of("file", "fileGrp");

    /** An FLocat or an mdRef, with what is learnt of it. */
    static final class Place {
        final String href;
        final int line;
        final boolean mdRef;
        final String fileId;
        final String admIds;
        final List<Stated> stated = new ArrayList<>(2);
        final StringBuilder areas = new StringBuilder(0);
        String use;
        String label = "";

        Place(Element pointer, Element file) {
            href = pointer.value("href");
            line = pointer.line();
            mdRef = pointer.name().equals("mdRef");
            fileId = file.value("ID");
            admIds = file.value("ADMID");
            use = file.value("USE");
            if (!file.value("SIZE").isEmpty()) {
                stated.add(new Stated(Stated.SIZE, Fields.clip(file.value("SIZE")), file.line()));
            }
            if (!file.value("CHECKSUM").isEmpty()) {
                stated.add(new Stated(
                        Fields.clip(file.value("CHECKSUMTYPE")), Fields.clip(file.value("CHECKSUM")), file.line()));
            }
        }

        Location location() {
            return new Location(href, line, mdRef, label, Fields.clip(use), List.copyOf(stated), areas.toString());
        }
    }

    private final List<Place> places = new ArrayList<>();
    private final Map<String, List<Integer>> byId = new HashMap<>();
    private int grouped;

    void take(Element element) {
        if (element.is(MetsDocument.NAMESPACE, "fileGrp")) {
            places.subList(grouped, places.size()).stream()
                    .filter(place -> place.use.isEmpty())
                    .forEach(place -> place.use = element.value("USE"));
            grouped = places.size();
        }
        if (MetsDocument.NAMESPACE.equals(element.namespace())) {
            List<Integer> own = new ArrayList<>(1);
            element.all("FLocat").forEach(pointer -> {
                own.add(places.size());
                places.add(new Place(pointer, element));
            });
            if (element.name().equals("file")) {
                byId.computeIfAbsent(element.value("ID"), id -> new ArrayList<>(1))
                        .addAll(own);
            }
        }
    }

    /** The rules on hrefs also hold for an FLocat that is out of its place. */
    void takeRest(Element root) {
        Stream.of("FLocat", "mdRef")
                .flatMap(name -> root.descendants(MetsDocument.NAMESPACE, name))
                .forEach(pointer -> places.add(new Place(pointer, pointer)));
    }

    List<Place> places() {
        return places;
    }

    boolean has(String fileId) {
        return !fileId.isEmpty() && byId.containsKey(fileId);
    }

    /** Those of a file, as indexes into the places. */
    List<Integer> of(String fileId) {
        return fileId.isEmpty() ? List.of() : byId.getOrDefault(fileId, List.of());
    }
}
