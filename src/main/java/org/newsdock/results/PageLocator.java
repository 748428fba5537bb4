package org.newsdock.results;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.newsdock.check.model.Edition;
import org.newsdock.check.model.Page;
import org.newsdock.check.model.Report;
import org.newsdock.io.DeliveryPath;

/** Tells which edition and page a path belongs to, by their positions in {@link StoredContents}. */
public final class PageLocator {
    record Place(@Nullable Integer edition, @Nullable Integer page) {}

    private final Map<String, Place> places = new HashMap<>();

    private final Set<String> folders = new HashSet<>();

    private PageLocator() {}

    public PageLocator(Report report) {
        int editionAt = 0;
        int pageAt = 0;
        for (Edition edition : report.editions()) {
            Edition.Described described = edition.described();
            addEdition(++editionAt, edition.folder(), described == null ? null : described.mets());
            Map<String, Place> byKey = new HashMap<>();
            for (Page page : edition.pages()) {
                Place place = new Place(editionAt, ++pageAt);
                byKey.put(page.key(), place);
                if (described == null) {
                    places.putIfAbsent(DeliveryPath.join(report.payload(), page.key()), place);
                }
                page.files().values().forEach(path -> addFile(path, place));
            }
            if (described != null) {
                described.absent().forEach((path, key) -> addFile(path, Objects.requireNonNull(byKey.get(key))));
            }
        }
    }

    public static PageLocator ofEditions(List<StoredEdition> editions) {
        PageLocator locator = new PageLocator();
        editions.forEach(edition -> locator.addEdition(edition.position(), edition.folder(), edition.mets()));
        return locator;
    }

    /** A folder with several METS files is no one edition's. */
    private void addEdition(int position, String folder, @Nullable String mets) {
        Place place = new Place(position, null);
        places.put(folder, folders.add(folder) ? place : new Place(null, null));
        if (mets != null) {
            places.put(mets, place);
        }
    }

    /** A file that many pages share, such as a transcript, is their edition's. */
    private void addFile(String path, Place place) {
        places.merge(path, place, (one, other) -> one.equals(other) ? one : new Place(one.edition(), null));
    }

    /** Shortens the path, ending by ending and folder by folder: a missing file or a sidecar is its page's too. */
    Place of(String path) {
        for (String rest = path; ; ) {
            Place place = places.get(rest);
            int cut = Math.max(rest.lastIndexOf('.'), rest.lastIndexOf('/'));
            if (place != null || cut < 0) {
                return place != null ? place : new Place(null, null);
            }
            rest = rest.substring(0, cut);
        }
    }
}
