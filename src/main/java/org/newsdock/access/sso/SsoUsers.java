package org.newsdock.access.sso;

import static java.util.Objects.requireNonNullElse;

import com.nimbusds.openid.connect.sdk.claims.IDTokenClaimsSet;
import io.quarkus.qute.i18n.MessageBundles;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import java.text.Normalizer;
import java.time.Clock;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jdbi.v3.core.Jdbi;
import org.newsdock.access.AuditEvent;
import org.newsdock.access.Role;
import org.newsdock.access.Sessions;
import org.newsdock.access.User;
import org.newsdock.database.Columns;
import org.newsdock.database.Transactions;
import org.newsdock.io.RefusedException;
import org.newsdock.web.Rendering;

/** The users that the provider vouches for. They are known by issuer and subject, and never by name. */
@ApplicationScoped
class SsoUsers {
    private static final String ACTOR = "(single sign-on)";

    private final SsoSettings settings;
    private final Sessions sessions;
    private final Jdbi jdbi;
    private final Event<AuditEvent> audit;
    private final Rendering rendering;
    private final Clock clock;

    SsoUsers(
            SsoSettings settings,
            Sessions sessions,
            Jdbi jdbi,
            Event<AuditEvent> audit,
            Rendering rendering,
            Clock clock) {
        this.rendering = rendering;
        this.settings = settings;
        this.sessions = sessions;
        this.jdbi = jdbi;
        this.audit = audit;
        this.clock = clock;
    }

    /** A refusal is thrown only after the commit, so that it stays in the audit trail. */
    void signIn(SsoProvider.Identity identity, RoutingContext context) {
        Optional<RefusedException> refusal = Transactions.call(() -> trySignIn(identity, context));
        if (refusal.isPresent()) {
            throw refusal.get();
        }
    }

    private Optional<RefusedException> trySignIn(SsoProvider.Identity identity, RoutingContext context) {
        IDTokenClaimsSet claims = identity.claims();
        String issuer = claims.getIssuer().getValue();
        String subject = Columns.storable(claims.getSubject().getValue());
        // Two first sign-ins at once must not make the same user, or take the same name.
        jdbi.useHandle(handle -> handle.execute("lock table account in share row exclusive mode"));
        User user = User.<User>find(
                        "oidcIssuer = :issuer and oidcSubject = :subject", Map.of("issuer", issuer, "subject", subject))
                .firstResultOptional()
                .orElse(null);
        String name = user == null ? freeName(claims) : user.name;
        if (user != null && user.disabled) {
            return Optional.of(refuse(name, SsoMessages::disabled));
        }
        ClaimedGroups claimed = new ClaimedGroups(claims, settings.groupsClaim());
        Role role = settings.role(claimed.groups()).orElse(null);
        if (role == null) {
            return Optional.of(refuse(name, claimed::whyNoRole));
        }
        if (user == null) {
            user = new User(name, role, clock.instant());
            user.oidcIssuer = issuer;
            user.oidcSubject = subject;
            user.persistAndFlush();
            audit.fire(new AuditEvent(ACTOR, "user-created", name, role.label() + ", " + subject + " at " + issuer));
        } else if (user.role != role) {
            audit.fire(new AuditEvent(ACTOR, "role-changed", name, user.role.label() + " → " + role.label()));
            user.role = role;
            user.supplier = null;
        }
        sessions.openByProvider(user, identity.idToken(), context);
        return Optional.empty();
    }

    /** The audit trail is in English, and the page in its reader's language. */
    private RefusedException refuse(String name, Function<SsoMessages, String> cause) {
        audit.fire(new AuditEvent(name, "sign-in-failed", "", cause.apply(MessageBundles.get(SsoMessages.class))));
        return RefusedException.notAllowed(
                cause.apply(rendering.messages(SsoMessages.class)) + " Ask an administrator.");
    }

    private static String freeName(IDTokenClaimsSet claims) {
        String wanted = Stream.of("preferred_username", "email", "name", "sub")
                .map(claim ->
                        Normalizer.normalize(requireNonNullElse(claims.getStringClaim(claim), ""), Normalizer.Form.NFC))
                .map(text -> text.replaceAll("[/\\\\\\p{C}]", "-")
                        .replaceFirst("^[^\\p{L}\\p{N}]+", "")
                        .replaceFirst("(?s)^(.{70}).+", "$1")
                        .strip())
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("user");
        String name = wanted;
        for (int number = 2; User.named(name).isPresent(); number++) {
            name = wanted + " (" + number + ")";
        }
        return name;
    }
}
