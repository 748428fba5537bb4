package org.newsdock.review.decisions;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.newsdock.access.Actor;
import org.newsdock.batch.Gate;
import org.newsdock.batch.Obstacle;
import org.newsdock.batch.Roundtrip;
import org.newsdock.results.StoredContents;
import org.newsdock.review.changes.CorrectionRequests;
import org.newsdock.review.notes.Notes;
import org.newsdock.review.sample.Claims;
import org.newsdock.review.sample.Sample;

/** What somebody should know of a roundtrip just before deciding on it. */
@ApplicationScoped
public class DecisionFacts {
    private final Gate gate;
    private final StoredContents contents;
    private final Sample sample;
    private final Claims claims;
    private final CorrectionRequests requests;

    DecisionFacts(Gate gate, StoredContents contents, Sample sample, Claims claims, CorrectionRequests requests) {
        this.gate = gate;
        this.contents = contents;
        this.sample = sample;
        this.claims = claims;
        this.requests = requests;
    }

    /**
     * @param notes how many there are for the supplier
     * @param unticked how many of the things that were asked for are not ticked off
     * @param colleague who else has claimed it
     * @param supersedes the roundtrip that an acceptance would take the place of
     */
    public record Facts(
            Roundtrip rt,
            int titles,
            Sample.Progress sample,
            List<Obstacle> obstacles,
            int notes,
            int unticked,
            @Nullable String colleague,
            @Nullable Roundtrip supersedes) {
        public boolean isBlocked() {
            return !obstacles.stream().allMatch(obstacle -> obstacle.kind().yieldsToAnAttempt());
        }

        /** Whether accepting it takes a tick of its own. */
        public boolean hasWarnings() {
            return sample.unseen() > 0 || notes > 0 || unticked > 0 || colleague != null || supersedes != null;
        }
    }

    Facts of(Roundtrip roundtrip, Actor reader) {
        return new Facts(
                roundtrip,
                contents.index(roundtrip).titles().size(),
                sample.progress(roundtrip),
                gate.obstacles(roundtrip),
                Notes.forSupplier(roundtrip).size(),
                (int) requests.of(roundtrip, reader).stream()
                        .filter(asked -> asked.tickedBy() == null)
                        .count(),
                claims.of(roundtrip)
                        .map(Claims.Claim::holder)
                        .filter(holder -> !holder.equals(reader.name()))
                        .orElse(null),
                roundtrip.otherAccepted().orElse(null));
    }
}
