package org.newsdock.orders;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestForm;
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
import org.newsdock.web.Shown;

/** The profiles and orders that deliveries are judged by. */
@Path("/orders")
@Blocking
public class OrderPages {
    private final Orders orders;
    private final ServerProfiles profiles;
    private final Caller caller;

    OrderPages(Orders orders, ServerProfiles profiles, Caller caller) {
        this.orders = orders;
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

        static native TemplateInstance order(
                Supplier supplier, @Nullable Batch batch, String text, String saved, String shown);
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
    public TemplateInstance standing(long id) {
        return form(Supplier.get(id), null, null);
    }

    @POST
    @Path("suppliers/{id}")
    @RolesAllowed({"manager", "admin"})
    public Response setStanding(long id, @RestForm @DefaultValue("") String order, @RestForm @Nullable String shown) {
        return Html.submit(
                () -> orders.setStanding(caller.actor(), id, order, shown),
                "/orders",
                () -> form(Supplier.get(id), null, order));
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
    public TemplateInstance own(long id) {
        Batch batch = Batch.seenBy(caller.actor(), id);
        return form(batch.supplier, batch, null);
    }

    @POST
    @Path("batches/{id}")
    @RolesAllowed({"manager", "admin"})
    public Response setOwn(long id, @RestForm @DefaultValue("") String order, @RestForm @Nullable String shown) {
        Batch batch = Batch.seenBy(caller.actor(), id);
        return Html.submit(
                () -> orders.setOwn(caller.actor(), id, order, shown),
                "/batches/" + id,
                () -> form(batch.supplier, batch, order));
    }

    private static TemplateInstance form(Supplier supplier, @Nullable Batch batch, @Nullable String typed) {
        String saved = batch == null ? supplier.standingOrder : batch.ownOrder;
        String text = requireNonNullElse(saved, "");
        return Templates.order(supplier, batch, requireNonNullElse(typed, text), text, Shown.of(saved));
    }
}
