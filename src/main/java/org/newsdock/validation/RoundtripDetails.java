package org.newsdock.validation;

import jakarta.enterprise.context.ApplicationScoped;
import org.newsdock.batch.Roundtrip;

@ApplicationScoped
public class RoundtripDetails {
    private final Contents contents;
    private final Progress progress;

    RoundtripDetails(Contents contents, Progress progress) {
        this.contents = contents;
        this.progress = progress;
    }

    public RoundtripJson of(Roundtrip roundtrip) {
        return RoundtripJson.of(
                roundtrip,
                progress.percent(roundtrip),
                contents.editions(roundtrip).stream()
                        .filter(StoredEdition::listed)
                        .map(edition -> new RoundtripJson.Content(edition.title(), edition.name(), edition.pages()))
                        .toList());
    }
}
