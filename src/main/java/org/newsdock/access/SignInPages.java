package org.newsdock.access;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.newsdock.web.Html;
import org.newsdock.web.Input;

@Path("/")
@Blocking
public class SignInPages {
    private final Sessions sessions;
    private final ProviderSignOut provider;

    SignInPages(Sessions sessions, ProviderSignOut provider) {
        this.provider = provider;
        this.sessions = sessions;
    }

    @CheckedTemplate(basePath = "access")
    public static class Templates {
        public static native TemplateInstance login(String username, String next);
    }

    @GET
    @Path("login")
    public TemplateInstance form(@RestQuery @Nullable String next) {
        return Templates.login("", Html.localOr(next, "/"));
    }

    @POST
    @Path("login")
    public Response signIn(
            @RestForm @DefaultValue("") String username,
            @RestForm @DefaultValue("") String password,
            @RestForm @Nullable String next,
            RoutingContext context) {
        String then = Html.localOr(next, "/");
        return Html.submit(
                () -> sessions.openByPassword(
                        sessions.verify(requireNonNullElse(Input.optional("username", username), ""), password),
                        context),
                then,
                () -> Templates.login(username, then));
    }

    @POST
    @Path("logout")
    public Response signOut(RoutingContext context) {
        return sessions.close(context)
                .flatMap(idToken -> provider.page(idToken, context))
                .map(page -> Response.ok(page, Html.TYPE)
                        .header("Cache-Control", "no-store")
                        .build())
                .orElseGet(() -> Html.redirect("/login"));
    }
}
