package org.newsdock.access.suppliers;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestForm;
import org.jspecify.annotations.Nullable;
import org.newsdock.access.Caller;
import org.newsdock.access.Supplier;
import org.newsdock.check.profile.Profile;
import org.newsdock.profiles.ServerProfiles;
import org.newsdock.settings.Settings;
import org.newsdock.web.Html;
import org.newsdock.web.Requests;

@Path("/suppliers")
@RolesAllowed({"manager", "admin"})
@Blocking
public class SupplierPages {
    private final Suppliers suppliers;
    private final Welcome welcome;
    private final ServerProfiles profiles;
    private final Caller caller;
    private final Optional<String> url;

    SupplierPages(Suppliers suppliers, Welcome welcome, ServerProfiles profiles, Caller caller, Settings settings) {
        url = settings.url();
        this.welcome = welcome;
        this.suppliers = suppliers;
        this.profiles = profiles;
        this.caller = caller;
    }

    @CheckedTemplate(basePath = "access")
    static class Templates {
        static native TemplateInstance suppliers(List<Supplier> suppliers, List<Profile> profiles);

        static native TemplateInstance supplier(Supplier supplier, List<Profile> profiles);

        static native TemplateInstance sheet(Welcome.Sheet sheet);
    }

    @GET
    public TemplateInstance list() {
        return Templates.suppliers(Supplier.all(), profiles.current().all());
    }

    @POST
    @RolesAllowed("admin")
    public Response create(
            @RestForm String name, @RestForm String profile, @RestForm @Nullable String user, RoutingContext context) {
        Welcome.Sheet sheet =
                welcome.add(caller.actor(), name, profile, user, url.orElseGet(() -> Requests.origin(context)));
        return Response.ok(Templates.sheet(sheet), Html.TYPE)
                .header("Cache-Control", "no-store")
                .build();
    }

    @GET
    @Path("{id}")
    public TemplateInstance show(long id) {
        return Templates.supplier(Supplier.get(id), profiles.current().all());
    }

    @POST
    @Path("{id}")
    public Response change(
            long id,
            @RestForm @DefaultValue("") String profile,
            @RestForm boolean correctionsOnly,
            @RestForm @Nullable Integer deadlineDays,
            @RestForm @Nullable String deadlineTime,
            @RestForm boolean autoAccept,
            @RestForm @Nullable Integer reviewPercent,
            @RestForm @Nullable String shown) {
        // Only a manager's form has the policy.
        Boolean policy = reviewPercent == null ? null : autoAccept;
        return Html.submit(
                () -> suppliers.change(
                        caller.actor(),
                        id,
                        new Suppliers.Settings(
                                profile, correctionsOnly, deadlineDays, deadlineTime, policy, reviewPercent),
                        shown),
                "/suppliers",
                () -> show(id));
    }
}
