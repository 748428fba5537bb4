package org.newsdock.validation;

import jakarta.enterprise.context.ApplicationScoped;
import org.newsdock.batch.Gate;
import org.newsdock.batch.Roundtrip;
import org.newsdock.results.RoundtripJson;
import org.newsdock.results.StoredContents;
import org.newsdock.results.StoredEdition;

/** A roundtrip as the API shows it, with its progress, its obstacles and its contents. */
@ApplicationScoped
public class RoundtripDetails {
    private final StoredContents contents;
    private final RunProgress progress;
    private final Gate gate;

    RoundtripDetails(StoredContents contents, RunProgress progress, Gate gate) {
        this.contents = contents;
        this.progress = progress;
        this.gate = gate;
    }

    public RoundtripJson of(Roundtrip roundtrip) {
        return RoundtripJson.of(
                roundtrip,
                progress.percent(roundtrip),
                gate.obstacles(roundtrip),
                contents.editions(roundtrip).stream()
                        .filter(StoredEdition::listed)
                        .map(RoundtripJson.Content::of)
                        .toList());
    }

    public int percent(Roundtrip roundtrip) {
        return progress.percent(roundtrip);
    }
}
