package org.newsdock.access.suppliers;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;
import org.newsdock.access.Caller;
import org.newsdock.access.Supplier;
import org.newsdock.web.Input;
import org.newsdock.web.Listing;
import org.newsdock.web.Paging;

@Path("/api/suppliers")
public class SupplierApi {
    private final Suppliers suppliers;
    private final Caller caller;
    private final Paging paging;

    SupplierApi(Suppliers suppliers, Caller caller, Paging paging) {
        this.suppliers = suppliers;
        this.caller = caller;
        this.paging = paging;
    }

    public record NewSupplier(
            @Nullable String name,
            @Nullable String profile,
            @Nullable Boolean correctionsOnly,
            @Nullable Integer deadlineDays,
            @Nullable String deadlineTime,
            @Nullable Boolean autoAccept,
            @Nullable Integer reviewPercent) {}

    public record SupplierJson(
            long id,
            String name,
            @Nullable String profile,
            boolean correctionsOnly,
            int deadlineDays,
            String deadlineTime,
            boolean autoAccept,
            int reviewPercent) {
        static SupplierJson of(Supplier supplier) {
            return new SupplierJson(
                    supplier.id,
                    supplier.name,
                    supplier.profile,
                    supplier.correctionsOnly,
                    supplier.deadlineDays,
                    supplier.deadlineTime.toString(),
                    supplier.autoAccept,
                    supplier.reviewPercent);
        }
    }

    @POST
    @RolesAllowed("admin")
    @ResponseStatus(201)
    @Operation(summary = "Add a supplier")
    public SupplierJson create(NewSupplier body) {
        return SupplierJson.of(suppliers.create(
                caller.actor(),
                Input.body(body).name(),
                new Suppliers.Settings(
                        body.profile(),
                        body.correctionsOnly(),
                        body.deadlineDays(),
                        body.deadlineTime(),
                        body.autoAccept(),
                        body.reviewPercent())));
    }

    @GET
    @Operation(summary = "List the suppliers; a supplier sees only itself")
    public Listing<SupplierJson> list() {
        return paging.ofAll(Supplier.<Supplier>list("order by id").stream()
                        .filter(supplier -> caller.actor().sees(supplier.id))
                        .toList())
                .map(SupplierJson::of);
    }

    @PATCH
    @Path("{id}")
    @RolesAllowed({"manager", "admin"})
    @Operation(summary = "Change a supplier's settings")
    public SupplierJson change(long id, Suppliers.Settings body) {
        return SupplierJson.of(suppliers.change(caller.actor(), id, Input.body(body), null));
    }
}
