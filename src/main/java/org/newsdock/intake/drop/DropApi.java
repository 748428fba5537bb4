package org.newsdock.intake.drop;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestQuery;
import org.newsdock.access.Caller;
import org.newsdock.web.Listing;
import org.newsdock.web.Paging;

@Path("/api/drops")
@Produces(MediaType.APPLICATION_JSON)
public class DropApi {
    private final Drops drops;
    private final Caller caller;
    private final Paging paging;

    DropApi(Drops drops, Caller caller, Paging paging) {
        this.drops = drops;
        this.caller = caller;
        this.paging = paging;
    }

    @GET
    @Operation(summary = "List what lies, or has lain, in the drop folders")
    public Listing<DropJson> list(@RestQuery boolean trouble) {
        return drops.list(caller.actor(), trouble, paging);
    }

    @POST
    @Path("{id}/retry")
    @ResponseStatus(202)
    @Operation(summary = "Try a drop that is in trouble again")
    public DropJson retry(long id) {
        return drops.retry(caller.actor(), id);
    }
}
