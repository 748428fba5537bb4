package org.newsdock.orders;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;
import org.newsdock.access.Caller;
import org.newsdock.access.Supplier;
import org.newsdock.batch.Batch;
import org.newsdock.io.RefusedException;
import org.newsdock.web.Input;
import org.newsdock.web.Yaml;

@Path("/api/batches")
public class BatchOrderApi {
    private final Orders orders;
    private final Caller caller;

    BatchOrderApi(Orders orders, Caller caller) {
        this.orders = orders;
        this.caller = caller;
    }

    public record NewBatch(
            @Nullable String supplier, @Nullable String name) {}

    public record ExpectedBatch(long id, String name) {}

    @POST
    @RolesAllowed({"manager", "admin"})
    @ResponseStatus(201)
    @Operation(summary = "Make a batch before it arrives, to give it an order")
    public ExpectedBatch expect(NewBatch body) {
        Supplier supplier = Supplier.named(
                        Input.required("supplier", Input.body(body).supplier()))
                .orElseThrow(() -> RefusedException.notFound("supplier"));
        String name = Input.name("name", body.name());
        return new ExpectedBatch(orders.expect(supplier, name), name);
    }

    @GET
    @Path("{id}/order")
    @Operation(summary = "The order that applies to a batch: its own, or else the standing one")
    public Response get(long id) {
        return Yaml.download("order", Batch.seenBy(caller.actor(), id).order());
    }

    @PUT
    @Path("{id}/order")
    @RolesAllowed({"manager", "admin"})
    @Consumes(MediaType.WILDCARD)
    @Operation(summary = "Give a batch its own order, as YAML, JSON, CSV or xlsx")
    public @Nullable OrderNotes set(long id, InputStream body) throws IOException {
        return OrderNotes.ifAny(
                orders.setFile(caller.actor(), OrderOwner.ofBatch(caller.actor(), id), body.readAllBytes()));
    }

    @DELETE
    @Path("{id}/order")
    @RolesAllowed({"manager", "admin"})
    @Operation(summary = "Remove a batch's own order")
    public void remove(long id) {
        orders.remove(caller.actor(), OrderOwner.ofBatch(caller.actor(), id), null);
    }
}
