package org.newsdock.access.sso;

import static java.util.Objects.requireNonNullElse;

import io.smallrye.common.annotation.Blocking;
import io.vertx.core.http.Cookie;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Event;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.net.URI;
import java.time.Duration;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.newsdock.access.AuditEvent;
import org.newsdock.access.Secrets;
import org.newsdock.access.Sessions;
import org.newsdock.access.SignInPages;
import org.newsdock.io.RefusedException;
import org.newsdock.web.Html;

/** Single sign-on by OIDC's authorization code flow. A refusal shows the sign-in page with its cause. */
@Path("/login/sso")
@Blocking
public class SsoPages {
    private static final String COOKIE = "newsdock-sso";
    private static final Duration LIFE = Duration.ofMinutes(15);

    private final SsoSettings settings;
    private final SsoProvider provider;
    private final SsoUsers users;
    private final Event<AuditEvent> audit;

    SsoPages(SsoSettings settings, SsoProvider provider, SsoUsers users, Event<AuditEvent> audit) {
        this.settings = settings;
        this.provider = provider;
        this.users = users;
        this.audit = audit;
    }

    @GET
    public Response begin(@RestQuery @Nullable String next, RoutingContext context) {
        requireOn();
        SsoAttempt attempt = SsoAttempt.begin(Html.localOr(next, "/"));
        return Html.submit(
                () -> {
                    URI address = provider.signInAddress(attempt, SsoProvider.callback(context));
                    context.response()
                            .addCookie(Sessions.cookie(COOKIE, attempt.cookie(), context)
                                    .setMaxAge(LIFE.toSeconds()));
                    return Html.redirect(address.toString());
                },
                () -> SignInPages.Templates.login("", attempt.next()));
    }

    @GET
    @Path("callback")
    public Response finish(
            @RestQuery @Nullable String state,
            @RestQuery @Nullable String code,
            @RestQuery @Nullable String error,
            RoutingContext context) {
        requireOn();
        if (state == null && code == null && error == null) {
            // The way back from a sign-out.
            return Html.redirect("/login");
        }
        Optional<SsoAttempt> begun = Optional.ofNullable(context.request().getCookie(COOKIE))
                .map(Cookie::getValue)
                .flatMap(SsoAttempt::parse)
                .filter(attempt -> Secrets.same(attempt.state(), state));
        String next = begun.map(SsoAttempt::next).orElse("/");
        return Html.submit(
                () -> {
                    SsoAttempt attempt = begun.orElseThrow(() -> RefusedException.invalid(
                            "This sign-in was not begun in this browser, or it took too long. Try again."));
                    context.response()
                            .addCookie(Sessions.cookie(COOKIE, "", context).setMaxAge(0));
                    if (code == null || code.isBlank()) {
                        throw new RefusedException(
                                RefusedException.Reason.WRONG_CREDENTIALS,
                                "The provider refused the sign-in (" + requireNonNullElse(error, "no code") + ").");
                    }
                    signIn(code, attempt, context);
                },
                next,
                () -> SignInPages.Templates.login("", next));
    }

    private void signIn(String code, SsoAttempt attempt, RoutingContext context) {
        try {
            users.signIn(provider.redeem(code, attempt, SsoProvider.callback(context)), context);
        } catch (RefusedException refused) {
            if (refused.reason() == RefusedException.Reason.WRONG_CREDENTIALS) {
                audit.fire(new AuditEvent("(unknown)", "sign-in-failed", "", refused.getMessage()));
            }
            throw refused;
        }
    }

    private void requireOn() {
        if (!settings.isOn()) {
            throw new RefusedException(RefusedException.Reason.NOT_FOUND, "Single sign-on is not set up.");
        }
    }
}
