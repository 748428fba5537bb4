package org.newsdock.intake.drop;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestQuery;
import org.newsdock.access.Caller;
import org.newsdock.web.Html;
import org.newsdock.web.Listing;
import org.newsdock.web.Paging;

@Path("/drops")
@Blocking
public class DropPages {
    private final Drops drops;
    private final Caller caller;
    private final Paging paging;

    DropPages(Drops drops, Caller caller, Paging paging) {
        this.drops = drops;
        this.caller = caller;
        this.paging = paging;
    }

    @CheckedTemplate(basePath = "intake")
    static class Templates {
        static native TemplateInstance drops(Listing<DropJson> drops, boolean trouble);
    }

    @GET
    public TemplateInstance list(@RestQuery boolean trouble) {
        return Templates.drops(drops.list(caller.actor(), trouble, paging), trouble);
    }

    @POST
    @Path("{id}/retry")
    public Response retry(long id) {
        return Html.submit(
                () -> {
                    drops.retry(caller.actor(), id);
                    return Html.redirect("/drops");
                },
                () -> list(false));
    }
}
