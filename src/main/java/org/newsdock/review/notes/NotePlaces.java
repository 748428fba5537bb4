package org.newsdock.review.notes;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.newsdock.batch.Roundtrip;
import org.newsdock.results.StoredContents;
import org.newsdock.review.Places;

/** Finds what a note is about, in its own roundtrip or a later one. */
@ApplicationScoped
public class NotePlaces {
    private final StoredContents contents;
    private final Places places;

    NotePlaces(StoredContents contents, Places places) {
        this.contents = contents;
        this.places = places;
    }

    /** {@code edition} and {@code page} are positions. Both are absent for the roundtrip itself, and for what is gone. */
    public record Placed(
            Note note,
            String name,
            @Nullable Integer edition,
            @Nullable Integer page) {
        /** What follows the roundtrip's address. */
        public String address() {
            return page != null ? "/pages/" + page : edition != null ? "/editions/" + edition : "";
        }
    }

    public Placed in(Roundtrip roundtrip, Note note) {
        Optional<Placed> found = switch (note.scope) {
            case PAGE ->
                contents.pageWithKey(roundtrip, note.about)
                        .map(page -> new Placed(note, places.page(roundtrip, page), page.edition(), page.position()));
            case EDITION ->
                contents.editionWithKey(roundtrip, note.about)
                        .map(edition -> new Placed(
                                note, places.edition(roundtrip, edition.position()), edition.position(), null));
            case ROUNDTRIP -> Optional.of(new Placed(note, places.path(roundtrip, ""), null, null));
        };
        return found.orElse(new Placed(note, note.about, null, null));
    }
}
