package org.newsdock.viewer.iiif;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;
import org.newsdock.access.Actor;
import org.newsdock.access.AuditEvent;
import org.newsdock.access.Secrets;
import org.newsdock.batch.Roundtrip;
import org.newsdock.database.Transactions;
import org.newsdock.io.Digests;
import org.newsdock.io.RefusedException;
import org.newsdock.results.StoredContents;
import org.newsdock.results.StoredEdition;
import org.newsdock.results.StoredPage;
import org.newsdock.settings.Settings;

/** Links that show one edition in a IIIF viewer, which can send no token. A link's secret is stored as a hash. */
@ApplicationScoped
public class EditionLinks {
    static final int USUAL_DAYS = 7;
    static final int MOST_DAYS = 90;
    /** As a token does, a link stops working when its maker loses the right to make it. */
    private static final String IS_LIVE = """
            revoked_at is null and expires_at > :now
            and not exists (select from account a where a.id = user_id and (a.disabled or a.role = 'supplier'))""";

    private static final String IS_OF_EDITION = """
            roundtrip_id = :roundtripId and edition_key = :editionKey and edition_name = :editionName
            and edition_mets is not distinct from :editionMets""";

    private final Jdbi jdbi;
    private final StoredContents contents;
    private final Event<AuditEvent> audit;
    private final Optional<String> url;
    private final Clock clock;

    EditionLinks(Jdbi jdbi, StoredContents contents, Event<AuditEvent> audit, Settings settings, Clock clock) {
        this.url = settings.url();
        this.jdbi = jdbi;
        this.contents = contents;
        this.audit = audit;
        this.clock = clock;
    }

    public record EditionLink(long id, String createdBy, Instant createdAt, Instant expiresAt) {}

    /** {@code url} is shown this once. */
    public record IssuedLink(long id, Instant expiresAt, String url) {}

    public record LinkTarget(
            long roundtripId,
            String editionKey,
            String editionName,
            @Nullable String editionMets) {
        static LinkTarget of(Roundtrip roundtrip, StoredEdition edition) {
            return new LinkTarget(roundtrip.id, edition.key(), edition.name(), edition.mets());
        }

        boolean is(StoredEdition edition) {
            return editionKey.equals(edition.key())
                    && editionName.equals(edition.name())
                    && Objects.equals(editionMets, edition.mets());
        }
    }

    /** @param asked the address that the request came to, where the link begins unless a setting says otherwise */
    IssuedLink issue(Actor by, long roundtripId, int position, @Nullable Long days, URI asked) {
        long life = Objects.requireNonNullElse(days, (long) USUAL_DAYS);
        if (life < 1 || life > MOST_DAYS) {
            throw RefusedException.invalid("A link can last from 1 to " + MOST_DAYS + " days.");
        }
        return Transactions.callJoined(() -> {
            Roundtrip roundtrip = Roundtrip.seenBy(by, roundtripId);
            roundtrip.requireFiles();
            StoredEdition edition = contents.edition(roundtrip, position);
            if (contents.pages(roundtrip, position).stream().allMatch(StoredPage::isText)) {
                throw RefusedException.conflict(Manifests.NO_PAGE);
            }
            String secret = Secrets.token();
            Instant expiresAt = clock.instant().plus(Duration.ofDays(life)).truncatedTo(ChronoUnit.SECONDS);
            long id = jdbi.withHandle(handle -> handle.createQuery("""
                            insert into edition_link (hash, roundtrip_id, edition_key, edition_name, edition_mets,
                                                      user_id, created_by, created_at, expires_at)
                            values (:hash, :roundtripId, :editionKey, :editionName, :editionMets,
                                    nullif(:user, 0), :by, :now, :expiresAt) returning id""")
                    .bindMethods(LinkTarget.of(roundtrip, edition))
                    .bind("hash", Digests.sha256(secret))
                    .bind("user", by.id())
                    .bind("by", by.name())
                    .bind("now", clock.instant())
                    .bind("expiresAt", expiresAt)
                    .mapTo(long.class)
                    .one());
            audit.fire(new AuditEvent(
                    by.name(), "link-issued", roundtrip.fullName(), describe(id, edition) + ", until " + expiresAt));
            String origin = url.orElseGet(() -> asked.getScheme() + "://" + asked.getRawAuthority());
            return new IssuedLink(id, expiresAt, origin + LinkedEditionPages.path(secret) + "/manifest.json");
        });
    }

    /** Those that still work, the oldest first. */
    List<EditionLink> live(Roundtrip roundtrip, StoredEdition edition, long after) {
        return jdbi.withHandle(
                handle -> handle.createQuery("select id, created_by, created_at, expires_at from edition_link where "
                                + IS_OF_EDITION + " and id > :after and " + IS_LIVE + " order by id")
                        .bindMethods(LinkTarget.of(roundtrip, edition))
                        .bind("after", after)
                        .bind("now", clock.instant())
                        .mapTo(EditionLink.class)
                        .list());
    }

    void revoke(Actor by, long roundtripId, int position, long id) {
        Transactions.runJoined(() -> {
            Roundtrip roundtrip = Roundtrip.seenBy(by, roundtripId);
            StoredEdition edition = contents.edition(roundtrip, position);
            int revoked = jdbi.withHandle(handle -> handle.createUpdate(
                            "update edition_link set revoked_at = :now where id = :id and revoked_at is null and "
                                    + IS_OF_EDITION)
                    .bindMethods(LinkTarget.of(roundtrip, edition))
                    .bind("id", id)
                    .bind("now", clock.instant())
                    .execute());
            if (revoked == 0) {
                throw RefusedException.notFound("link");
            }
            audit.fire(new AuditEvent(by.name(), "link-revoked", roundtrip.fullName(), describe(id, edition)));
        });
    }

    LinkTarget open(String secret) {
        return jdbi.withHandle(handle -> handle.createQuery(
                                "select roundtrip_id, edition_key, edition_name, edition_mets from edition_link"
                                        + " where hash = :hash and " + IS_LIVE)
                        .bind("hash", Digests.sha256(secret))
                        .bind("now", clock.instant())
                        .mapTo(LinkTarget.class)
                        .findOne())
                .orElseThrow(() -> new RefusedException(
                        RefusedException.Reason.NOT_FOUND,
                        "This link has expired or is revoked, or it is not whole. Ask for a new one."));
    }

    private static String describe(long id, StoredEdition edition) {
        return "link " + id + " to " + Manifests.label(edition);
    }
}
