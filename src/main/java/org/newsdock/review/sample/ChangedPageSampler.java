package org.newsdock.review.sample;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Jdbi;
import org.newsdock.batch.Decision;
import org.newsdock.batch.Roundtrip;
import org.newsdock.batch.StateChanged;
import org.newsdock.database.Conditions;
import org.newsdock.results.FindingsStored;
import org.newsdock.review.changes.Changes;
import org.newsdock.review.notes.Notes;

/** Puts the pages that have changed since the previous roundtrip in the sample. The others stay seen, unless they had a note. */
@ApplicationScoped
class ChangedPageSampler {
    private final Jdbi jdbi;
    private final Changes changes;
    private final Sample sample;

    ChangedPageSampler(Jdbi jdbi, Changes changes, Sample sample) {
        this.jdbi = jdbi;
        this.changes = changes;
        this.sample = sample;
    }

    private record Seen(String key, String seenBy, Instant at) {}

    void whenInReview(@Observes StateChanged change) {
        Roundtrip roundtrip = change.roundtrip();
        if (roundtrip.isInReview() && !change.isWithdrawal()) {
            roundtrip.previous().ifPresent(previous -> compare(previous, roundtrip));
        }
    }

    /** A roundtrip that comes late is the previous one of another from then on. */
    void whenOneComesLate(@Observes FindingsStored stored) {
        Roundtrip late = stored.roundtrip();
        late.higher().stream().findFirst().filter(Roundtrip::isInReview).ifPresent(next -> compare(late, next));
    }

    private void compare(Roundtrip previous, Roundtrip roundtrip) {
        Set<String> changed = changedKeys(previous, roundtrip);
        Set<String> keys = pageKeys(roundtrip, new Conditions());
        Set<String> noted = Notes.earlierPages(roundtrip);
        markSeen(
                roundtrip,
                seenIn(previous).stream()
                        .filter(seen -> keys.contains(seen.key())
                                && !changed.contains(seen.key())
                                && !noted.contains(seen.key()))
                        .toList());
        changed.addAll(overlooked(previous));
        changed.retainAll(pageKeys(roundtrip, new Conditions().and("'image' = any (roles)")));
        addToSample(roundtrip, changed);
        roundtrip.revise();
    }

    /** What changed in the roundtrips since the last accepted one, with nobody looking. */
    private Set<String> overlooked(Roundtrip previous) {
        Set<String> keys = new HashSet<>();
        Roundtrip later = previous;
        for (Roundtrip earlier : previous.lower()) {
            if (later.decision == Decision.ACCEPT) {
                break;
            }
            Set<String> unseen = changedKeys(earlier, later);
            unseen.removeAll(sample.seenKeys(later));
            keys.addAll(unseen);
            later = earlier;
        }
        return keys;
    }

    private Set<String> changedKeys(Roundtrip earlier, Roundtrip later) {
        return changes.pages(later, earlier).stream()
                .map(Changes.PageChange::key)
                .collect(Collectors.toCollection(HashSet::new));
    }

    private Set<String> pageKeys(Roundtrip roundtrip, Conditions which) {
        which.and("roundtrip_id = :roundtripId", roundtrip.id);
        return jdbi.withHandle(handle -> handle.createQuery("select key from page" + which.where())
                .bindMap(which.arguments())
                .mapTo(String.class)
                .set());
    }

    private List<Seen> seenIn(Roundtrip roundtrip) {
        return jdbi.withHandle(
                handle -> handle.createQuery("select key, seen_by, at from seen where roundtrip_id = :roundtripId")
                        .bind("roundtripId", roundtrip.id)
                        .mapTo(Seen.class)
                        .list());
    }

    private void markSeen(Roundtrip roundtrip, List<Seen> pages) {
        jdbi.useHandle(handle -> handle.createUpdate("""
                        insert into seen (roundtrip_id, key, seen_by, at)
                        select :roundtripId, key, seen_by, at
                        from unnest(:keys::text[], :names::text[], :times::timestamptz[]) as earlier (key, seen_by, at)
                        on conflict do nothing""")
                .bind("roundtripId", roundtrip.id)
                .bind("keys", pages.stream().map(Seen::key).toList())
                .bind("names", pages.stream().map(Seen::seenBy).toList())
                .bind("times", pages.stream().map(Seen::at).toList())
                .execute());
    }

    private void addToSample(Roundtrip roundtrip, Set<String> keys) {
        jdbi.useHandle(handle -> handle.createUpdate("""
                        insert into changed_page (roundtrip_id, key)
                        select :roundtripId, key from unnest(:keys::text[]) as key on conflict do nothing""")
                .bind("roundtripId", roundtrip.id)
                .bind("keys", keys)
                .execute());
    }
}
