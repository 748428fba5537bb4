package org.newsdock.access;

import static java.util.Objects.requireNonNull;

import io.quarkus.security.identity.IdentityProviderManager;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import io.quarkus.vertx.http.runtime.security.ChallengeData;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticationMechanism;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.Cookie;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.newsdock.web.Html;
import org.newsdock.web.Problem;
import org.newsdock.web.Rendering;
import org.newsdock.web.Requests;
import org.newsdock.web.Urls;

/** Knows a caller by a bearer token or by the sign-in cookie. */
@ApplicationScoped
class AuthenticationFilter implements HttpAuthenticationMechanism {
    private static final String BEARER = "Bearer ";

    private final Tokens tokens;
    private final Sessions sessions;

    AuthenticationFilter(Tokens tokens, Sessions sessions) {
        this.tokens = tokens;
        this.sessions = sessions;
    }

    @Override
    public Uni<SecurityIdentity> authenticate(RoutingContext context, IdentityProviderManager identities) {
        String header = context.request().getHeader("Authorization");
        Cookie cookie = context.request().getCookie(Sessions.COOKIE);
        if ((header == null && cookie == null) || context.normalizedPath().startsWith("/assets/")) {
            return Uni.createFrom().nullItem();
        }
        Callable<Optional<Actor>> lookUp = () -> header == null
                ? sessions.actor(requireNonNull(cookie).getValue())
                : header.regionMatches(true, 0, BEARER, 0, BEARER.length())
                        ? tokens.actor(header.substring(BEARER.length()).strip())
                        : Optional.empty();
        return Uni.createFrom()
                .completionStage(
                        () -> context.vertx().executeBlocking(lookUp, false).toCompletionStage())
                .map(found -> found.map(actor -> identity(actor, context)).orElse(null));
    }

    private static SecurityIdentity identity(Actor actor, RoutingContext context) {
        if (actor.language() != null) {
            Rendering.useLanguage(context, actor.language());
        }
        return QuarkusSecurityIdentity.builder()
                .setPrincipal(actor)
                .addRole(actor.role().label())
                .build();
    }

    @Override
    public Uni<ChallengeData> getChallenge(RoutingContext context) {
        return Uni.createFrom().item(new ChallengeData(401, "WWW-Authenticate", "Bearer"));
    }

    @Override
    public Uni<Boolean> sendChallenge(RoutingContext context) {
        if (Requests.isApi(context) || context.normalizedPath().startsWith("/q/")) {
            context.response().putHeader("WWW-Authenticate", "Bearer");
            new Problem(401, "Send a valid token as 'Authorization: Bearer TOKEN'.").send(context);
        } else if (context.request().getHeader("HX-Request") != null) {
            context.response()
                    .setStatusCode(401)
                    .putHeader("HX-Refresh", "true")
                    .end();
        } else {
            String wanted = Html.here(context);
            boolean comeBack = !wanted.equals("/");
            context.response()
                    .setStatusCode(303)
                    .putHeader("Location", "/login" + (comeBack ? "?next=" + Urls.encode(wanted) : ""))
                    .end();
        }
        return Uni.createFrom().item(true);
    }
}
