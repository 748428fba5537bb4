package org.newsdock.viewer.iiif;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import org.jboss.resteasy.reactive.RestForm;
import org.jspecify.annotations.Nullable;
import org.newsdock.access.Caller;
import org.newsdock.batch.Roundtrip;
import org.newsdock.results.StoredContents;
import org.newsdock.results.StoredEdition;
import org.newsdock.web.Html;
import org.newsdock.web.Input;

@Path("/roundtrips/{id}/editions/{position}/links")
@RolesAllowed({"operator", "manager", "admin"})
@Blocking
public class EditionLinkPages {
    private final Caller caller;
    private final EditionLinks links;
    private final StoredContents contents;

    EditionLinkPages(Caller caller, EditionLinks links, StoredContents contents) {
        this.caller = caller;
        this.links = links;
        this.contents = contents;
    }

    @CheckedTemplate(basePath = "viewer")
    static class Templates {
        static native TemplateInstance links(
                Roundtrip rt,
                StoredEdition edition,
                List<EditionLinks.EditionLink> links,
                @Nullable String issued,
                int usualDays,
                int mostDays);
    }

    @GET
    public TemplateInstance show(long id, int position) {
        return page(id, position, null);
    }

    @POST
    public Response issue(long id, int position, @RestForm @Nullable String days, @Context UriInfo uri) {
        return Html.submit(
                () -> {
                    String url = links.issue(caller.actor(), id, position, Input.number("days", days), uri.getBaseUri())
                            .url();
                    return Response.ok(page(id, position, url), Html.TYPE)
                            .header("Cache-Control", "no-store")
                            .build();
                },
                () -> page(id, position, null));
    }

    @POST
    @Path("{link}/revoke")
    public Response revoke(long id, int position, long link) {
        return Html.submit(
                () -> links.revoke(caller.actor(), id, position, link),
                "/roundtrips/" + id + "/editions/" + position + "/links",
                () -> page(id, position, null));
    }

    private TemplateInstance page(long id, int position, @Nullable String issued) {
        Roundtrip roundtrip = Roundtrip.seenBy(caller.actor(), id);
        StoredEdition edition = contents.edition(roundtrip, position);
        return Templates.links(
                roundtrip,
                edition,
                links.live(roundtrip, edition, 0),
                issued,
                EditionLinks.USUAL_DAYS,
                EditionLinks.MOST_DAYS);
    }
}
