package org.newsdock.check.format.mets;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.newsdock.check.format.mets.MetsFacts.Stated;
import org.newsdock.check.format.xml.Element;
import org.newsdock.check.format.xml.Fields;

/** Adds to each file of a METS the size and the sums that its PREMIS gives. */
final class PremisSums {
    private PremisSums() {}

    /** An object that several files name cannot be told to be any one's. */
    static void add(MetsDocument mets) {
        Map<Element, List<Element>> objectsIn = new IdentityHashMap<>();
        Map<Element, List<MetsFiles.Place>> claims = new IdentityHashMap<>();
        for (MetsFiles.Place place : mets.files().places()) {
            List<Element> objects = mets.sections(place.admIds)
                    .flatMap(section ->
                            objectsIn
                                    .computeIfAbsent(
                                            section,
                                            key -> key.descendants("object").toList())
                                    .stream())
                    .distinct()
                    .limit(2)
                    .toList();
            if (objects.size() == 1) {
                claims.computeIfAbsent(objects.get(0), object -> new ArrayList<>(1))
                        .add(place);
            }
        }
        claims.forEach((object, places) -> {
            if (places.stream().map(place -> place.fileId).distinct().count() == 1) {
                object.named("objectCharacteristics")
                        .findFirst()
                        .ifPresent(traits -> places.forEach(place -> place.stated.addAll(stated(traits))));
            }
        });
    }

    private static List<Stated> stated(Element traits) {
        return Stream.concat(
                        traits.named("size")
                                .map(size -> new Stated(Stated.SIZE, Fields.clip(size.text()), size.line())),
                        traits.named("fixity")
                                .map(fixity -> new Stated(
                                        Fields.text(fixity.named("messageDigestAlgorithm")),
                                        Fields.text(fixity.named("messageDigest")),
                                        fixity.line())))
                .filter(each -> !each.value().isEmpty())
                .toList();
    }
}
