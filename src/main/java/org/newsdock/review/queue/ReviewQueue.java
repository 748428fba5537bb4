package org.newsdock.review.queue;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;
import org.newsdock.access.Actor;
import org.newsdock.batch.Stalls;
import org.newsdock.batch.State;
import org.newsdock.database.Conditions;
import org.newsdock.web.Listing;
import org.newsdock.web.Paging;

/** Reads the queue. */
@ApplicationScoped
public class ReviewQueue {
    private static final String FROM =
            " from roundtrip r join batch b on b.id = r.batch_id join supplier s on s.id = b.supplier_id";

    private static final String LINES = """
            select r.id, r.name, s.name as supplier, r.state, r.created_at, r.pages, r.files, r.errors - r.waived as errors,
                   r.warnings, r.checked_at is not null as checked, r.active_at,
                   cardinality(r.rejected_titles) as rejected_titles, r.passed_titles,
                   coalesce((select 100::bigint * done / total from progress where roundtrip_id = r.id), 0) as percent,
                   (select holder from claim where roundtrip_id = r.id and expires_at > :now) as claimed_by,
                   array(select front from edition
                         where roundtrip_id = r.id and listed and front is not null and r.purged_at is null
                         order by position limit 4) as fronts""" + FROM;

    private final Jdbi jdbi;
    private final Clock clock;

    ReviewQueue(Jdbi jdbi, Clock clock) {
        this.jdbi = jdbi;
        this.clock = clock;
    }

    /** {@code errors} are those that are not waived, and {@code fronts} the positions of its first front pages. */
    public record Line(
            long id,
            String name,
            String supplier,
            State state,
            Instant createdAt,
            int pages,
            int files,
            int errors,
            int warnings,
            boolean checked,
            Instant activeAt,
            int rejectedTitles,
            int passedTitles,
            int percent,
            @Nullable String claimedBy,
            List<Integer> fronts) {
        public boolean isValidating() {
            return state == State.VALIDATING;
        }

        public boolean isStalled() {
            return Stalls.get().isStalled(state, activeAt);
        }

        public boolean isClean() {
            return state == State.IN_REVIEW && errors == 0 && warnings == 0;
        }
    }

    /** By arrival a list goes by key. In any other order {@code after} counts the lines before. */
    Listing<Line> lines(Actor reader, QueueFilter filter, Paging paging) {
        boolean byKey = filter.sort() == QueueFilter.Sort.RECEIVED;
        long before = byKey ? 0 : Math.max(0, requireNonNullElse(paging.afterId(), 0L));
        Conditions conditions = filter.conditions(reader, clock.getZone())
                .ifGiven(filter.descending() ? "r.id < :after" : "r.id > :after", byKey ? paging.afterId() : null);
        List<Line> lines = jdbi.withHandle(handle -> handle.createQuery(
                        LINES + conditions.where() + filter.order() + paging.sql() + " offset " + before)
                .bindMap(conditions.arguments())
                .bind("now", clock.instant())
                .mapTo(Line.class)
                .list());
        return paging.of(lines, line -> byKey ? line.id() : before + paging.limit());
    }

    /** The roundtrip in review that follows this one in the queue, starting over at the end. A colleague's is passed over. */
    public Optional<Long> next(Actor reader, QueueFilter filter, long after) {
        Conditions conditions = filter.conditions(reader, clock.getZone());
        List<Long> ids = jdbi.withHandle(
                handle -> handle.createQuery("select r.id" + FROM + " where r.id = :after or r.state = 'in-review' and "
                                + conditions
                                + " and not exists (select from claim where roundtrip_id = r.id and expires_at > :now and holder <> :reader) "
                                + filter.order())
                        .bindMap(conditions.arguments())
                        .bind("after", after)
                        .bind("now", clock.instant())
                        .bind("reader", reader.name())
                        .mapTo(Long.class)
                        .list());
        return ids.size() < 2 ? Optional.empty() : Optional.of(ids.get((ids.indexOf(after) + 1) % ids.size()));
    }
}
