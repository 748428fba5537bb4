package org.newsdock.review.notes;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestForm;
import org.jspecify.annotations.Nullable;
import org.newsdock.access.Caller;
import org.newsdock.web.Html;

/** The forms that add and remove a note. Each leads back to the page that it was on. */
@Path("/roundtrips")
@RolesAllowed({"operator", "manager"})
public class NotePages {
    private final Caller caller;
    private final Notes notes;

    NotePages(Caller caller, Notes notes) {
        this.caller = caller;
        this.notes = notes;
    }

    @POST
    @Path("{id}/notes")
    public Response addNote(
            long id,
            @RestForm @Nullable Integer page,
            @RestForm @Nullable Integer edition,
            @RestForm String category,
            @RestForm boolean internal,
            @RestForm String text,
            @RestForm String back) {
        notes.add(caller.actor(), id, new Notes.NewNote(page, edition, category, internal, text));
        return Html.back(back, "/roundtrips/" + id);
    }

    @POST
    @Path("{id}/notes/{note}/remove")
    public Response removeNote(long id, long note, @RestForm String back) {
        notes.remove(caller.actor(), id, note);
        return Html.back(back, "/roundtrips/" + id);
    }
}
