package org.newsdock.viewer.iiif;

import static java.util.Objects.requireNonNullElse;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.UriInfo;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;
import org.newsdock.access.Caller;
import org.newsdock.batch.Roundtrip;
import org.newsdock.results.StoredContents;
import org.newsdock.web.Input;
import org.newsdock.web.Listing;
import org.newsdock.web.Paging;

@Path("/api/roundtrips/{id}/editions/{position}/links")
@RolesAllowed({"operator", "manager", "admin"})
public class EditionLinkApi {
    private final Caller caller;
    private final EditionLinks links;
    private final StoredContents contents;
    private final Paging paging;

    EditionLinkApi(Caller caller, EditionLinks links, StoredContents contents, Paging paging) {
        this.caller = caller;
        this.links = links;
        this.contents = contents;
        this.paging = paging;
    }

    public record NewEditionLink(@Nullable Long days) {}

    @POST
    @ResponseStatus(201)
    @Operation(summary = "Make a link that opens an edition in a IIIF viewer; its address is in this answer only")
    public EditionLinks.IssuedLink issueEditionLink(long id, int position, NewEditionLink body, @Context UriInfo uri) {
        return links.issue(caller.actor(), id, position, Input.body(body).days(), uri.getBaseUri());
    }

    @GET
    @Operation(summary = "List an edition's links that still work")
    public Listing<EditionLinks.EditionLink> editionLinks(long id, int position) {
        Roundtrip roundtrip = Roundtrip.seenBy(caller.actor(), id);
        return paging.of(
                links.live(roundtrip, contents.edition(roundtrip, position), requireNonNullElse(paging.afterId(), 0L)),
                EditionLinks.EditionLink::id);
    }

    @DELETE
    @Path("{link}")
    @Operation(summary = "Revoke a link to an edition")
    public void revokeEditionLink(long id, int position, long link) {
        links.revoke(caller.actor(), id, position, link);
    }
}
