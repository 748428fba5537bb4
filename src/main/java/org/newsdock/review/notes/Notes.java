package org.newsdock.review.notes;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.newsdock.access.Actor;
import org.newsdock.batch.Roundtrip;
import org.newsdock.database.Transactions;
import org.newsdock.io.RefusedException;
import org.newsdock.results.StoredContents;
import org.newsdock.web.Input;

/** Adds, removes and finds notes. A supplier is never given an internal one. */
@ApplicationScoped
public class Notes {
    private final StoredContents contents;
    private final Clock clock;

    Notes(StoredContents contents, Clock clock) {
        this.contents = contents;
        this.clock = clock;
    }

    /** {@code page} or {@code edition} is a position; with neither, the note is about the roundtrip. */
    public record NewNote(
            @Nullable Integer page,
            @Nullable Integer edition,
            @Nullable String category,
            @Nullable Boolean internal,
            @Nullable String text) {}

    public static List<Note> of(Roundtrip roundtrip, Actor reader) {
        return reader.isSupplier()
                ? forSupplier(roundtrip)
                : Note.list("roundtripId = :roundtripId order by id", Map.of("roundtripId", roundtrip.id));
    }

    public static List<Note> forSupplier(Roundtrip roundtrip) {
        return Note.list(
                "roundtripId = :roundtripId and internal = false order by id", Map.of("roundtripId", roundtrip.id));
    }

    public static List<Note> about(Roundtrip roundtrip, Actor reader, Note.Scope scope, String about) {
        return of(roundtrip, reader).stream()
                .filter(note -> note.scope == scope && note.about.equals(about))
                .toList();
    }

    /** The keys of the pages that have a note in the previous roundtrip. */
    public static Set<String> earlierPages(Roundtrip roundtrip) {
        return roundtrip.previous().stream()
                .flatMap(lower -> of(lower, Actor.NEWSDOCK).stream())
                .filter(Note::isAboutPage)
                .map(note -> note.about)
                .collect(Collectors.toSet());
    }

    public Note add(Actor by, long id, NewNote given) {
        return Transactions.callJoined(() -> add(by, Roundtrip.seenBy(by, id), given));
    }

    private Note add(Actor by, Roundtrip roundtrip, NewNote given) {
        Note.Category category = requireNonNullElse(
                Input.optionalChoice("category", Note.Category.class, given.category()), Note.Category.OTHER);
        // A category can say it all, except this one.
        String text = category == Note.Category.OTHER
                ? Input.required("text", given.text())
                : requireNonNullElse(Input.optional("text", given.text()), "");
        Note note =
                new Note(roundtrip, by, clock.instant(), category, requireNonNullElse(given.internal(), true), text);
        if (given.page() != null) {
            note.scope = Note.Scope.PAGE;
            note.about = contents.page(roundtrip, given.page()).key();
        } else if (given.edition() != null) {
            note.scope = Note.Scope.EDITION;
            note.about = contents.edition(roundtrip, given.edition()).key();
        }
        note.persist();
        return note;
    }

    public void remove(Actor by, long id, long noteId) {
        Transactions.runJoined(() -> {
            Roundtrip roundtrip = Roundtrip.seenBy(by, id);
            Note note = of(roundtrip, by).stream()
                    .filter(each -> each.id == noteId)
                    .findFirst()
                    .orElseThrow(() -> RefusedException.notFound("note"));
            if (!note.author.equals(by.name()) && !by.isManager()) {
                throw RefusedException.notAllowed("Only its author or a manager may remove a note.");
            }
            roundtrip.requireInReview();
            note.delete();
        });
    }
}
