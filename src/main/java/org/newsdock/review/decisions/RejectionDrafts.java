package org.newsdock.review.decisions;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.newsdock.access.Actor;
import org.newsdock.batch.Roundtrip;
import org.newsdock.check.model.Severity;
import org.newsdock.results.EditionIndex;
import org.newsdock.results.FindingPlace;
import org.newsdock.results.FindingQueries;
import org.newsdock.results.StoredContents;
import org.newsdock.review.FindingHeadings;
import org.newsdock.review.Places;
import org.newsdock.review.ReviewMessages;
import org.newsdock.review.changes.CorrectionRequests;
import org.newsdock.review.notes.Note;
import org.newsdock.review.notes.NotePlaces;
import org.newsdock.review.notes.Notes;
import org.newsdock.web.Rendering;
import org.newsdock.web.WebMessages;

/** Drafts a rejection from the errors that are not waived and the notes for the supplier, or else from the warnings. */
@ApplicationScoped
public class RejectionDrafts {
    private static final int MOST_LINES = 30;
    private static final int LONGEST_LINE = 250;
    private static final int PLACES_NAMED = 3;

    private final StoredContents contents;
    private final FindingQueries findings;
    private final FindingHeadings headings;
    private final Places places;
    private final NotePlaces notePlaces;
    private final Rendering rendering;
    private final CorrectionRequests requests;

    RejectionDrafts(
            StoredContents contents,
            FindingQueries findings,
            FindingHeadings headings,
            Places places,
            NotePlaces notePlaces,
            Rendering rendering,
            CorrectionRequests requests) {
        this.requests = requests;
        this.contents = contents;
        this.findings = findings;
        this.headings = headings;
        this.places = places;
        this.notePlaces = notePlaces;
        this.rendering = rendering;
    }

    /** {@code chosen} is whether the draft names it, and {@code marked} whether it has any error, warning or note. */
    public record Title(String title, String name, boolean chosen, boolean marked) {}

    /** @param whole whether a fault is about the delivery as a whole, so that no title can be called fine */
    public record Draft(String reason, List<Title> titles, boolean whole) {}

    Draft of(Roundtrip roundtrip) {
        EditionIndex index = contents.index(roundtrip);
        TitleFaults faults = new TitleFaults(roundtrip, index);
        List<FindingPlace> all = findings.places(roundtrip);
        List<FindingPlace> open = all.stream()
                .filter(place -> !place.waived() && place.severity() != Severity.NOTICE)
                .toList();
        List<FindingPlace> errors = open.stream()
                .filter(place -> place.severity() == Severity.ERROR)
                .toList();
        List<Note> notes = Stream.concat(unanswered(roundtrip), Notes.forSupplier(roundtrip).stream())
                .toList();
        List<FindingPlace> grounds = errors.isEmpty() && notes.isEmpty() ? open : errors;

        Set<Optional<String>> atFault = new HashSet<>();
        grounds.forEach(place -> atFault.add(faults.titleOf(place)));
        notes.forEach(note -> atFault.add(faults.titleAt(note.about)));
        Set<Optional<String>> marked = new HashSet<>(atFault);
        open.forEach(place -> marked.add(faults.titleOf(place)));
        boolean whole = atFault.contains(Optional.<String>empty());
        List<Title> titles = faults.titles(all).stream()
                .map(title -> new Title(
                        title,
                        index.nameOf(title),
                        !whole && atFault.contains(Optional.of(title)),
                        marked.contains(Optional.of(title))))
                .toList();

        List<String> lines = new ArrayList<>();
        notes.forEach(note -> lines.add(line(roundtrip, note)));
        grounds.stream()
                .collect(Collectors.groupingBy(
                        place -> List.of(
                                partName(roundtrip, index, faults, place),
                                headings.of(roundtrip, place.rule(), place.code())),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .forEach((key, alike) -> lines.add(line(roundtrip, key.get(0), key.get(1), alike)));
        return new Draft(
                text(
                        titles.stream()
                                .filter(title -> atFault.contains(Optional.of(title.title())))
                                .map(Title::name)
                                .toList(),
                        lines),
                titles.size() > 1 ? titles : List.of(),
                whole);
    }

    /** Earlier notes for the supplier whose pages have not changed, and which nobody has ticked off. */
    private Stream<Note> unanswered(Roundtrip roundtrip) {
        return requests.of(roundtrip, Actor.NEWSDOCK).stream()
                .filter(asked -> asked.tickedBy() == null && asked.since().isEmpty())
                .flatMap(asked -> Stream.ofNullable(asked.note()))
                .map(NotePlaces.Placed::note)
                .filter(note -> !note.internal);
    }

    private String partName(Roundtrip roundtrip, EditionIndex index, TitleFaults faults, FindingPlace place) {
        return index.partOf(place.path())
                .map(EditionIndex.Part::name)
                .or(() -> faults.titleOf(place))
                .orElseGet(() -> places.path(roundtrip, ""));
    }

    private String line(Roundtrip roundtrip, Note note) {
        WebMessages texts = rendering.messages(WebMessages.class);
        String category = switch (note.category) {
            case MISSING -> texts.category_missing() + ". ";
            case CROPPED -> texts.category_cropped() + ". ";
            case BLURRED -> texts.category_blurred() + ". ";
            case WRONG_DATE -> texts.category_wrong_date() + ". ";
            case OTHER -> "";
        };
        return (notePlaces.in(roundtrip, note).name() + ": " + category + note.text).strip();
    }

    private String line(Roundtrip roundtrip, String part, String heading, List<FindingPlace> alike) {
        if (alike.size() > PLACES_NAMED) {
            return part + ": " + heading + " ("
                    + rendering.messages(ReviewMessages.class).placeCount(alike.size()) + ").";
        }
        return alike.stream()
                        .map(place -> name(roundtrip, part, place))
                        .distinct()
                        .collect(Collectors.joining("; ")) + ": " + heading + ".";
    }

    private String name(Roundtrip roundtrip, String part, FindingPlace place) {
        if (place.page() != null) {
            return places.page(roundtrip, contents.page(roundtrip, place.page()));
        }
        return place.path().isEmpty() || place.path().equals(part) ? part : part + " (" + place.path() + ")";
    }

    private String text(List<String> atFault, List<String> lines) {
        ReviewMessages texts = rendering.messages(ReviewMessages.class);
        List<String> text = new ArrayList<>();
        if (!atFault.isEmpty()) {
            text.add(texts.draftTitles(StringUtils.abbreviate(String.join(", ", atFault), "…", 8 * LONGEST_LINE)));
        }
        lines.stream()
                .limit(MOST_LINES)
                .forEach(line -> text.add("- " + StringUtils.abbreviate(line, "…", LONGEST_LINE)));
        if (lines.size() > MOST_LINES) {
            text.add(texts.draftMore(lines.size() - MOST_LINES));
        }
        return text.stream().map(line -> line + "\n").collect(Collectors.joining());
    }
}
