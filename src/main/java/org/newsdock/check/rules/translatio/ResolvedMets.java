package org.newsdock.check.rules.translatio;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.newsdock.check.content.Examples;
import org.newsdock.check.findings.Findings;
import org.newsdock.check.format.mets.MetsFacts;
import org.newsdock.check.format.mets.MetsFacts.Location;
import org.newsdock.check.layout.Folder;
import org.newsdock.check.layout.Item;
import org.newsdock.check.model.Delivery;
import org.newsdock.check.model.Entry;
import org.newsdock.check.model.FindingCode;

/** A METS whose hrefs have been looked up in the delivery. */
final class ResolvedMets {
    /** An entry in the table of contents, with what it starts at. */
    record Chapter(String label, Item start) {}

    private final String path;
    private final MetsFacts facts;
    private final Map<String, String> labels = new HashMap<>();
    private final Map<String, List<Chapter>> chapters = new HashMap<>();
    private final Examples broken = new Examples();

    /** @param images the items by the paths of their images */
    ResolvedMets(String path, MetsFacts facts, Delivery delivery, Map<String, Item> images) {
        this.path = path;
        this.facts = facts;
        for (Location place :
                facts.locations().stream().filter(each -> !each.mdRef()).toList()) {
            Hrefs.find(delivery, place.href())
                    .ifPresentOrElse(
                            file -> labels.merge(
                                    file.path(), place.label(), (one, other) -> one.isEmpty() ? other : one),
                            () -> broken.add(() -> Examples.quote(place.href()) + " on line " + place.line() + " "
                                    + Hrefs.whyUnusable(place.href())));
        }
        for (MetsFacts.Heading heading : facts.headings()) {
            List<Item> shown = heading.images().stream()
                    .flatMap(index ->
                            Hrefs.find(delivery, facts.locations().get(index).href()).stream())
                    .flatMap(file -> Stream.ofNullable(images.get(file.path())))
                    .toList();
            shown.stream()
                    .filter(TranslatioMetadata::isPage)
                    .findFirst()
                    .or(() -> shown.stream().findFirst())
                    .ifPresent(start -> chapters.computeIfAbsent(start.folder().path(), folder -> new ArrayList<>())
                            .add(new Chapter(heading.label(), start)));
        }
    }

    String path() {
        return path;
    }

    String title() {
        return facts.title();
    }

    boolean names(Entry file) {
        return labels.containsKey(file.path());
    }

    /** Its ORDERLABEL, or empty. */
    String label(Entry file) {
        return labels.getOrDefault(file.path(), "");
    }

    List<Chapter> chapters(Folder edition) {
        return chapters.getOrDefault(edition.path(), List.of());
    }

    void checkHrefs(Findings findings) {
        broken.message("An FLocat's href names no file of the delivery")
                .ifPresent(message -> findings.add(FindingCode.METADATA_REFERENCE, "mets-href", path, message));
    }

    void checkMods(Findings findings) {
        if (!facts.hasMods()) {
            findings.add(
                    FindingCode.METADATA_MISSING,
                    "mets-mods",
                    path,
                    "Found no description of the object, expected MODS in a dmdSec, or an mdRef of MDTYPE \"MODS\".");
        }
    }

    void checkObjectId(Findings findings, String id) {
        String found = facts.objectId();
        if (found == null) {
            findings.add(
                    FindingCode.METADATA_MISSING,
                    "mets-objid",
                    path,
                    "Found no OBJID on the root element, expected " + Examples.quote(id) + ".");
        } else if (!found.equals(id)) {
            findings.add(
                    FindingCode.METADATA_MISMATCH,
                    "mets-objid",
                    path,
                    "Found the OBJID " + Examples.quote(found) + ", expected " + Examples.quote(id)
                            + " as in the file's name.");
        }
    }
}
