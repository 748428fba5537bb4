package org.newsdock.validation;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Objects;
import org.newsdock.access.KnownProfiles;
import org.newsdock.batch.Roundtrip;
import org.newsdock.batch.State;

@ApplicationScoped
public class RoundtripDetails {
    private final Contents contents;
    private final RunProgress progress;
    private final KnownProfiles profiles;

    RoundtripDetails(Contents contents, RunProgress progress, KnownProfiles profiles) {
        this.contents = contents;
        this.progress = progress;
        this.profiles = profiles;
    }

    public RoundtripJson of(Roundtrip roundtrip) {
        return RoundtripJson.of(
                roundtrip,
                roundtrip.checkedAt != null ? 100 : progress.percent(roundtrip),
                contents.editions(roundtrip).stream()
                        .filter(StoredEdition::listed)
                        .map(edition -> new RoundtripJson.Content(edition.title(), edition.name(), edition.pages()))
                        .toList());
    }

    public int percent(Roundtrip roundtrip) {
        return progress.percent(roundtrip);
    }

    /** Its order or its profile has changed since it was checked. */
    public boolean isOutdated(Roundtrip roundtrip) {
        return roundtrip.state == State.IN_REVIEW
                && (!Objects.equals(roundtrip.judgedOrder, roundtrip.batch.order())
                        || profiles.current()
                                .named(roundtrip.nextProfile())
                                .filter(profile -> !profile.version().equals(roundtrip.profileVersion))
                                .isPresent());
    }
}
