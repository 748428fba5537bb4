package org.newsdock.orders;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;
import org.newsdock.access.Caller;
import org.newsdock.access.Supplier;
import org.newsdock.io.RefusedException;
import org.newsdock.web.Yaml;

@Path("/api/suppliers")
public class StandingOrderApi {
    private final Orders orders;
    private final Caller caller;

    StandingOrderApi(Orders orders, Caller caller) {
        this.orders = orders;
        this.caller = caller;
    }

    @GET
    @Path("{id}/order")
    @Operation(summary = "A supplier's standing order, as YAML")
    public Response get(long id) {
        if (!caller.actor().sees(id)) {
            throw RefusedException.notFound("supplier");
        }
        return Yaml.download("order", Supplier.get(id).standingOrder);
    }

    @PUT
    @Path("{id}/order")
    @RolesAllowed({"manager", "admin"})
    @Consumes(MediaType.WILDCARD)
    @Operation(summary = "Give a supplier a standing order, as YAML, JSON, CSV or xlsx")
    public @Nullable OrderNotes set(long id, InputStream body) throws IOException {
        return OrderNotes.ifAny(orders.setFile(caller.actor(), OrderOwner.ofSupplier(id), body.readAllBytes()));
    }

    @DELETE
    @Path("{id}/order")
    @RolesAllowed({"manager", "admin"})
    @Operation(summary = "Remove a supplier's standing order")
    public void remove(long id) {
        orders.remove(caller.actor(), OrderOwner.ofSupplier(id), null);
    }
}
