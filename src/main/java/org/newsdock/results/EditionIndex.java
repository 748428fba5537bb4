package org.newsdock.results;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.newsdock.io.DeliveryPath;

/** A roundtrip's editions, with what they are called and how they fall into films or titles. */
public final class EditionIndex {
    /** A film, or else the folder of one title. */
    public record Part(String folder, String name) {}

    private final List<StoredEdition> editions;
    private final String payload;
    private final boolean onFilm;
    private final Map<String, StoredEdition> byKey = new HashMap<>();
    private final Map<String, List<StoredEdition>> byTitle = new LinkedHashMap<>();
    private final Map<String, Part> parts = new LinkedHashMap<>();
    private final Map<Part, String> titleOfPart = new HashMap<>();

    EditionIndex(List<StoredEdition> editions, String payload, boolean onFilm) {
        this.payload = payload;
        this.editions = editions;
        this.onFilm = onFilm;
        Map<String, Set<String>> titlesBelow = new HashMap<>();
        for (StoredEdition edition : editions) {
            byKey.putIfAbsent(edition.key(), edition);
            byTitle.computeIfAbsent(edition.title(), title -> new ArrayList<>()).add(edition);
            folders(edition.folder())
                    .forEach(folder -> titlesBelow
                            .computeIfAbsent(folder, key -> new HashSet<>())
                            .add(edition.title()));
        }
        for (StoredEdition edition : editions) {
            folders(edition.folder()).stream()
                    .filter(folder ->
                            onFilm || titlesBelow.getOrDefault(folder, Set.of()).size() == 1)
                    .findFirst()
                    .map(folder -> parts.computeIfAbsent(
                            folder,
                            key -> new Part(folder, onFilm ? DeliveryPath.nameOf(folder) : nameOf(edition.title()))))
                    .filter(part -> edition.listed())
                    .ifPresent(part -> titleOfPart.putIfAbsent(part, edition.title()));
        }
    }

    /** The path and the folders above it, the topmost first, as far as they lie in the payload. */
    private List<String> folders(String path) {
        return DeliveryPath.foldersOf(path + "/")
                .filter(folder -> folder.length() > payload.length())
                .toList();
    }

    /** The edition that has this key, or whose page has. */
    public Optional<StoredEdition> withKey(String key) {
        return DeliveryPath.foldersOf(key + "/")
                .flatMap(start -> Stream.ofNullable(byKey.get(start)))
                .reduce((outer, inner) -> inner);
    }

    /** The title of a page or an edition by its key, also if it is gone from this roundtrip. */
    public Optional<String> titleWithKey(String key) {
        return withKey(key)
                .filter(StoredEdition::listed)
                .map(StoredEdition::title)
                .or(() -> partOf(DeliveryPath.join(payload, key)).flatMap(this::titleOf));
    }

    /** That of its first listed edition. */
    public Optional<String> titleOf(Part part) {
        return Optional.ofNullable(titleOfPart.get(part));
    }

    public List<StoredEdition> editions() {
        return editions;
    }

    public StoredEdition at(int position) {
        return editions.get(position - 1);
    }

    public boolean isOnFilm() {
        return onFilm;
    }

    public List<Part> parts() {
        return List.copyOf(parts.values());
    }

    public Optional<Part> partOf(String path) {
        return folders(path).stream()
                .flatMap(folder -> Stream.ofNullable(parts.get(folder)))
                .findFirst();
    }

    /** Those of the listed editions, as the folders spell them. */
    public List<String> titles() {
        return editions.stream()
                .filter(StoredEdition::listed)
                .map(StoredEdition::title)
                .distinct()
                .toList();
    }

    /** A title as its metadata spells it. */
    public String nameOf(String title) {
        return byTitle.getOrDefault(title, List.of()).stream()
                .map(StoredEdition::label)
                .filter(label -> !label.isEmpty())
                .findFirst()
                .orElse(title);
    }

    /** The title, and the edition's own name where the roundtrip has more than one of that title. */
    public String caption(StoredEdition edition) {
        boolean alone =
                !onFilm && byTitle.getOrDefault(edition.title(), List.of()).size() == 1;
        String title = edition.listed() || edition.title().isEmpty() ? edition.shownTitle() : nameOf(edition.title());
        return alone || title.equals(edition.name()) ? title : (title + " " + edition.name()).strip();
    }
}
