package org.newsdock.orders;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;
import org.newsdock.access.Actor;
import org.newsdock.access.Caller;
import org.newsdock.access.Supplier;
import org.newsdock.batch.Batch;
import org.newsdock.check.profile.Profile;
import org.newsdock.database.Conditions;
import org.newsdock.profiles.ServerProfiles;
import org.newsdock.web.Html;
import org.newsdock.web.Input;

/** The profiles and orders that deliveries are judged by. */
@Path("/orders")
@Blocking
public class OrderPages {
    private final Orders orders;
    private final OrderEditorPages editor;
    private final ServerProfiles profiles;
    private final Caller caller;

    OrderPages(Orders orders, OrderEditorPages editor, ServerProfiles profiles, Caller caller) {
        this.orders = orders;
        this.editor = editor;
        this.profiles = profiles;
        this.caller = caller;
    }

    @CheckedTemplate(basePath = "orders")
    static class Templates {
        static native TemplateInstance orders(
                List<Supplier> suppliers,
                List<Batch> batches,
                List<Profile> profiles,
                @Nullable String fault,
                List<String> warnings);
    }

    @GET
    public TemplateInstance list() {
        Actor actor = caller.actor();
        Conditions conditions =
                new Conditions().and("ownOrder is not null").ifGiven("supplier.id = :supplier", actor.supplierId());
        List<Batch> batches = Batch.<Batch>find(conditions + " order by id desc", conditions.arguments())
                .range(0, 49)
                .list();
        return Templates.orders(
                Supplier.all().stream()
                        .filter(supplier -> actor.sees(supplier.id))
                        .toList(),
                batches,
                profiles.current().all(),
                actor.oversees() ? profiles.fault() : null,
                actor.oversees() ? profiles.warnings() : List.of());
    }

    @GET
    @Path("suppliers/{id}")
    @RolesAllowed({"manager", "admin"})
    public TemplateInstance showStanding(long id) {
        return editor.show(OrderOwner.ofSupplier(id));
    }

    @POST
    @Path("suppliers/{id}")
    @RolesAllowed({"manager", "admin"})
    public Response setStanding(
            long id,
            @RestForm @Nullable String step,
            @RestForm @Nullable String order,
            @RestForm @Nullable String shown) {
        return editor.submit(caller.actor(), OrderOwner.ofSupplier(id), OrderForm.of(step, order, shown));
    }

    @POST
    @Path("batches")
    @RolesAllowed({"manager", "admin"})
    public Response expect(@RestForm long supplier, @RestForm String name) {
        return Html.redirect("/orders/batches/" + orders.expect(Supplier.get(supplier), Input.name("name", name)));
    }

    @GET
    @Path("batches/{id}")
    @RolesAllowed({"manager", "admin"})
    public TemplateInstance showOwn(long id) {
        return editor.show(OrderOwner.ofBatch(caller.actor(), id));
    }

    @POST
    @Path("batches/{id}")
    @RolesAllowed({"manager", "admin"})
    public Response setOwn(
            long id,
            @RestForm @Nullable String step,
            @RestForm @Nullable String order,
            @RestForm @Nullable String shown) {
        return editor.submit(caller.actor(), OrderOwner.ofBatch(caller.actor(), id), OrderForm.of(step, order, shown));
    }

    @POST
    @Path("suppliers/{id}/import")
    @RolesAllowed({"manager", "admin"})
    public Response importStanding(long id, @RestForm @Nullable FileUpload file) throws IOException {
        return editor.preview(OrderOwner.ofSupplier(id), bytes(file));
    }

    @POST
    @Path("batches/{id}/import")
    @RolesAllowed({"manager", "admin"})
    public Response importOwn(long id, @RestForm @Nullable FileUpload file) throws IOException {
        return editor.preview(OrderOwner.ofBatch(caller.actor(), id), bytes(file));
    }

    private static byte[] bytes(@Nullable FileUpload file) throws IOException {
        return file == null ? new byte[0] : Files.readAllBytes(file.uploadedFile());
    }
}
