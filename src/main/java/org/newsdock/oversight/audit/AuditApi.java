package org.newsdock.oversight.audit;

import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.newsdock.web.Listing;

@Path("/api")
@RolesAllowed({"manager", "admin"})
public class AuditApi {
    private final AuditTrail trail;

    AuditApi(AuditTrail trail) {
        this.trail = trail;
    }

    @GET
    @Path("audit")
    @Operation(summary = "Search the audit trail, newest first, by q, actor, action, from and to")
    public Listing<AuditEntry> list(RoutingContext context) {
        return trail.list(AuditFilter.of(context));
    }

    @GET
    @Path("audit.csv")
    @Operation(summary = "The audit trail as CSV, with the same filters")
    public Response csv(RoutingContext context) {
        return trail.download(context);
    }
}
