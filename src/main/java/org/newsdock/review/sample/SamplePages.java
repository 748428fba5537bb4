package org.newsdock.review.sample;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Set;
import org.jboss.resteasy.reactive.RestForm;
import org.jspecify.annotations.Nullable;
import org.newsdock.access.Caller;
import org.newsdock.batch.Roundtrip;
import org.newsdock.results.StoredContents;
import org.newsdock.web.Html;

/** The forms that claim a roundtrip and mark a page as seen. */
@Path("/roundtrips")
@RolesAllowed({"operator", "manager"})
public class SamplePages {
    private final Caller caller;
    private final Claims claims;
    private final Sample sample;
    private final StoredContents contents;

    SamplePages(Caller caller, Claims claims, Sample sample, StoredContents contents) {
        this.contents = contents;
        this.caller = caller;
        this.claims = claims;
        this.sample = sample;
    }

    @POST
    @Path("{id}/claim")
    public Response claim(long id, @RestForm boolean release) {
        Roundtrip roundtrip = Roundtrip.seenBy(caller.actor(), id);
        if (release) {
            claims.release(caller.actor(), roundtrip);
        } else {
            claims.take(caller.actor(), roundtrip);
        }
        return Html.redirect("/roundtrips/" + id);
    }

    @POST
    @Path("{id}/pages/{position}/seen")
    public Response markSeen(
            long id, int position, @RestForm boolean undo, @RestForm boolean onward, @RestForm @Nullable String back) {
        Roundtrip roundtrip = sample.markSeen(caller.actor(), id, Set.of(position), !undo);
        Integer then = onward
                ? sample.progressAt(roundtrip, contents.page(roundtrip, position))
                        .next()
                : Integer.valueOf(position);
        return Html.back(back, "/roundtrips/" + id + (then == null ? "" : "/pages/" + then));
    }
}
