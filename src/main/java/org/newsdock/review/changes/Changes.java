package org.newsdock.review.changes;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;
import org.newsdock.batch.Roundtrip;
import org.newsdock.results.ResultsCache;
import org.newsdock.web.Listing;
import org.newsdock.web.Paging;

/**
 * Compares the files and pages of a roundtrip with those of an earlier one, or with nothing. A roundtrip that was just
 * stored is not yet in the planner's statistics, so whole tables meet only in full joins, which cannot become nested
 * loops.
 */
@ApplicationScoped
public class Changes {
    private static final String ADDED_OR_CHANGED_FILES = """
            select path,
                case when (select 1 from file earlier where roundtrip_id = :earlierId and earlier.path = later.path) is null
                    then 'added' else 'changed' end as change
            from file later
            where roundtrip_id = :laterId and path > :after and sha256 is distinct from
                (select sha256 from file earlier where roundtrip_id = :earlierId and earlier.path = later.path)
            order by path limit :limit""";

    private static final String REMOVED_FILES = """
            select path, 'removed' as change
            from file earlier
            where roundtrip_id = :earlierId and path > :after
                and (select 1 from file later where roundtrip_id = :laterId and later.path = earlier.path) is null
            order by path limit :limit""";

    /** Each half reads along the primary key and stops at the limit, so a far part costs no more than the first. */
    private static final String FILES =
            "(" + ADDED_OR_CHANGED_FILES + ") union all (" + REMOVED_FILES + ") order by path limit :limit";

    private static final String WITH_DIFFERING_FILES = """
            with differing as (
                select path, later.sha256 as later_hash, earlier.sha256 as earlier_hash
                from (select path, sha256 from file where roundtrip_id = :laterId) later
                full join (select path, sha256 from file where roundtrip_id = :earlierId) earlier using (path)
                where later.sha256 is distinct from earlier.sha256)
            """;

    private static final String FILE_COUNTS = WITH_DIFFERING_FILES + """
            select count(*) filter (where later_hash <> earlier_hash) as changed,
                count(*) filter (where earlier_hash is null) as added,
                count(*) filter (where later_hash is null) as removed
            from differing""";

    private static final String PAGES = WITH_DIFFERING_FILES + """
            , page_files as (
                select roundtrip_id = :laterId as is_later, key, position, path
                from page left join unnest(paths) as path on true where roundtrip_id in (:laterId, :earlierId)),
            paired as (
                select key, min(position) filter (where is_later) as later,
                    min(position) filter (where not is_later) as earlier, count(d.path) > 0 as differs
                from page_files p full join differing d on d.path = p.path collate "C" group by key)
            select key, later, earlier from paired
            where coalesce(later, earlier) is not null and (differs or later is null or earlier is null)
            order by later, earlier""";

    /** No roundtrip has this id. */
    private static final long NO_ROUNDTRIP = 0;

    private final Jdbi jdbi;
    private final ResultsCache cache;

    Changes(Jdbi jdbi, ResultsCache cache) {
        this.cache = cache;
        this.jdbi = jdbi;
    }

    public record FileChange(String path, Change change) {}

    public record Tally(int changed, int added, int removed) {
        static Tally of(List<PageChange> pages) {
            List<Change> kinds = pages.stream().map(PageChange::change).toList();
            return new Tally(
                    Collections.frequency(kinds, Change.CHANGED),
                    Collections.frequency(kinds, Change.ADDED),
                    Collections.frequency(kinds, Change.REMOVED));
        }

        public boolean isEmpty() {
            return changed + added + removed == 0;
        }
    }

    /** {@code later} and {@code earlier} are the page's positions in the two roundtrips. */
    public record PageChange(
            String key, @Nullable Integer later, @Nullable Integer earlier) {
        public Change change() {
            return later == null ? Change.REMOVED : earlier == null ? Change.ADDED : Change.CHANGED;
        }
    }

    public Listing<FileChange> files(Roundtrip later, @Nullable Roundtrip earlier, Paging paging) {
        List<FileChange> files = jdbi.withHandle(handle -> handle.createQuery(FILES)
                .bindMap(ids(later, earlier))
                .bind("after", requireNonNullElse(paging.after(), ""))
                .bind("limit", paging.limit() + 1)
                .mapTo(FileChange.class)
                .list());
        return paging.of(files, FileChange::path);
    }

    public Tally countFiles(Roundtrip later, @Nullable Roundtrip earlier) {
        return jdbi.withHandle(handle -> handle.createQuery(FILE_COUNTS)
                .bindMap(ids(later, earlier))
                .mapTo(Tally.class)
                .one());
    }

    /** In reading order, and the removed ones last. A page has changed if any of its files has. */
    public List<PageChange> pages(Roundtrip later, @Nullable Roundtrip earlier) {
        String name = "changes" + (earlier == null ? "" : " since " + earlier.id + " " + earlier.revision);
        return cache.get(
                later,
                name,
                () -> jdbi.withHandle(handle -> handle.createQuery(PAGES)
                        .bindMap(ids(later, earlier))
                        .mapTo(PageChange.class)
                        .list()));
    }

    /** The two parameters that every comparison has. */
    static Map<String, Long> ids(Roundtrip later, @Nullable Roundtrip earlier) {
        return Map.of("laterId", later.id, "earlierId", earlier == null ? NO_ROUNDTRIP : earlier.id);
    }
}
