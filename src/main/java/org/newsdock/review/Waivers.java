package org.newsdock.review;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.newsdock.access.Actor;
import org.newsdock.access.Audited;
import org.newsdock.batch.Roundtrip;
import org.newsdock.batch.Roundtrips;
import org.newsdock.database.Sql;
import org.newsdock.database.Where;
import org.newsdock.validation.FindingsStored;
import org.newsdock.web.Problem;

@ApplicationScoped
@Transactional
public class Waivers {
    /**
     * A hash of the bytes that the finding {@code f} is about: its files, or all below its folder. A finding about the
     * whole delivery is about none, since every roundtrip differs somewhere.
     */
    private static final String BYTES = """
            encode(sha256(convert_to(coalesce((select string_agg(path || sha256, '' order by path) from (
                select x.path, x.sha256 from finding_place p join file x using (roundtrip_id, path) where p.finding_id = f.id
                union select x.path, x.sha256 from file x
                where x.roundtrip_id = f.roundtrip_id and x.path > f.path || '/' and x.path < f.path || '0') about), ''), 'UTF8')), 'hex')""";

    private final Sql sql;
    private final Roundtrips roundtrips;
    private final Event<Audited> audit;

    Waivers(Sql sql, Roundtrips roundtrips, Event<Audited> audit) {
        this.sql = sql;
        this.roundtrips = roundtrips;
        this.audit = audit;
    }

    /** Waives the errors of one code, or those with these ids. */
    public Waiver waive(Actor by, long id, @Nullable String code, @Nullable List<Long> findings, String reason) {
        Roundtrip roundtrip = roundtrips.lock(by, id);
        if ((code == null) == (findings == null || findings.isEmpty())) {
            throw Problem.badRequest("Give either 'code', or 'findings' with the ids of some errors.");
        }
        roundtrip.requireInReview();
        Where errors = new Where()
                .and("f.roundtrip_id = ?", id)
                .when(true, "f.severity = 'error'")
                .and("f.code = ?", code)
                .and("f.id::text = any (?)", code == null ? findings : null);
        List<String> codes = sql.list(String.class, "select f.code from finding f" + errors, errors.arguments());
        if (code == null ? codes.size() != new HashSet<>(requireNonNull(findings)).size() : codes.isEmpty()) {
            throw Problem.badRequest(
                    code == null
                            ? "Each of 'findings' must be the id of an error in this roundtrip."
                            : "This roundtrip has no error with the code " + code + ".");
        }
        Waiver waiver = new Waiver(roundtrip, by.name(), reason, String.join(", ", new TreeSet<>(codes)));
        waiver.persistAndFlush();
        cover(waiver, errors);
        mark(roundtrip);
        audit.fire(new Audited(
                by.name(), "waiver-given", roundtrip.fullName(), codes.size() + " × " + waiver.codes + ": " + reason));
        return waiver;
    }

    public void withdraw(Actor by, long id, long waiverId) {
        Roundtrip roundtrip = roundtrips.lock(by, id);
        Waiver waiver = Waiver.of(roundtrip).stream()
                .filter(each -> each.id == waiverId)
                .findFirst()
                .orElseThrow(() -> Problem.notFound("waiver"));
        roundtrip.requireInReview();
        if (waiver.withdrawnAt == null) {
            waiver.withdrawnBy = by.name();
            waiver.withdrawnAt = Instant.now();
            waiver.persistAndFlush();
            mark(roundtrip);
            audit.fire(new Audited(
                    by.name(), "waiver-withdrawn", roundtrip.fullName(), waiver.codes + ": " + waiver.reason));
        }
    }

    /** Waivers hold for the findings that recur, and come along from the previous roundtrip where the bytes are the same. */
    void apply(@Observes FindingsStored stored) {
        Roundtrip roundtrip = stored.roundtrip();
        if (roundtrip.decision == null) {
            roundtrip
                    .previous()
                    .ifPresent(previous -> Waiver.of(previous).stream()
                            .filter(waiver -> waiver.withdrawnAt == null)
                            .forEach(waiver -> carry(waiver, previous, roundtrip)));
        }
        mark(roundtrip);
    }

    private void carry(Waiver earlier, Roundtrip previous, Roundtrip roundtrip) {
        Where same = new Where()
                .and("f.roundtrip_id = ?", roundtrip.id)
                .when(true, "f.severity = 'error'")
                .and(
                        "f.likeness in (select likeness from waived where waiver_id = ?)"
                                + " and (select bytes from waived where waiver_id = ? and likeness = f.likeness) = "
                                + BYTES,
                        earlier.id);
        if (!sql.exists("select from finding f" + same, same.arguments())) {
            return;
        }
        Waiver waiver = Waiver.of(roundtrip).stream()
                .filter(each -> Objects.equals(each.continues, earlier.id))
                .findFirst()
                .orElseGet(() -> {
                    Waiver carried = new Waiver(roundtrip, earlier.author, earlier.reason, earlier.codes);
                    carried.continues = earlier.id;
                    carried.carriedFrom = requireNonNullElse(earlier.carriedFrom, previous.number);
                    carried.persistAndFlush();
                    audit.fire(new Audited(
                            Actor.NEWSDOCK.name(),
                            "waiver-carried",
                            roundtrip.fullName(),
                            carried.codes + ": " + carried.reason));
                    return carried;
                });
        cover(waiver, same);
    }

    private void cover(Waiver waiver, Where findings) {
        sql.update(
                "insert into waived select " + waiver.id + ", f.likeness, " + BYTES + " from finding f" + findings
                        + "on conflict do nothing",
                findings.arguments());
    }

    private void mark(Roundtrip roundtrip) {
        sql.update(
                "update finding set waiver_id = null where roundtrip_id = ? and waiver_id is not null", roundtrip.id);
        roundtrip.waived = sql.update("""
                update finding f set waiver_id = covered.id
                from (select d.likeness, min(w.id) as id from waiver w join waived d on d.waiver_id = w.id
                    where w.roundtrip_id = ? and w.withdrawn_at is null group by 1) covered
                where f.roundtrip_id = ? and f.severity = 'error' and f.likeness = covered.likeness""", roundtrip.id, roundtrip.id);
    }
}
