package org.newsdock.review.browse;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.newsdock.batch.Roundtrip;
import org.newsdock.results.EditionIndex;
import org.newsdock.results.FindingPlace;
import org.newsdock.results.FindingQueries;
import org.newsdock.results.ResultsCache;
import org.newsdock.results.StoredContents;
import org.newsdock.results.StoredEdition;

/** A microfilm batch's films against the rules that they break, to show where the faults gather. */
@ApplicationScoped
public class FilmTable {
    private static final int RULES = 12;

    private final StoredContents contents;
    private final FindingQueries findings;
    private final ResultsCache cache;

    FilmTable(StoredContents contents, FindingQueries findings, ResultsCache cache) {
        this.contents = contents;
        this.findings = findings;
        this.cache = cache;
    }

    /** The places in one film at which one rule is broken. {@code heat} runs from 0 to 3, against the rule's worst film. */
    public record Cell(FindingPlace rule, int open, int waived, int heat) {}

    /** {@code front} is the position of its first front page. */
    public record Film(
            String folder,
            @Nullable Integer front,
            int editions,
            int pages,
            @Nullable LocalDate first,
            @Nullable LocalDate last,
            List<Cell> cells) {}

    /** Each of {@code rules} is the first place at which that rule is broken. */
    public record Table(List<FindingPlace> rules, int moreRules, List<Film> films) {}

    /** Empty unless the roundtrip was scanned from film. */
    Optional<Table> of(Roundtrip roundtrip) {
        EditionIndex index = contents.index(roundtrip);
        return index.isOnFilm()
                ? Optional.of(cache.get(roundtrip, "films", () -> table(roundtrip, index)))
                : Optional.empty();
    }

    private Table table(Roundtrip roundtrip, EditionIndex index) {
        Map<String, List<FindingPlace>> byRule = findings.places(roundtrip).stream()
                .collect(Collectors.groupingBy(FindingPlace::rule, LinkedHashMap::new, Collectors.toList()));
        List<List<FindingPlace>> columns = byRule.values().stream()
                .sorted(Comparator.comparing(
                                (List<FindingPlace> places) -> places.stream().allMatch(FindingPlace::waived))
                        .thenComparing(places -> places.get(0).severity())
                        .thenComparing(places -> -places.size()))
                .limit(RULES)
                .toList();
        List<Map<String, Cell>> cells =
                columns.stream().map(places -> byFilm(places, index)).toList();
        Map<String, List<StoredEdition>> editions =
                index.editions().stream().collect(Collectors.groupingBy(edition -> film(edition.folder(), index)));
        List<Film> films = new ArrayList<>();
        for (EditionIndex.Part part : index.parts()) {
            List<Cell> row = IntStream.range(0, columns.size())
                    .mapToObj(i -> cells.get(i)
                            .getOrDefault(part.folder(), new Cell(columns.get(i).get(0), 0, 0, 0)))
                    .toList();
            films.add(film(part.folder(), editions.getOrDefault(part.folder(), List.of()), row));
        }
        return new Table(columns.stream().map(places -> places.get(0)).toList(), byRule.size() - columns.size(), films);
    }

    private static Map<String, Cell> byFilm(List<FindingPlace> places, EditionIndex index) {
        Map<String, Integer> open = new HashMap<>();
        Map<String, Integer> waived = new HashMap<>();
        places.forEach(place -> (place.waived() ? waived : open).merge(film(place.path(), index), 1, Integer::sum));
        int worst = open.values().stream().max(Integer::compare).orElse(1);
        return Stream.concat(open.keySet().stream(), waived.keySet().stream())
                .distinct()
                .collect(Collectors.toMap(film -> film, film -> {
                    int count = open.getOrDefault(film, 0);
                    return new Cell(
                            places.get(0), count, waived.getOrDefault(film, 0), (int) Math.ceil(3.0 * count / worst));
                }));
    }

    private static String film(String path, EditionIndex index) {
        return index.partOf(path).map(EditionIndex.Part::folder).orElse("");
    }

    private static Film film(String folder, List<StoredEdition> all, List<Cell> cells) {
        List<StoredEdition> listed = all.stream().filter(StoredEdition::listed).toList();
        List<LocalDate> days = listed.stream()
                .flatMap(edition -> Stream.ofNullable(edition.day()))
                .sorted()
                .toList();
        return new Film(
                folder,
                Stream.concat(listed.stream(), all.stream())
                        .flatMap(edition -> Stream.ofNullable(edition.front()))
                        .findFirst()
                        .orElse(null),
                listed.size(),
                listed.stream().mapToInt(StoredEdition::pages).sum(),
                days.isEmpty() ? null : days.get(0),
                days.isEmpty() ? null : days.get(days.size() - 1),
                cells);
    }
}
