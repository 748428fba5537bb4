package org.newsdock.results;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.mapper.Nested;
import org.jspecify.annotations.Nullable;
import org.newsdock.batch.Roundtrip;
import org.newsdock.check.model.FindingCode;
import org.newsdock.check.model.Severity;
import org.newsdock.database.Conditions;
import org.newsdock.web.Listing;
import org.newsdock.web.Paging;

/** Reads findings. Within a validation their ids rise from errors to notices. */
@ApplicationScoped
public class FindingQueries {
    private static final String GRAVEST_FIRST = "array_position(array['error', 'warning', 'notice'], f.severity)";
    private static final int MOST_AT_ONE_PLACE = 100;

    private final Jdbi jdbi;
    private final ResultsCache cache;

    FindingQueries(Jdbi jdbi, ResultsCache cache) {
        this.cache = cache;
        this.jdbi = jdbi;
    }

    /** The findings of one rule, code and severity. */
    public record Group(String rule, FindingCode code, Severity severity, int count, int waived) {
        /** A notice that asks for no look. */
        public boolean isTolerated() {
            return severity == Severity.NOTICE && code != FindingCode.IMAGE_QUALITY;
        }

        public boolean isAllWaived() {
            return waived == count;
        }

        public int unwaived() {
            return count - waived;
        }

        public int waivable() {
            return severity == Severity.ERROR ? unwaived() : 0;
        }
    }

    public Listing<StoredFinding> list(Roundtrip roundtrip, FindingFilter filter, Paging paging) {
        Conditions conditions = filter.conditions(roundtrip).ifGiven("f.id > :after", paging.afterId());
        return paging.of(select(conditions, "order by f.id" + paging.sql()), StoredFinding::id);
    }

    /** The first few messages, each with its first few findings. What is not waived comes first. */
    public List<EqualFindings> byMessage(Roundtrip roundtrip, FindingFilter filter, int messages, int each) {
        record Row(int count, List<Long> ids) {}
        Conditions conditions = filter.conditions(roundtrip);
        String query =
                "select count(*) as count, (array_agg(f.id order by f.id))[1 : " + each + "] as ids from finding f"
                        + conditions.where()
                        + "group by f.message, f.waiver_id is not null order by f.waiver_id is not null, min(f.id) limit "
                        + messages;
        return jdbi
                .withHandle(handle -> handle.createQuery(query)
                        .bindMap(conditions.arguments())
                        .mapTo(Row.class)
                        .list())
                .stream()
                .map(row -> new EqualFindings(withIds(row.ids()), row.count()))
                .filter(equal -> !equal.first().isEmpty())
                .toList();
    }

    /** The ids of the errors that a waiver of this list would cover. */
    public List<Long> waivable(Roundtrip roundtrip, FindingFilter filter) {
        return ids(filter.waivable(roundtrip), Integer.MAX_VALUE);
    }

    /** All of a roundtrip's, the gravest first. */
    public List<FindingPlace> places(Roundtrip roundtrip) {
        return cache.get(roundtrip, "places", () -> readPlaces(roundtrip));
    }

    private List<FindingPlace> readPlaces(Roundtrip roundtrip) {
        return jdbi.withHandle(handle -> handle.createQuery("""
                        select f.rule, f.code, f.severity, f.waiver_id is not null as waived, p.path, p.edition, p.page
                        from (select *, count(*) over (partition by finding_id) as places
                              from finding_place where roundtrip_id = :roundtripId) p
                        join finding f on f.id = p.finding_id
                        where (f.severity <> 'notice' or f.code = 'image.quality')
                          and (p.places = 1 or p.path <> f.path or p.page is not null)
                        order by\s""" + GRAVEST_FIRST + ", p.edition, p.page, p.path, f.id")
                .bind("roundtripId", roundtrip.id)
                .mapTo(FindingPlace.class)
                .list());
    }

    /** The positions of the pages with an error that is not waived, a warning or a quality notice. */
    public NavigableSet<Integer> flaggedPages(Roundtrip roundtrip) {
        return cache.get(
                roundtrip,
                "flagged pages",
                () -> places(roundtrip).stream()
                        .filter(place -> !place.waived())
                        .flatMap(place -> Stream.ofNullable(place.page()))
                        .collect(Collectors.toCollection(TreeSet::new)));
    }

    public List<Long> firstIds(Roundtrip roundtrip, FindingFilter filter, int count) {
        return ids(filter.conditions(roundtrip), count);
    }

    private List<Long> ids(Conditions conditions, int count) {
        return jdbi.withHandle(handle -> handle.createQuery(
                        "select f.id from finding f" + conditions.where() + "order by f.id limit :count")
                .bindMap(conditions.arguments())
                .bind("count", count)
                .mapTo(Long.class)
                .list());
    }

    public List<StoredFinding> withIds(List<Long> ids) {
        return select(new Conditions().and("f.id = any (:ids::bigint[])", ids), "order by f.id");
    }

    /** Every path at which each of these findings shows, in order. {@link StoredFinding#members} has only the first. */
    public Map<Long, List<String>> allPaths(List<Long> ids) {
        record Place(long findingId, String path) {}
        return jdbi.withHandle(handle -> handle.createQuery(
                        "select finding_id, path from finding_place where finding_id = any (:ids::bigint[]) order by path")
                .bind("ids", ids)
                .mapTo(Place.class)
                .collect(
                        Collectors.groupingBy(Place::findingId, Collectors.mapping(Place::path, Collectors.toList()))));
    }

    public List<Group> groups(Roundtrip roundtrip, FindingFilter filter) {
        Conditions conditions = filter.conditions(roundtrip);
        String query =
                "select f.rule, f.code, f.severity, count(*) as count, count(f.waiver_id) as waived from finding f"
                        + conditions.where()
                        + "group by f.rule, f.code, f.severity order by " + GRAVEST_FIRST
                        + ", count(*) desc, f.rule, f.code";
        return jdbi.withHandle(handle -> handle.createQuery(query)
                .bindMap(conditions.arguments())
                .mapTo(Group.class)
                .list());
    }

    /** Those about the edition itself, such as a gap in its pages, when {@code page} is absent. */
    public List<StoredFinding> at(Roundtrip roundtrip, int edition, @Nullable Integer page) {
        return shownAt(placesIn(roundtrip)
                .and("p.edition = :edition", edition)
                .ifGiven("p.page = :page", page)
                .when(page == null, "p.page is null"));
    }

    public List<StoredFinding> atPath(Roundtrip roundtrip, String path) {
        return shownAt(placesIn(roundtrip).and("p.path = :path", path));
    }

    /** The notices that a check did not run on the delivery as a whole. */
    public List<StoredFinding> skipped(Roundtrip roundtrip) {
        return cache.get(
                roundtrip,
                "skipped",
                () -> atPath(roundtrip, "").stream()
                        .filter(finding -> finding.code() == FindingCode.CHECK_SKIPPED)
                        .toList());
    }

    /** The places of the notices of picture quality. */
    public List<FindingPlace> qualityPlaces(Roundtrip roundtrip) {
        return cache.get(
                roundtrip,
                "quality",
                () -> places(roundtrip).stream()
                        .filter(place -> place.code() == FindingCode.IMAGE_QUALITY)
                        .toList());
    }

    /** Like {@link #byPage}, without the errors that are waived. */
    public Map<Integer, FindingCounts> byEdition(Roundtrip roundtrip) {
        return cache.get(roundtrip, "counts by edition", () -> countBy("p.edition", placesIn(roundtrip)));
    }

    public Map<Integer, FindingCounts> byPage(Roundtrip roundtrip, List<StoredPage> pages) {
        return countBy(
                "p.page",
                placesIn(roundtrip)
                        .and(
                                "p.edition = any (:editions::integer[])",
                                pages.stream()
                                        .map(StoredPage::edition)
                                        .distinct()
                                        .toList())
                        .and(
                                "p.page = any (:pages::integer[])",
                                pages.stream().map(StoredPage::position).toList()));
    }

    private static Conditions placesIn(Roundtrip roundtrip) {
        return new Conditions().and("p.roundtrip_id = :roundtripId", roundtrip.id);
    }

    private List<StoredFinding> shownAt(Conditions places) {
        String query = StoredFinding.SELECT
                + " where f.id in (select p.finding_id from finding_place p" + places.where() + ")"
                + " order by " + GRAVEST_FIRST + ", f.id limit " + MOST_AT_ONE_PLACE;
        return jdbi.withHandle(handle -> handle.createQuery(query)
                .bindMap(places.arguments())
                .mapTo(StoredFinding.class)
                .list());
    }

    private Map<Integer, FindingCounts> countBy(String column, Conditions places) {
        record Row(int position, @Nested FindingCounts counts) {}
        String query = "select " + column + " as position, " + FindingCounts.UNWAIVED_COLUMNS
                + " from finding_place p join finding f on f.id = p.finding_id"
                + places.and(column + " is not null").where() + "group by " + column;
        return jdbi.withHandle(handle -> handle.createQuery(query)
                .bindMap(places.arguments())
                .mapTo(Row.class)
                .collect(Collectors.toMap(Row::position, Row::counts)));
    }

    private List<StoredFinding> select(Conditions conditions, String ending) {
        return jdbi.withHandle(handle -> handle.createQuery(StoredFinding.SELECT + conditions.where() + ending)
                .bindMap(conditions.arguments())
                .mapTo(StoredFinding.class)
                .list());
    }
}
