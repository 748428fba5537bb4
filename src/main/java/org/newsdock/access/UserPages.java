package org.newsdock.access;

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
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.newsdock.web.Html;
import org.newsdock.web.Input;

/** One page serves an administrator for any user, and everybody for their own password and tokens. */
@Path("/")
@Blocking
public class UserPages {
    private final Users users;
    private final Tokens tokens;
    private final Sessions sessions;
    private final Caller caller;

    UserPages(Users users, Tokens tokens, Sessions sessions, Caller caller) {
        this.users = users;
        this.tokens = tokens;
        this.sessions = sessions;
        this.caller = caller;
    }

    @CheckedTemplate(basePath = "access")
    static class Templates {
        static native TemplateInstance users(List<User> users, List<Supplier> suppliers, Role[] roles);

        static native TemplateInstance user(
                User user,
                List<Token> tokens,
                List<Supplier> suppliers,
                Role[] roles,
                @Nullable String secret,
                boolean saved);
    }

    @GET
    @Path("users")
    @RolesAllowed("admin")
    public TemplateInstance list() {
        return Templates.users(User.list("order by fold(name)"), Supplier.all(), Role.values());
    }

    @POST
    @Path("users")
    @RolesAllowed("admin")
    public Response create(
            @RestForm String name, @RestForm String role, @RestForm String supplier, @RestForm String password) {
        Role chosen = Input.choice("role", Role.class, role);
        return Html.redirect("/users/" + users.create(caller.actor(), name, chosen, supplier, password).id);
    }

    @GET
    @Path("users/{id}")
    public TemplateInstance show(long id, @RestQuery boolean saved) {
        return page(id, null, saved);
    }

    @POST
    @Path("users/{id}")
    @RolesAllowed("admin")
    public Response change(
            long id,
            @RestForm String role,
            @RestForm String supplier,
            @RestForm boolean disabled,
            @RestForm @Nullable String shown) {
        Role chosen = Input.choice("role", Role.class, role);
        return save(
                id,
                () -> users.change(
                        caller.actor(),
                        id,
                        new Users.Change(chosen, chosen == Role.SUPPLIER ? supplier : null, disabled, shown)));
    }

    @POST
    @Path("users/{id}/password")
    public Response setPassword(long id, @RestForm @DefaultValue("") String current, @RestForm String password) {
        Actor actor = caller.actor();
        Tokens.owner(actor, id);
        return save(id, () -> {
            if (actor.id() == id) {
                sessions.verify(actor.name(), current);
            }
            users.setPassword(actor, id, password);
        });
    }

    @POST
    @Path("users/{id}/tokens")
    public Response issue(long id, @RestForm String label) {
        String token =
                tokens.issue(caller.actor(), id, Input.required("label", label)).token();
        return Response.ok(page(id, token, false), Html.TYPE)
                .header("Cache-Control", "no-store")
                .build();
    }

    @POST
    @Path("users/{id}/tokens/{token}/revoke")
    public Response revoke(long id, long token) {
        return save(id, () -> tokens.revoke(caller.actor(), id, token));
    }

    @POST
    @Path("language")
    public Response setLanguage(@RestForm @DefaultValue("en") String language, @RestForm @Nullable String next) {
        users.setLanguage(caller.actor().id(), language);
        return Html.back(next, "/");
    }

    private Response save(long id, Runnable change) {
        return Html.submit(change, "/users/" + id + "?saved=true", () -> page(id, null, false));
    }

    private TemplateInstance page(long id, @Nullable String secret, boolean saved) {
        return Templates.user(
                Tokens.owner(caller.actor(), id), Token.of(id), Supplier.all(), Role.values(), secret, saved);
    }
}
