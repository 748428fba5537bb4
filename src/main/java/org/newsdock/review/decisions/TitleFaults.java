package org.newsdock.review.decisions;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.newsdock.batch.Roundtrip;
import org.newsdock.check.model.FindingCode;
import org.newsdock.results.EditionIndex;
import org.newsdock.results.FindingPlace;
import org.newsdock.results.StoredEdition;

/** Which title each fault of a roundtrip belongs to. */
final class TitleFaults {
    private static final Set<FindingCode> ABSENCE = Set.of(FindingCode.ORDER_MISMATCH, FindingCode.ROUNDTRIP_SHRUNK);

    private final EditionIndex index;
    private final boolean daily;
    private final Roundtrip roundtrip;

    TitleFaults(Roundtrip roundtrip, EditionIndex index) {
        this.index = index;
        daily = roundtrip.batch.day != null;
        this.roundtrip = roundtrip;
    }

    /** Empty for what is about the delivery as a whole. A daily paper that is absent is at fault too. */
    Optional<String> titleOf(FindingPlace place) {
        return Optional.ofNullable(place.edition())
                .filter(position -> position <= index.editions().size())
                .map(index::at)
                .filter(StoredEdition::listed)
                .map(StoredEdition::title)
                .or(() -> index.partOf(place.path()).flatMap(index::titleOf))
                .or(() -> Optional.of(roundtrip.inPayload(place.path()).split("/", 2)[0])
                        .filter(folder -> daily && !folder.isEmpty() && ABSENCE.contains(place.code())));
    }

    Optional<String> titleAt(String key) {
        return index.titleWithKey(key);
    }

    /** The titles that a rejection can name: the delivered ones, and then the absent. */
    List<String> titles(List<FindingPlace> places) {
        return Stream.concat(index.titles().stream(), places.stream().flatMap(place -> titleOf(place).stream()))
                .distinct()
                .toList();
    }
}
