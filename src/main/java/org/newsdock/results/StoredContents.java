package org.newsdock.results;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;
import org.newsdock.batch.Roundtrip;
import org.newsdock.check.model.Edition;
import org.newsdock.check.model.Page;
import org.newsdock.check.model.Report;
import org.newsdock.database.BulkInsert;
import org.newsdock.database.Conditions;
import org.newsdock.io.RefusedException;

/** The titles, editions and pages of each roundtrip. */
@ApplicationScoped
public class StoredContents {
    private static final String SELECT_EDITIONS =
            "select position, key, folder, title, name, day, front, listed, pages, label, chapters, chapter_keys,"
                    + " mets, articles, labels from edition";
    private static final String SELECT_PAGES =
            "select position, edition, key, kind, section, number, label, roles, paths from page";
    private static final String IS_NOT_TEXT = "kind <> 'article' or 'image' = any (roles)";

    /** Only scans from a film have a file in this role. */
    private static final String IS_ON_FILM = "'mix' = any (roles)";

    private record EditionRow(long roundtripId, int position, int firstPage, Edition edition) {
        Optional<Edition.Described> described() {
            return Optional.ofNullable(edition.described());
        }

        @Nullable
        Integer front() {
            return IntStream.range(0, edition.pages().size())
                    .filter(index -> edition.pages().get(index).files().containsKey("image"))
                    .mapToObj(index -> firstPage + index)
                    .findFirst()
                    .orElse(null);
        }
    }

    private record PageRow(EditionRow in, int position, Page page) {}

    private static final BulkInsert<EditionRow> EDITIONS = BulkInsert.<EditionRow>into("edition")
            .column("roundtrip_id", EditionRow::roundtripId)
            .column("position", EditionRow::position)
            .column("folder", row -> row.edition().folder())
            .column("key", row -> row.edition().key())
            .column("mets", row -> row.described().map(Edition.Described::mets).orElse(null))
            .column(
                    "articles",
                    row -> row.described().map(Edition.Described::articles).orElse(0))
            .column("labels", row -> row.described().isPresent() ? row.edition().labels() : List.of())
            .column("title", row -> row.edition().title())
            .column("name", row -> row.edition().name())
            .column("day", row -> row.edition().day())
            .column("front", EditionRow::front)
            .column("listed", row -> row.edition().listed())
            .column("sound_name", row -> row.edition().soundName())
            .column("pages", row -> row.edition().pageCount())
            .column("label", row -> row.edition().label())
            .column(
                    "chapters",
                    row -> row.edition().chapters().stream()
                            .map(Edition.Chapter::label)
                            .toList())
            .column(
                    "chapter_keys",
                    row -> row.edition().chapters().stream()
                            .map(Edition.Chapter::page)
                            .toList());

    private static final BulkInsert<PageRow> PAGES = BulkInsert.<PageRow>into("page")
            .column("roundtrip_id", row -> row.in().roundtripId())
            .column("position", PageRow::position)
            .column("edition", row -> row.in().position())
            .column("key", row -> row.page().key())
            .column("kind", row -> row.page().kind())
            .column("section", row -> row.page().section())
            .column("number", row -> row.page().number())
            .column("label", row -> row.page().label())
            .column("sound_name", row -> row.page().soundName())
            .column("roles", row -> row.page().files().keySet())
            .column("paths", row -> row.page().files().values());

    private final Jdbi jdbi;
    private final ResultsCache cache;

    StoredContents(Jdbi jdbi, ResultsCache cache) {
        this.cache = cache;
        this.jdbi = jdbi;
    }

    public void replace(Roundtrip roundtrip, Report report) {
        jdbi.useHandle(handle -> {
            handle.createUpdate("delete from page where roundtrip_id = :roundtripId")
                    .bind("roundtripId", roundtrip.id)
                    .execute();
            handle.createUpdate("delete from edition where roundtrip_id = :roundtripId")
                    .bind("roundtripId", roundtrip.id)
                    .execute();
        });
        List<EditionRow> editions = new ArrayList<>();
        List<PageRow> pages = new ArrayList<>();
        for (Edition edition : report.editions()) {
            EditionRow row = new EditionRow(roundtrip.id, editions.size() + 1, pages.size() + 1, edition);
            editions.add(row);
            edition.pages().forEach(page -> pages.add(new PageRow(row, pages.size() + 1, page)));
        }
        EDITIONS.copy(jdbi, editions);
        PAGES.copy(jdbi, pages);
        roundtrip.pages = report.pages();
        roundtrip.payload = report.payload();
        roundtrip.revise();
    }

    public List<StoredEdition> editions(Roundtrip roundtrip) {
        return selectEditions(in(roundtrip));
    }

    /** The editions that METS files describe, with those of their pages that have a sound name. */
    public List<Edition> described(Roundtrip roundtrip) {
        Map<Integer, List<Page>> pages = selectPages(in(roundtrip).and("sound_name"), "order by position").stream()
                .collect(Collectors.groupingBy(
                        StoredPage::edition, Collectors.mapping(StoredPage::asChecked, Collectors.toList())));
        return selectEditions(in(roundtrip).and("mets is not null")).stream()
                .map(edition -> new Edition(
                        edition.key(),
                        edition.folder(),
                        edition.title(),
                        edition.name(),
                        edition.day(),
                        edition.listed(),
                        pages.getOrDefault(edition.position(), List.of()),
                        pages.containsKey(edition.position()),
                        edition.label(),
                        List.of(),
                        new Edition.Described(String.valueOf(edition.mets()), edition.articles(), Map.of())))
                .toList();
    }

    public EditionIndex index(Roundtrip roundtrip) {
        return cache.get(
                roundtrip,
                "editions",
                () -> new EditionIndex(
                        editions(roundtrip),
                        roundtrip.payload,
                        firstPage(in(roundtrip).and(IS_ON_FILM), "position").isPresent()));
    }

    public StoredEdition edition(Roundtrip roundtrip, int position) {
        return findEdition(roundtrip, position).orElseThrow(() -> RefusedException.notFound("edition"));
    }

    public Optional<StoredEdition> findEdition(Roundtrip roundtrip, int position) {
        return selectEditions(in(roundtrip).and("position = :position", position)).stream()
                .findFirst();
    }

    public Optional<StoredEdition> editionWithKey(Roundtrip roundtrip, String key) {
        return selectEditions(in(roundtrip).and("key = :key", key)).stream().findFirst();
    }

    public List<StoredPage> pages(Roundtrip roundtrip, int edition) {
        return selectPages(in(roundtrip).and("edition = :edition", edition), "order by position");
    }

    /** By position. */
    public Map<Integer, StoredPage> pagesAt(Roundtrip roundtrip, Collection<Integer> positions) {
        return selectPages(in(roundtrip).and("position = any (:positions::integer[])", positions), "").stream()
                .collect(Collectors.toMap(StoredPage::position, page -> page));
    }

    /** In no particular order. */
    public List<StoredPage> pagesBelow(Roundtrip roundtrip, String path) {
        String folder = roundtrip.inPayload(path);
        // '0' is the character after '/'.
        return selectPages(in(roundtrip).and("key > :low", folder + "/").and("key < :high", folder + "0"), "");
    }

    public StoredPage page(Roundtrip roundtrip, int position) {
        return firstPage(in(roundtrip).and("position = :position", position), "position")
                .orElseThrow(() -> RefusedException.notFound("page"));
    }

    public Optional<StoredPage> pageWithKey(Roundtrip roundtrip, String key) {
        return selectPages(in(roundtrip).and("key = :key", key), "order by position").stream()
                .findFirst();
    }

    /** The paths of the files of the page with this key, in order. */
    public List<String> filesOfPage(Roundtrip roundtrip, String key) {
        return jdbi.withHandle(handle -> handle.createQuery("""
                        select distinct unnest(paths) as path from page
                        where roundtrip_id = :roundtripId and key = :key order by path""")
                .bind("roundtripId", roundtrip.id)
                .bind("key", key)
                .mapTo(String.class)
                .list());
    }

    /** Across editions, passing over articles that have nothing to draw. */
    public Optional<StoredPage> nextPage(Roundtrip roundtrip, int position) {
        return firstPage(in(roundtrip).and("position > :position", position).and(IS_NOT_TEXT), "position");
    }

    public Optional<StoredPage> previousPage(Roundtrip roundtrip, int position) {
        return firstPage(in(roundtrip).and("position < :position", position).and(IS_NOT_TEXT), "position desc");
    }

    /** Passes over editions that have no page. */
    public Optional<StoredPage> startOfNextEdition(Roundtrip roundtrip, int edition) {
        return firstPage(in(roundtrip).and("edition > :edition", edition), "edition, position");
    }

    public Optional<StoredPage> startOfPreviousEdition(Roundtrip roundtrip, int edition) {
        return firstPage(in(roundtrip).and("edition < :edition", edition), "edition desc, position");
    }

    private static Conditions in(Roundtrip roundtrip) {
        return new Conditions().and("roundtrip_id = :roundtripId", roundtrip.id);
    }

    private List<StoredEdition> selectEditions(Conditions conditions) {
        return jdbi.withHandle(handle -> handle.createQuery(SELECT_EDITIONS + conditions.where() + "order by position")
                .bindMap(conditions.arguments())
                .mapTo(StoredEdition.class)
                .list());
    }

    private Optional<StoredPage> firstPage(Conditions conditions, String order) {
        return selectPages(conditions, "order by " + order + " limit 1").stream()
                .findFirst();
    }

    private List<StoredPage> selectPages(Conditions conditions, String ending) {
        return jdbi.withHandle(handle -> handle.createQuery(SELECT_PAGES + conditions.where() + ending)
                .bindMap(conditions.arguments())
                .mapTo(StoredPage.class)
                .list());
    }
}
