package org.newsdock.review.browse;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.newsdock.access.Actor;
import org.newsdock.batch.Roundtrip;
import org.newsdock.check.model.PageKind;
import org.newsdock.results.FindingCounts;
import org.newsdock.results.FindingQueries;
import org.newsdock.results.StoredPage;
import org.newsdock.review.notes.Notes;
import org.newsdock.review.sample.Sample;

/** Pages as tiles, with their marks. */
@ApplicationScoped
public class ContactSheet {
    private final FindingQueries findings;
    private final Sample sample;

    ContactSheet(FindingQueries findings, Sample sample) {
        this.findings = findings;
        this.sample = sample;
    }

    /** {@code gap} names the page numbers that are missing just before it, or is empty. */
    public record Tile(StoredPage page, FindingCounts counts, boolean flagged, int notes, boolean seen, String gap) {
        /** The style of its frame. */
        public String tone() {
            return ContactSheet.tone(counts, flagged, notes);
        }
    }

    static String tone(FindingCounts counts, boolean flagged, int notes) {
        return counts.error() > 0 ? "error" : counts.warning() > 0 || notes > 0 ? "warning" : flagged ? "notice" : "";
    }

    public List<Tile> of(Roundtrip roundtrip, Actor reader, List<StoredPage> pages) {
        Map<Integer, FindingCounts> counts = findings.byPage(roundtrip, pages);
        Set<Integer> flagged = findings.qualityPlaces(roundtrip).stream()
                .flatMap(place -> Stream.ofNullable(place.page()))
                .collect(Collectors.toSet());
        Set<String> seen = reader.isSupplier() ? Set.of() : sample.seenKeys(roundtrip);
        Map<String, Integer> notes = Notes.of(roundtrip, reader).stream()
                .collect(Collectors.toMap(note -> note.about, note -> 1, Integer::sum));
        return pages.stream()
                .map(page -> new Tile(
                        page,
                        counts.getOrDefault(page.position(), FindingCounts.NONE),
                        flagged.contains(page.position()),
                        notes.getOrDefault(page.key(), 0),
                        seen.contains(page.key()),
                        ""))
                .toList();
    }

    /** For one edition in reading order. Only the profile knows whether numbers must start at 1. */
    static List<Tile> withGaps(List<Tile> tiles, boolean startsAtOne) {
        Map<String, Integer> last = new HashMap<>();
        List<Tile> marked = new ArrayList<>();
        for (Tile tile : tiles) {
            StoredPage page = tile.page();
            Integer number = page.number();
            String gap = "";
            if (number != null && (page.isPage() || page.kind() == PageKind.MISSING)) {
                int from = requireNonNullElse(last.put(page.section(), number), startsAtOne ? 0 : number) + 1;
                gap = from >= number ? "" : from == number - 1 ? Integer.toString(from) : from + "–" + (number - 1);
            }
            marked.add(new Tile(page, tile.counts(), tile.flagged(), tile.notes(), tile.seen(), gap));
        }
        return marked;
    }
}
