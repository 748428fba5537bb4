package org.newsdock.access;

import static java.util.Objects.requireNonNullElse;

import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import java.time.Clock;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;
import org.newsdock.database.Transactions;
import org.newsdock.io.Digests;
import org.newsdock.io.Limit;
import org.newsdock.io.RefusedException;

/** Sign-ins. They are kept in the database, so that any node knows them and signing out is final. */
@ApplicationScoped
public class Sessions {
    public static final String COOKIE = "newsdock-session";
    private static final Duration LIFE = Duration.ofHours(12);

    private final Jdbi jdbi;
    private final Event<AuditEvent> audit;
    private final Clock clock;

    Sessions(Jdbi jdbi, Event<AuditEvent> audit, Clock clock) {
        this.jdbi = jdbi;
        this.audit = audit;
        this.clock = clock;
    }

    /** The user with this name and password. */
    User verify(String name, String password) {
        String key = name.toLowerCase(Locale.ROOT);
        // The attempt is counted before the password is tried, so that parallel guesses cannot pass the limit.
        long attempt = addAttempt(key);
        if (recentAttempts(key) > Limit.FAILED_SIGN_INS.value()) {
            removeAttempt(attempt);
            throw new RefusedException(
                    RefusedException.Reason.TOO_MANY_TRIES,
                    "This account has reached " + Limit.FAILED_SIGN_INS.describe("failed sign-ins a minute")
                            + ". Wait a minute.");
        }
        User user = User.named(name).filter(found -> !found.disabled).orElse(null);
        if (!Secrets.matches(password, user == null ? null : user.passwordHash) || user == null) {
            // What was typed as the name of no user may well be a password.
            audit.fire(new AuditEvent(user == null ? "(unknown)" : user.name, "sign-in-failed", "", ""));
            throw wrongCredentials();
        }
        removeAttempt(attempt);
        return user;
    }

    private static RefusedException wrongCredentials() {
        return new RefusedException(
                RefusedException.Reason.WRONG_CREDENTIALS, "The user name or the password is wrong.");
    }

    private long addAttempt(String name) {
        return jdbi.withHandle(handle -> {
            handle.execute("delete from sign_in_attempt where at < now() - interval '1 minute'");
            return handle.createQuery("insert into sign_in_attempt (name) values (left(:name, 100)) returning id")
                    .bind("name", name)
                    .mapTo(long.class)
                    .one();
        });
    }

    private long recentAttempts(String name) {
        return jdbi.withHandle(
                handle -> handle.createQuery("select count(*) from sign_in_attempt where name = left(:name, 100)")
                        .bind("name", name)
                        .mapTo(long.class)
                        .one());
    }

    private void removeAttempt(long id) {
        jdbi.useHandle(handle -> handle.createUpdate("delete from sign_in_attempt where id = :id")
                .bind("id", id)
                .execute());
    }

    void openByPassword(User user, RoutingContext context) {
        open(user, null, context);
    }

    public void openByProvider(User user, String idToken, RoutingContext context) {
        open(user, idToken, context);
    }

    private void open(User user, @Nullable String idToken, RoutingContext context) {
        Transactions.runJoined(() -> {
            String secret = Secrets.token();
            if (!store(user, secret, idToken)) {
                throw wrongCredentials();
            }
            audit.fire(new AuditEvent(user.name, "sign-in", "", idToken == null ? "password" : "single sign-on"));
            context.response().addCookie(cookie(COOKIE, secret, context));
        });
    }

    /** False if the password was changed while it was being tried. */
    private boolean store(User user, String secret, @Nullable String idToken) {
        return jdbi.withHandle(handle -> {
            handle.execute("delete from session where expires_at < now()");
            int stored = handle.createUpdate("""
                            insert into session (hash, user_id, csrf, expires_at, id_token)
                            select :hash, id, :csrf, :expiresAt, :idToken from account
                            where id = :user and password_hash is not distinct from :passwordHash for share""")
                    .bind("hash", Digests.sha256(secret))
                    .bind("csrf", Secrets.token())
                    .bind("expiresAt", clock.instant().plus(LIFE))
                    .bind("idToken", idToken)
                    .bind("user", user.id)
                    .bind("passwordHash", user.passwordHash)
                    .execute();
            return stored > 0;
        });
    }

    /** Returns the provider's ID token, if the session came of single sign-on. */
    Optional<String> close(RoutingContext context) {
        Optional<String> secret =
                Optional.ofNullable(context.request().getCookie(COOKIE)).map(Cookie::getValue);
        Optional<String> idToken = secret.flatMap(value -> jdbi.withHandle(
                handle -> handle.createQuery("delete from session where hash = :hash returning id_token")
                        .bind("hash", Digests.sha256(value))
                        .mapTo(String.class)
                        .findFirst()));
        context.response().addCookie(cookie(COOKIE, "", context).setMaxAge(0));
        return idToken;
    }

    /** Ends a user's sessions, but for the one that the actor is in. */
    void closeOthers(long userId, Actor by) {
        jdbi.useHandle(handle -> handle.createUpdate("delete from session where user_id = :user and csrf <> :csrf")
                .bind("user", userId)
                .bind("csrf", requireNonNullElse(by.csrf(), ""))
                .execute());
    }

    Optional<Actor> actor(String secret) {
        return jdbi.withHandle(handle -> handle.createQuery("""
                        select a.id, a.name, a.role, a.supplier_id, a.language, s.csrf
                        from session s join account a on a.id = s.user_id
                        where s.hash = :hash and s.expires_at > now() and not a.disabled""")
                .bind("hash", Digests.sha256(secret))
                .mapTo(Actor.class)
                .findOne());
    }

    public static Cookie cookie(String name, String value, RoutingContext context) {
        return Cookie.cookie(name, value)
                .setPath("/")
                .setHttpOnly(true)
                .setSameSite(CookieSameSite.LAX)
                .setSecure("https".equals(context.request().scheme()));
    }
}
