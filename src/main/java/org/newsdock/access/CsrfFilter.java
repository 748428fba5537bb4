package org.newsdock.access;

import io.vertx.ext.web.RoutingContext;
import java.util.Set;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.WithFormRead;
import org.jboss.resteasy.reactive.server.core.ResteasyReactiveRequestContext;
import org.jboss.resteasy.reactive.server.spi.ResteasyReactiveContainerRequestContext;
import org.jspecify.annotations.Nullable;
import org.newsdock.io.RefusedException;

/**
 * A change that is asked for with the sign-in cookie must carry its session's token too. A bearer token needs none,
 * since no browser sends one unasked. Signing in has no session yet, and goes by the browser's word on where it began.
 */
class CsrfFilter {
    private static final Set<String> READING = Set.of("GET", "HEAD", "OPTIONS");

    private final Caller caller;

    CsrfFilter(Caller caller) {
        this.caller = caller;
    }

    @WithFormRead
    @ServerRequestFilter
    void check(ResteasyReactiveContainerRequestContext request, RoutingContext context) {
        if (READING.contains(request.getMethod())) {
            return;
        }
        Actor actor = caller.signedIn();
        if (actor == null || context.normalizedPath().equals("/login")) {
            if (isFromElsewhere(context)) {
                throw RefusedException.notAllowed("This form was sent from another site.");
            }
        } else if (actor.csrf() != null && !Secrets.same(actor.csrf(), token(request))) {
            throw RefusedException.notAllowed(
                    "The CSRF token is missing or out of date. Try again, or load the page again.");
        }
    }

    private static @Nullable String token(ResteasyReactiveContainerRequestContext request) {
        String header = request.getHeaderString("X-CSRF-TOKEN");
        var server = (ResteasyReactiveRequestContext) request.getServerRequestContext();
        return header != null ? header : (String) server.getFormParameter("csrf-token", true, false);
    }

    private static boolean isFromElsewhere(RoutingContext context) {
        String site = context.request().getHeader("Sec-Fetch-Site");
        String origin = context.request().getHeader("Origin");
        return site != null
                ? !site.equals("same-origin") && !site.equals("none")
                : origin != null && !origin.endsWith("://" + context.request().authority());
    }
}
