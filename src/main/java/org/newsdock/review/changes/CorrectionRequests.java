package org.newsdock.review.changes;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;
import org.newsdock.access.Actor;
import org.newsdock.batch.Decision;
import org.newsdock.batch.Roundtrip;
import org.newsdock.batch.Roundtrips;
import org.newsdock.database.Transactions;
import org.newsdock.io.RefusedException;
import org.newsdock.results.EditionIndex;
import org.newsdock.results.StoredContents;
import org.newsdock.review.notes.Note;
import org.newsdock.review.notes.NotePlaces;
import org.newsdock.review.notes.Notes;

/** What the lower roundtrips' reviews asked for: each rejection's reason and each note, until somebody has ticked it off. */
@ApplicationScoped
public class CorrectionRequests {
    private final Jdbi jdbi;
    private final Clock clock;
    private final Roundtrips roundtrips;
    private final Changes changes;
    private final NotePlaces places;
    private final StoredContents contents;

    CorrectionRequests(
            Jdbi jdbi,
            Clock clock,
            Roundtrips roundtrips,
            Changes changes,
            NotePlaces places,
            StoredContents contents) {
        this.contents = contents;
        this.jdbi = jdbi;
        this.clock = clock;
        this.roundtrips = roundtrips;
        this.changes = changes;
        this.places = places;
    }

    /**
     * @param id is stored with a tick
     * @param note absent for the reason of the rejection of {@code on}
     * @param since what has become of the pages that it is about
     * @param unchangedTitles those that the rejection named, and in which no page has changed
     */
    public record Asked(
            String id,
            Roundtrip on,
            NotePlaces.@Nullable Placed note,
            Changes.Tally since,
            List<String> unchangedTitles,
            @Nullable String tickedBy) {}

    private record Tick(String request, String tickedBy) {}

    /** Those of the nearest roundtrip first, back to one that was accepted. */
    public List<Asked> of(Roundtrip roundtrip, Actor reader) {
        List<Roundtrip> lower = roundtrip.checkedAt == null ? List.of() : roundtrip.lowerSinceAccepted();
        if (lower.isEmpty()) {
            return List.of();
        }
        Map<String, String> ticks = ticks(List.of(roundtrip));
        Set<String> settled = ticks(lower).keySet();
        List<Asked> asked = new ArrayList<>();
        for (Roundtrip earlier : lower) {
            if (earlier.decision == Decision.REJECT) {
                String id = "reason " + earlier.id;
                asked.add(new Asked(
                        id,
                        earlier,
                        null,
                        Changes.Tally.of(changes.pages(roundtrip, earlier)),
                        unchangedTitles(roundtrip, earlier),
                        ticks.get(id)));
            }
            for (Note note : Notes.of(earlier, reader)) {
                String id = "note " + note.id;
                Changes.Tally since = Changes.Tally.of(changes.pages(roundtrip, earlier).stream()
                        .filter(page -> note.covers(page.key()))
                        .toList());
                asked.add(new Asked(id, earlier, places.in(roundtrip, note), since, List.of(), ticks.get(id)));
            }
        }
        return asked.stream().filter(each -> !settled.contains(each.id())).toList();
    }

    private List<String> unchangedTitles(Roundtrip roundtrip, Roundtrip rejected) {
        EditionIndex index = contents.index(roundtrip);
        if (index.isOnFilm()) {
            return List.of();
        }
        Set<String> changed = changes.pages(roundtrip, rejected).stream()
                .flatMap(page -> index.titleWithKey(page.key()).stream())
                .collect(Collectors.toSet());
        return Stream.of(rejected.rejectedTitles)
                .filter(title -> !changed.contains(title))
                .map(index::nameOf)
                .toList();
    }

    private Map<String, String> ticks(List<Roundtrip> roundtrips) {
        return jdbi.withHandle(handle -> handle.createQuery(
                        "select request, ticked_by from tick where roundtrip_id = any (:ids::bigint[])")
                .bind("ids", roundtrips.stream().map(each -> each.id).toList())
                .mapTo(Tick.class)
                .collect(Collectors.toMap(Tick::request, Tick::tickedBy, (one, other) -> one)));
    }

    void tick(Actor by, long id, String request, boolean done) {
        Transactions.runJoined(() -> {
            Roundtrip roundtrip = roundtrips.lock(by, id);
            roundtrip.requireInReview();
            if (of(roundtrip, by).stream().noneMatch(asked -> asked.id().equals(request))) {
                throw RefusedException.conflict("That is no longer asked for. Load the page again.");
            }
            jdbi.useHandle(handle -> handle.createUpdate(
                            done
                                    ? "insert into tick (roundtrip_id, request, ticked_by, at) values (:id, :request, :by, :at) on conflict do nothing"
                                    : "delete from tick where roundtrip_id = :id and request = :request")
                    .bindMap(Map.of("id", id, "request", request, "by", by.name(), "at", clock.instant()))
                    .execute());
        });
    }
}
