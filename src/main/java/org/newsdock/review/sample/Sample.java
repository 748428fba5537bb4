package org.newsdock.review.sample;

import com.fasterxml.jackson.annotation.JsonIgnore;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Clock;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;
import org.newsdock.access.Actor;
import org.newsdock.batch.ReviewCoverage;
import org.newsdock.batch.Roundtrip;
import org.newsdock.batch.Roundtrips;
import org.newsdock.batch.StateChanged;
import org.newsdock.database.Transactions;
import org.newsdock.io.RefusedException;
import org.newsdock.results.StoredContents;
import org.newsdock.results.StoredPage;

/** The pages that an operator should look at, and which pages have been seen. */
@ApplicationScoped
public class Sample {
    private final Jdbi jdbi;
    private final Clock clock;
    private final Roundtrips roundtrips;
    private final StoredContents contents;
    private final Claims claims;
    private final SamplePlans plans;

    Sample(Jdbi jdbi, Clock clock, Roundtrips roundtrips, StoredContents contents, Claims claims, SamplePlans plans) {
        this.jdbi = jdbi;
        this.clock = clock;
        this.roundtrips = roundtrips;
        this.contents = contents;
        this.claims = claims;
        this.plans = plans;
    }

    /**
     * How far the sample has come, as seen from one page.
     *
     * @param pagesSeen also those outside the sample
     * @param next the position of the next page of the sample that is not seen, starting over at the end
     * @param leftOut how many pages the sample's limit left no room for
     * @param here why this page is in the sample, if it is
     */
    public record Progress(
            int size,
            int seen,
            int pagesSeen,
            @Nullable Integer next,
            int leftOut,
            @JsonIgnore @Nullable SampleReason here,
            @JsonIgnore boolean hereSeen) {
        @JsonIgnore
        public int unseen() {
            return size - seen;
        }
    }

    public SamplePlan plan(Roundtrip roundtrip) {
        return plans.of(roundtrip);
    }

    /** As seen from before the first page. */
    public Progress progress(Roundtrip roundtrip) {
        return progressAt(roundtrip, null);
    }

    public Progress progressAt(Roundtrip roundtrip, @Nullable StoredPage page) {
        SamplePlan plan = plan(roundtrip);
        List<SamplePlan.Pick> picks = plan.picks();
        Set<String> seen = seenKeys(roundtrip);
        int here = page == null
                ? -1
                : picks.stream().map(SamplePlan.Pick::position).toList().indexOf(page.position());
        Integer next = Stream.concat(
                        picks.stream().skip(here + 1L), picks.stream().limit(Math.max(0, here)))
                .filter(pick -> !seen.contains(pick.key()))
                .map(SamplePlan.Pick::position)
                .findFirst()
                .orElse(null);
        return new Progress(
                picks.size(),
                (int) picks.stream().filter(pick -> seen.contains(pick.key())).count(),
                seen.size(),
                next,
                plan.changesLeftOut() + plan.othersLeftOut(),
                here < 0 ? null : picks.get(here).reason(),
                page != null && seen.contains(page.key()));
    }

    public Set<String> seenKeys(Roundtrip roundtrip) {
        return jdbi.withHandle(handle -> handle.createQuery("select key from seen where roundtrip_id = :roundtripId")
                .bind("roundtripId", roundtrip.id)
                .mapTo(String.class)
                .set());
    }

    /** After the decision the marks stand, as the record of what was looked at. */
    public Roundtrip markSeen(Actor by, long id, Set<Integer> positions, boolean seen) {
        return Transactions.callJoined(() -> {
            Roundtrip roundtrip = roundtrips.lock(by, id);
            roundtrip.requireInReview();
            Collection<StoredPage> pages =
                    contents.pagesAt(roundtrip, positions).values();
            if (pages.size() < positions.size()) {
                throw RefusedException.notFound("page");
            }
            List<String> keys = pages.stream().map(StoredPage::key).toList();
            if (seen) {
                addMarks(roundtrip, keys, by);
            } else {
                removeMarks(roundtrip, keys);
            }
            claims.renew(by, roundtrip);
            return roundtrip;
        });
    }

    private void addMarks(Roundtrip roundtrip, List<String> keys, Actor by) {
        jdbi.useHandle(handle -> handle.createUpdate("""
                        insert into seen (roundtrip_id, key, seen_by, at) select :roundtripId, unnest(:keys::text[]), :seenBy, :at
                        on conflict do nothing""")
                .bind("roundtripId", roundtrip.id)
                .bind("keys", keys)
                .bind("seenBy", by.name())
                .bind("at", clock.instant())
                .execute());
    }

    private void removeMarks(Roundtrip roundtrip, List<String> keys) {
        jdbi.useHandle(handle -> handle.createUpdate(
                        "delete from seen where roundtrip_id = :roundtripId and key = any (:keys)")
                .bind("roundtripId", roundtrip.id)
                .bind("keys", keys)
                .execute());
    }

    void recordCoverage(@Observes StateChanged change) {
        if (change.isDecision()) {
            Roundtrip roundtrip = change.roundtrip();
            Progress progress = progress(roundtrip);
            roundtrip.looked = new ReviewCoverage(
                    progress.pagesSeen(), progress.size(), progress.seen(), roundtrip.measuredAt != null);
        }
    }
}
