package org.newsdock.results;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.newsdock.batch.Roundtrip;
import org.newsdock.check.model.Finding;
import org.newsdock.check.model.FindingCode;
import org.newsdock.database.BulkInsert;
import org.newsdock.database.Conditions;
import org.newsdock.database.Transactions;
import org.newsdock.io.Digests;

/** Stores each roundtrip's findings, and keeps its counts true. The batch is locked for every change. */
@ApplicationScoped
public class FindingStore {
    /** What a message may say otherwise in the next roundtrip, though the finding is the same. */
    private static final Pattern INCIDENTAL = Pattern.compile("(?i)line \\d+ of \\S+|rt\\d+");

    private record FindingRow(long id, long roundtripId, Finding finding, String likeness) {}

    private record PlaceRow(FindingRow of, String path, PageLocator.Place place) {}

    private static final BulkInsert<FindingRow> FINDINGS = BulkInsert.<FindingRow>into("finding")
            .column("id", FindingRow::id)
            .column("roundtrip_id", FindingRow::roundtripId)
            .column("code", row -> row.finding().code())
            .column("severity", row -> row.finding().severity())
            .column("path", row -> row.finding().path())
            .column("rule", row -> row.finding().rule())
            .column("message", row -> row.finding().message())
            .column("likeness", FindingRow::likeness);

    private static final BulkInsert<PlaceRow> PLACES = BulkInsert.<PlaceRow>into("finding_place")
            .column("roundtrip_id", row -> row.of().roundtripId())
            .column("finding_id", row -> row.of().id())
            .column("path", PlaceRow::path)
            .column("edition", row -> row.place().edition())
            .column("page", row -> row.place().page());

    private final Jdbi jdbi;
    private final Event<FindingsStored> stored;

    FindingStore(Jdbi jdbi, Event<FindingsStored> stored) {
        this.jdbi = jdbi;
        this.stored = stored;
    }

    public void replace(Roundtrip roundtrip, List<Finding> findings, PageLocator locator) {
        jdbi.useHandle(handle -> {
            handle.createUpdate("delete from finding_place where roundtrip_id = :roundtripId")
                    .bind("roundtripId", roundtrip.id)
                    .execute();
            handle.createUpdate("delete from finding where roundtrip_id = :roundtripId")
                    .bind("roundtripId", roundtrip.id)
                    .execute();
        });
        insert(roundtrip, findings, locator);
        recountAndAnnounce(roundtrip);
    }

    /** Findings that stay as they are keep their ids. */
    public void replaceCode(Roundtrip roundtrip, FindingCode code, List<Finding> findings, PageLocator locator) {
        record Wording(String path, String message) {}
        Set<Wording> before = jdbi.withHandle(handle -> handle.createQuery(
                        "select path, message from finding where roundtrip_id = :roundtripId and code = :code")
                .bind("roundtripId", roundtrip.id)
                .bind("code", code)
                .mapTo(Wording.class)
                .set());
        Set<Wording> now = findings.stream()
                .map(finding -> new Wording(finding.path(), finding.message()))
                .collect(Collectors.toSet());
        if (!before.equals(now)) {
            delete(roundtrip, new Conditions().and("code = :code", code));
            insert(roundtrip, findings, locator);
            recountAndAnnounce(roundtrip);
        }
    }

    /** Returns the paths at which a finding was removed. */
    public List<String> remove(Roundtrip roundtrip, String rule, Predicate<String> atPath) {
        List<String> ofRule = jdbi.withHandle(handle -> handle.createQuery(
                        "select path from finding where roundtrip_id = :roundtripId and rule = :rule")
                .bind("roundtripId", roundtrip.id)
                .bind("rule", rule)
                .mapTo(String.class)
                .list());
        List<String> paths = ofRule.stream().filter(atPath).toList();
        if (!paths.isEmpty()) {
            delete(roundtrip, new Conditions().and("rule = :rule", rule).and("path = any (:paths)", paths));
            recountAndAnnounce(roundtrip);
        }
        return paths;
    }

    /**
     * Records which waiver covers each error. An error keeps its waiver for as long as that is active.
     *
     * @param activeWaivers the ids of the roundtrip's waivers that are not withdrawn
     * @param waiverByLikeness one of those for each likeness that they cover
     */
    public void markWaived(Roundtrip roundtrip, List<Long> activeWaivers, Map<String, Long> waiverByLikeness) {
        jdbi.useHandle(handle -> handle.createUpdate("""
                        update finding set waiver_id = null
                        where roundtrip_id = :roundtripId and waiver_id is not null and waiver_id <> all (:active::bigint[])""")
                .bind("roundtripId", roundtrip.id)
                .bind("active", activeWaivers)
                .execute());
        if (!waiverByLikeness.isEmpty()) {
            List<Map.Entry<String, Long>> covered = List.copyOf(waiverByLikeness.entrySet());
            withoutNestedLoops(handle -> handle.createUpdate("""
                            update finding f set waiver_id = covered.waiver_id
                            from unnest(:likenesses::text[], :waivers::bigint[]) as covered (likeness, waiver_id)
                            where f.roundtrip_id = :roundtripId and f.severity = 'error' and f.waiver_id is null
                                and f.likeness = covered.likeness""")
                    .bind("roundtripId", roundtrip.id)
                    .bind("likenesses", covered.stream().map(Map.Entry::getKey).toList())
                    .bind("waivers", covered.stream().map(Map.Entry::getValue).toList())
                    .execute());
        }
        roundtrip.revise();
        roundtrip.waived = jdbi.withHandle(
                handle -> handle.createQuery("select count(waiver_id) from finding where roundtrip_id = :roundtripId")
                        .bind("roundtripId", roundtrip.id)
                        .mapTo(Integer.class)
                        .one());
    }

    private void delete(Roundtrip roundtrip, Conditions which) {
        which.and("roundtrip_id = :roundtripId", roundtrip.id);
        String delete = "with deleted as (delete from finding" + which.where() + "returning id)"
                + " delete from finding_place where finding_id in (select id from deleted) and roundtrip_id = :roundtripId";
        withoutNestedLoops(
                handle -> handle.createUpdate(delete).bindMap(which.arguments()).execute());
    }

    /** The planner knows nothing of rows that have just been stored, and would join whole roundtrips in nested loops. */
    private void withoutNestedLoops(Consumer<Handle> work) {
        Transactions.requireActive();
        jdbi.useHandle(handle -> {
            handle.execute("set local enable_nestloop = off");
            work.accept(handle);
            handle.execute("set local enable_nestloop to default");
        });
    }

    private void insert(Roundtrip roundtrip, List<Finding> findings, PageLocator locator) {
        Iterator<Long> ids = newIds(findings.size()).iterator();
        Map<String, Integer> alike = new HashMap<>();
        List<FindingRow> rows = new ArrayList<>();
        List<PlaceRow> places = new ArrayList<>();
        for (Finding finding : findings.stream()
                .sorted(Comparator.comparing(Finding::severity))
                .toList()) {
            String likeness = likeness(finding);
            // Waiving one of two that are alike must leave the other.
            int number = alike.merge(likeness, 1, Integer::sum);
            FindingRow row =
                    new FindingRow(ids.next(), roundtrip.id, finding, number == 1 ? likeness : likeness + "#" + number);
            rows.add(row);
            Stream.concat(Stream.of(finding.path()), finding.members().stream())
                    .distinct()
                    .forEach(path -> places.add(new PlaceRow(row, path, locator.of(path))));
        }
        FINDINGS.copy(jdbi, rows);
        PLACES.copy(jdbi, places);
    }

    /** {@code COPY} returns no ids, and the places need them. */
    private List<Long> newIds(int count) {
        return jdbi.withHandle(
                handle -> handle.createQuery("select nextval('finding_id_seq') from generate_series(1, :count)")
                        .bind("count", count)
                        .mapTo(Long.class)
                        .list());
    }

    /** Equal for the same finding in two checks or two roundtrips. Waivers store it, so the form is fixed. */
    private static String likeness(Finding finding) {
        return Digests.sha256(String.join(
                        "\0",
                        finding.code().label(),
                        finding.rule(),
                        finding.path(),
                        INCIDENTAL.matcher(finding.message()).replaceAll("")))
                .substring(0, 32);
    }

    private void recountAndAnnounce(Roundtrip roundtrip) {
        FindingCounts counts = jdbi.withHandle(handle -> handle.createQuery(
                        "select " + FindingCounts.COLUMNS + " from finding f where roundtrip_id = :roundtripId")
                .bind("roundtripId", roundtrip.id)
                .mapTo(FindingCounts.class)
                .one());
        roundtrip.errors = counts.error();
        roundtrip.warnings = counts.warning();
        roundtrip.notices = counts.notice();
        roundtrip.revise();
        stored.fire(new FindingsStored(roundtrip));
    }
}
