package org.newsdock.review.browse;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.newsdock.access.Actor;
import org.newsdock.batch.Roundtrip;
import org.newsdock.review.changes.CorrectionRequests;
import org.newsdock.review.notes.NotePlaces;
import org.newsdock.review.notes.Notes;
import org.newsdock.review.sample.Claims;
import org.newsdock.review.sample.Sample;
import org.newsdock.review.waivers.Waiver;

/** The state of the review, as the roundtrip's page shows it to one reader. */
@ApplicationScoped
public class ReviewPanel {
    private final NotePlaces places;
    private final Claims claims;
    private final Sample sample;
    private final CorrectionRequests requests;

    ReviewPanel(NotePlaces places, Claims claims, Sample sample, CorrectionRequests requests) {
        this.places = places;
        this.claims = claims;
        this.sample = sample;
        this.requests = requests;
    }

    /** A supplier has no sample, claim or waivers. */
    public record View(
            Sample.@Nullable Progress sample,
            Claims.@Nullable Claim claim,
            List<Waiver> waivers,
            List<NotePlaces.Placed> notes,
            List<CorrectionRequests.Asked> asked) {}

    View of(Roundtrip roundtrip, Actor reader) {
        List<NotePlaces.Placed> notes = Notes.of(roundtrip, reader).stream()
                .map(note -> places.in(roundtrip, note))
                .toList();
        List<CorrectionRequests.Asked> asked = requests.of(roundtrip, reader);
        return reader.isSupplier()
                ? new View(null, null, List.of(), notes, asked)
                : new View(
                        sample.progress(roundtrip),
                        claims.of(roundtrip).orElse(null),
                        Waiver.of(roundtrip),
                        notes,
                        asked);
    }
}
