package org.newsdock.validation;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jdbi.v3.core.Jdbi;
import org.newsdock.access.Actor;
import org.newsdock.batch.Roundtrip;
import org.newsdock.batch.Roundtrips;
import org.newsdock.batch.State;
import org.newsdock.check.model.FindingCode;
import org.newsdock.check.model.Severity;
import org.newsdock.check.profile.DailyPapers;
import org.newsdock.check.profile.Profile;
import org.newsdock.check.profile.Rule;
import org.newsdock.database.Transactions;
import org.newsdock.io.DeliveryPath;
import org.newsdock.orders.Excuses;
import org.newsdock.orders.ExcusesChanged;
import org.newsdock.profiles.ServerProfiles;
import org.newsdock.results.FindingStore;

/** Removes the finding that a title is absent, where it is excused. */
@ApplicationScoped
class ExcusedTitles {
    private final Jdbi jdbi;
    private final Roundtrips roundtrips;
    private final ServerProfiles profiles;
    private final Excuses excuses;
    private final FindingStore findings;

    ExcusedTitles(Jdbi jdbi, Roundtrips roundtrips, ServerProfiles profiles, Excuses excuses, FindingStore findings) {
        this.jdbi = jdbi;
        this.roundtrips = roundtrips;
        this.profiles = profiles;
        this.excuses = excuses;
        this.findings = findings;
    }

    /** A new excuse holds at once in the roundtrips that are in review. */
    void follow(@Observes ExcusesChanged changed) {
        List<Long> affected = jdbi.withHandle(handle -> handle.createQuery("""
                        select id from roundtrip r
                        where state = :state and exists (select from finding where roundtrip_id = r.id and code = :code)""")
                .bind("state", State.IN_REVIEW)
                .bind("code", FindingCode.ORDER_MISMATCH)
                .mapTo(long.class)
                .list());
        for (long id : affected) {
            Transactions.run(() -> {
                Roundtrip roundtrip = roundtrips.lock(Actor.NEWSDOCK, id);
                profiles.current()
                        .named(roundtrip.profile)
                        .filter(profile -> roundtrip.isInReview())
                        .ifPresent(profile -> apply(roundtrip, profile));
            });
        }
    }

    /** The batch is locked. */
    void apply(Roundtrip roundtrip, Profile profile) {
        DailyPapers.dueRule(profile).ifPresent(rule -> {
            List<String> titles = findings.remove(roundtrip, rule, excusedPaths(roundtrip));
            if (profile.rule(rule).map(Rule::severity).orElse(null) == Severity.ERROR) {
                roundtrip.excusedTitles = Stream.concat(Arrays.stream(roundtrip.excusedTitles), titles.stream())
                        .toArray(String[]::new);
            }
        });
    }

    /** Whether each title that was spared an error is still excused. */
    boolean stillHold(Roundtrip roundtrip) {
        return roundtrip.excusedTitles.length == 0
                || Arrays.stream(roundtrip.excusedTitles).allMatch(excusedPaths(roundtrip));
    }

    /** In a bag, a title's path begins with the payload's folder. */
    private Predicate<String> excusedPaths(Roundtrip roundtrip) {
        Predicate<String> titles = excuses.titlesOf(roundtrip.batch);
        return path -> titles.test(DeliveryPath.nameOf(path));
    }
}
