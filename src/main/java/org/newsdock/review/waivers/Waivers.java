package org.newsdock.review.waivers;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import java.time.Clock;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Jdbi;
import org.newsdock.access.Actor;
import org.newsdock.access.AuditEvent;
import org.newsdock.batch.Roundtrip;
import org.newsdock.batch.Roundtrips;
import org.newsdock.database.Transactions;
import org.newsdock.io.RefusedException;
import org.newsdock.results.FindingFilter;
import org.newsdock.results.FindingQueries;
import org.newsdock.results.FindingStore;
import org.newsdock.results.FindingsStored;

/** Gives and withdraws waivers, and keeps the findings marked with them. */
@ApplicationScoped
public class Waivers {
    private final Jdbi jdbi;
    private final Clock clock;
    private final Roundtrips roundtrips;
    private final WaivableErrors errors;
    private final FindingStore findings;
    private final FindingQueries queries;
    private final Event<AuditEvent> audit;

    Waivers(
            Jdbi jdbi,
            Clock clock,
            Roundtrips roundtrips,
            WaivableErrors errors,
            FindingStore findings,
            FindingQueries queries,
            Event<AuditEvent> audit) {
        this.jdbi = jdbi;
        this.clock = clock;
        this.roundtrips = roundtrips;
        this.errors = errors;
        this.findings = findings;
        this.queries = queries;
        this.audit = audit;
    }

    /** An error in the form in which a waiver covers it. {@code bytes} is a hash of the files that it is about. */
    private record Covered(String likeness, String bytes) {}

    public Waiver waive(Actor by, long id, WaiverScope scope, String reason) {
        return Transactions.callJoined(() -> {
            Roundtrip roundtrip = roundtrips.lock(by, id);
            roundtrip.requireInReview();
            List<WaivableErrors.Row> picked = scope.pick(errors.of(roundtrip));
            String codes = picked.stream()
                    .map(error -> error.code().label())
                    .distinct()
                    .sorted()
                    .collect(Collectors.joining(", "));
            Waiver waiver = new Waiver(roundtrip, by.name(), clock.instant(), reason, codes);
            waiver.persistAndFlush();
            cover(waiver, withBytes(roundtrip, picked));
            markFindings(roundtrip);
            audit.fire(new AuditEvent(
                    by.name(), "waiver-given", roundtrip.fullName(), picked.size() + " × " + codes + ": " + reason));
            return waiver;
        });
    }

    /** Waives the errors in a filtered list, if they are still as many as were shown. */
    void waiveList(Actor by, long id, FindingFilter filter, int shown, String reason) {
        Transactions.runJoined(() -> {
            Roundtrip roundtrip = roundtrips.lock(by, id);
            roundtrip.requireInReview();
            List<Long> ids = queries.waivable(roundtrip, filter);
            if (ids.size() != shown || shown == 0) {
                throw RefusedException.conflict("The list has changed: it has " + ids.size()
                        + " errors to waive now, not " + shown + ". Load the page again.");
            }
            waive(by, id, WaiverScope.of(null, null, ids, null), reason);
        });
    }

    public void withdraw(Actor by, long id, long waiverId) {
        Transactions.runJoined(() -> {
            Roundtrip roundtrip = roundtrips.lock(by, id);
            Waiver waiver = Waiver.of(roundtrip).stream()
                    .filter(each -> each.id == waiverId)
                    .findFirst()
                    .orElseThrow(() -> RefusedException.notFound("waiver"));
            roundtrip.requireInReview();
            if (waiver.withdrawnAt == null) {
                waiver.withdrawnBy = by.name();
                waiver.withdrawnAt = clock.instant();
                waiver.persistAndFlush();
                markFindings(roundtrip);
                audit.fire(new AuditEvent(
                        by.name(), "waiver-withdrawn", roundtrip.fullName(), waiver.codes + ": " + waiver.reason));
            }
        });
    }

    /** Waivers hold for the findings that recur, and come along from the previous roundtrip where the bytes are the same. */
    void apply(@Observes FindingsStored stored) {
        Roundtrip roundtrip = stored.roundtrip();
        if (roundtrip.decision == null) {
            roundtrip.previous().ifPresent(previous -> carryOver(previous, roundtrip));
        }
        markFindings(roundtrip);
    }

    private void carryOver(Roundtrip previous, Roundtrip roundtrip) {
        List<Waiver> active = Waiver.of(previous).stream()
                .filter(waiver -> waiver.withdrawnAt == null)
                .toList();
        if (active.isEmpty()) {
            return;
        }
        Set<Covered> here = new HashSet<>(withBytes(roundtrip, errors.of(roundtrip)));
        Map<Long, Waiver> continued = new HashMap<>();
        Waiver.of(roundtrip).forEach(waiver -> continued.put(waiver.continues, waiver));
        for (Waiver earlier : active) {
            List<Covered> same =
                    coveredBy(earlier).stream().filter(here::contains).toList();
            if (!same.isEmpty()) {
                cover(continued.computeIfAbsent(earlier.id, id -> continueIn(roundtrip, earlier, previous)), same);
            }
        }
    }

    private Waiver continueIn(Roundtrip roundtrip, Waiver earlier, Roundtrip previous) {
        Waiver carried = new Waiver(roundtrip, earlier.author, clock.instant(), earlier.reason, earlier.codes);
        carried.continues = earlier.id;
        carried.carriedFrom = requireNonNullElse(earlier.carriedFrom, previous.number);
        carried.persistAndFlush();
        audit.fire(new AuditEvent(
                Actor.NEWSDOCK.name(), "waiver-carried", roundtrip.fullName(), carried.codes + ": " + carried.reason));
        return carried;
    }

    private List<Covered> withBytes(Roundtrip roundtrip, List<WaivableErrors.Row> picked) {
        Map<Long, String> bytes = errors.hashesOfBytes(roundtrip, picked);
        return picked.stream()
                .map(error -> new Covered(error.likeness(), requireNonNull(bytes.get(error.id()))))
                .toList();
    }

    private List<Covered> coveredBy(Waiver waiver) {
        return jdbi.withHandle(
                handle -> handle.createQuery("select likeness, bytes from waived where waiver_id = :waiverId")
                        .bind("waiverId", waiver.id)
                        .mapTo(Covered.class)
                        .list());
    }

    private void cover(Waiver waiver, List<Covered> covered) {
        jdbi.useHandle(handle -> handle.createUpdate("""
                        insert into waived (waiver_id, likeness, bytes)
                        select :waiverId, likeness, bytes from unnest(:likenesses::text[], :bytes::text[]) as covered (likeness, bytes)
                        on conflict do nothing""")
                .bind("waiverId", waiver.id)
                .bind("likenesses", covered.stream().map(Covered::likeness).toList())
                .bind("bytes", covered.stream().map(Covered::bytes).toList())
                .execute());
    }

    private void markFindings(Roundtrip roundtrip) {
        List<Long> active = jdbi.withHandle(handle -> handle.createQuery(
                        "select id from waiver where roundtrip_id = :roundtripId and withdrawn_at is null")
                .bind("roundtripId", roundtrip.id)
                .mapTo(Long.class)
                .list());
        findings.markWaived(roundtrip, active, active.isEmpty() ? Map.of() : oldestByLikeness(active));
    }

    private Map<String, Long> oldestByLikeness(List<Long> waivers) {
        record Oldest(String likeness, long waiverId) {}
        return jdbi.withHandle(handle -> handle.createQuery("""
                        select likeness, min(waiver_id) as waiver_id from waived
                        where waiver_id = any (:waivers::bigint[]) group by likeness""")
                .bind("waivers", waivers)
                .mapTo(Oldest.class)
                .collect(Collectors.toMap(Oldest::likeness, Oldest::waiverId)));
    }
}
