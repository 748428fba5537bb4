package org.newsdock.review.browse;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.newsdock.access.Actor;
import org.newsdock.batch.Roundtrip;
import org.newsdock.results.EditionIndex;
import org.newsdock.results.FindingCounts;
import org.newsdock.results.FindingQueries;
import org.newsdock.results.StoredContents;
import org.newsdock.results.StoredEdition;
import org.newsdock.results.StoredPage;
import org.newsdock.review.notes.Note;
import org.newsdock.review.notes.Notes;
import org.newsdock.review.sample.Sample;

/** A roundtrip's front pages, those of editions with faults first. */
@ApplicationScoped
public class Wall {
    private static final int SHOWN = 120;

    private final StoredContents contents;
    private final FindingQueries findings;
    private final Sample sample;

    Wall(StoredContents contents, FindingQueries findings, Sample sample) {
        this.contents = contents;
        this.findings = findings;
        this.sample = sample;
    }

    /** The marks are those of the whole edition, but {@code seen} is about its front page. */
    public record Front(
            StoredEdition edition, String caption, FindingCounts counts, boolean flagged, int notes, boolean seen) {
        /** The style of its frame. */
        public String tone() {
            return ContactSheet.tone(counts, flagged, notes);
        }
    }

    /** {@code more} is how many to skip for the next part, if there is one. */
    public record Fronts(List<Front> fronts, @Nullable Integer more) {}

    /** @param part the folder of the one film or title to show, or empty for all */
    Fronts of(Roundtrip roundtrip, Actor reader, String part, int skip) {
        EditionIndex index = contents.index(roundtrip);
        Map<Integer, FindingCounts> counts = findings.byEdition(roundtrip);
        Set<Integer> flagged = findings.qualityPlaces(roundtrip).stream()
                .flatMap(place -> Stream.ofNullable(place.edition()))
                .collect(Collectors.toSet());
        List<Note> notes = Notes.of(roundtrip, reader);
        List<Front> all = index.editions().stream()
                .filter(edition -> part.isEmpty() || (edition.folder() + "/").startsWith(part + "/"))
                .map(edition -> new Front(
                        edition,
                        index.caption(edition),
                        counts.getOrDefault(edition.position(), FindingCounts.NONE),
                        flagged.contains(edition.position()),
                        count(notes, edition),
                        false))
                .sorted(Comparator.comparingInt(Wall::rank))
                .skip(skip)
                .toList();
        return new Fronts(
                withSeen(roundtrip, reader, all.stream().limit(SHOWN).toList()),
                all.size() > SHOWN ? skip + SHOWN : null);
    }

    private static int count(List<Note> notes, StoredEdition edition) {
        return (int) notes.stream()
                .filter(note -> (note.about + "/").startsWith(edition.key() + "/"))
                .count();
    }

    private static int rank(Front front) {
        int byTone = List.of("error", "warning", "notice", "").indexOf(front.tone());
        return 2 * byTone + (front.edition().listed() ? 0 : 1);
    }

    private List<Front> withSeen(Roundtrip roundtrip, Actor reader, List<Front> fronts) {
        Set<String> keys = reader.isSupplier() ? Set.of() : sample.seenKeys(roundtrip);
        List<Integer> positions = fronts.stream()
                .flatMap(front -> Stream.ofNullable(front.edition().front()))
                .toList();
        Set<Integer> seen = keys.isEmpty()
                ? Set.of()
                : contents.pagesAt(roundtrip, positions).values().stream()
                        .filter(page -> keys.contains(page.key()))
                        .map(StoredPage::edition)
                        .collect(Collectors.toSet());
        return fronts.stream()
                .map(front -> new Front(
                        front.edition(),
                        front.caption(),
                        front.counts(),
                        front.flagged(),
                        front.notes(),
                        seen.contains(front.edition().position())))
                .toList();
    }
}
