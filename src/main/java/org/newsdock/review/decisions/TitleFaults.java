package org.newsdock.review.decisions;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
    private final Map<String, String> titleOfPart = new HashMap<>();

    TitleFaults(Roundtrip roundtrip, EditionIndex index) {
        this.index = index;
        daily = roundtrip.batch.day != null;
        index.editions().stream()
                .filter(StoredEdition::listed)
                .forEach(edition -> index.partOf(edition.folder())
                        .ifPresent(part -> titleOfPart.putIfAbsent(part.folder(), edition.title())));
    }

    /** Empty for what is about the delivery as a whole. A daily paper that is absent is at fault too. */
    Optional<String> titleOf(FindingPlace place) {
        return titleAt(place.path())
                .or(() -> Optional.of(place.path().split("/", 2)[0])
                        .filter(folder -> daily && !folder.isEmpty() && ABSENCE.contains(place.code())));
    }

    Optional<String> titleAt(String path) {
        return index.partOf(path).map(part -> titleOfPart.get(part.folder()));
    }

    /** The titles that a rejection can name: the delivered ones, and then the absent. */
    List<String> titles(List<FindingPlace> places) {
        return Stream.concat(index.titles().stream(), places.stream().flatMap(place -> titleOf(place).stream()))
                .distinct()
                .toList();
    }
}
