package org.newsdock.oversight.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.newsdock.testing.Browser.press;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.List;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.newsdock.testing.Client;
import org.newsdock.testing.Samples;

@QuarkusTest
class KnownHistoryTest {
    @Inject
    Jdbi jdbi;

    @Inject
    Clock clock;

    private Client manager;
    private Client press;
    private String mine;

    @BeforeEach
    void aKnownHistory() {
        assertThat(clock.getZone()).hasToString("Europe/Copenhagen");
        manager = Client.admin().newUser("manager");
        press = Client.admin().newSupplier();
        mine = "?supplier=" + press.supplier();
        roundtrip(press, "A", 1, "accepted", "accept", 10, "2020-01-31T22:30", 1);
        long rejected = roundtrip(press, "B", 1, "rejected", "reject", 20, "2020-01-10T08:00", 2);
        long second = roundtrip(press, "B", 2, "accepted", "accept", 21, "2020-01-31T20:30", 4);
        roundtrip(press, "C", 1, "superseded", "accept", 30, "2020-01-12T08:00", 9);
        roundtrip(press, "C", 2, "accepted", "accept", 31, "2020-02-12T08:00", 6);
        roundtrip(press, "D", 1, "superseded", null, 40, "2020-02-13T08:00", 0);
        roundtrip(press, "D", 2, "rejected", "reject", 40, "2020-02-14T08:00", 11);
        roundtrip(press, "E", 1, "in-review", null, 50, "2020-03-01T08:00", 0);
        roundtrip(Client.admin().newSupplier(), "A", 1, "accepted", "accept", 999, "2020-01-15T08:00", 1);
        findings(rejected, "layout.missing", "error", 5);
        findings(rejected, "sequence.gap", "warning", 1);
        findings(second, "sequence.gap", "warning", 2);
        findings(second, "image.quality", "notice", 9);
        findings(second, "unknown.code", "error", 7);
        jdbi.useHandle(handle -> handle.createUpdate("""
                insert into edition (roundtrip_id, position, key, folder, title, name, listed, sound_name, pages, label, chapters, chapter_keys)
                values (:id, 0, 'øboen/1', 'øboen/1', 'øboen', '1', true, true, 21, '', '{}', '{}')""").bind("id", second).execute());
    }

    @Test
    void eachFigureIsCountedInTheLibrarysMonths() {
        assertThat(csv("/api/statistics.csv" + mine))
                .containsExactly(
                        press.supplier() + ",2020-01,10,3,2,0.6667,1.6667,3,7200",
                        press.supplier() + ",2020-02,52,1,0,0.0,2.0,3,21600");
        assertThat(csv("/api/statistics/suppliers.csv" + mine))
                .containsExactly(press.supplier() + ",,62,4,2,0.5,1.75,6,18000");
        JsonPath first = manager.get("/api/statistics" + mine + "&limit=1");
        assertThat(first.getList("items.pagesAccepted")).containsExactly(10);
        assertThat(manager.get(first.getString("next")).getList("items.month")).containsExactly("2020-02");
        assertThat(manager.get("/api/statistics/suppliers" + mine + "&from=2020-02-01&to=2020-02-01")
                        .getList("items.pagesAccepted"))
                .containsExactly(21);
        assertThat(csv("/api/statistics/findings.csv" + mine))
                .containsExactly(
                        press.supplier() + ",sequence.gap,warning,2,3", press.supplier() + ",layout.missing,error,1,5");
        assertThat(manager.get("/api/statistics/findings" + mine + "&from=2020-01-11")
                        .getList("items.findings"))
                .containsExactly(2);
        assertThat(manager.page("/statistics" + mine))
                .contains(
                        ">50%<",
                        "2 of 4",
                        "<code>sequence.gap</code>",
                        "tag error\">Error<",
                        "2020-02: 52",
                        ">Hours<",
                        "from=2020-02-01&amp;to=2020-02-29");
        assertThat(manager.page("/statistics" + mine + "&to=2019-12-31"))
                .contains("Nothing was decided")
                .doesNotContain("<figure");
    }

    @Test
    void anEditionCountsOnceAndWhereItWasFirstAccepted() {
        Client other = Client.admin().newSupplier();
        String title = Samples.newTitle();
        long first = roundtrip(other, "F", 1, "accepted", "accept", 4, "2021-01-05T08:00", 1);
        long second = roundtrip(other, "G", 1, "accepted", "accept", 12, "2021-02-05T08:00", 1);
        editions(first, title, null, "1795-06-01-01");
        editions(second, title, null, "1795-06-01-01", "1795-06-02-01", "1795-06-02-02");
        // A day's papers in a layout with no editions, again with two, and then the next day's.
        editions(roundtrip(other, "H", 1, "accepted", "accept", 4, "2021-03-05T08:00", 1), title, "2021-03-01", "");
        editions(
                roundtrip(other, "I", 1, "accepted", "accept", 8, "2021-04-05T08:00", 1),
                title,
                "2021-03-01",
                "udgave1",
                "udgave2");
        editions(
                roundtrip(other, "J", 1, "accepted", "accept", 8, "2021-05-05T08:00", 1),
                title,
                "2021-03-02",
                "udgave1",
                "udgave2");
        String figures = "/api/statistics?supplier=" + other.supplier();

        assertThat(manager.get(figures).getList("items.pagesAccepted")).containsExactly(4, 8, 4, 0, 8);
        assertThat(manager.get(figures + "&from=2021-02-01&to=2021-02-28").getList("items.pagesAccepted"))
                .containsExactly(8);

        jdbi.useHandle(handle -> handle.execute("update roundtrip set state = 'superseded' where id = ?", first));
        assertThat(manager.get(figures).getList("items.pagesAccepted")).startsWith(0, 12);
    }

    /** Each has four pages. */
    private void editions(long roundtrip, String title, String day, String... names) {
        jdbi.useHandle(handle -> handle.createUpdate("""
                        with dated as (update batch set day = :day::date where id = (select batch_id from roundtrip where id = :id))
                        insert into edition (roundtrip_id, position, key, folder, title, name, listed, sound_name, pages, label, chapters, chapter_keys)
                        select :id, position, name, name, :title, name, true, true, 4, '', '{}', '{}'
                        from unnest(:names::text[]) with ordinality as given (name, position)""")
                .bind("id", roundtrip)
                .bind("title", title)
                .bind("day", day)
                .bind("names", List.of(names))
                .execute());
    }

    @Test
    void theHistoryIsFilteredAndPaged() {
        assertThat(batches("")).containsExactly("E", "D", "C", "B", "A");
        assertThat(batches("&state=rejected")).containsExactly("D");
        assertThat(batches("&state=accepted")).containsExactly("C", "B", "A");
        assertThat(batches("&title=%C3%B8BO")).containsExactly("B");
        assertThat(batches("&from=2020-01-13&to=2020-01-31")).containsExactly("B", "A");
        String next = manager.get("/api/history" + mine + "&limit=3").getString("next");
        assertThat(manager.get(next).getList("items.name")).containsExactly("B", "A");
        assertThat(manager.get(next).getList("items[0].roundtrips[1].steps.seconds"))
                .containsExactly(null, 14400);
        assertThat(csv("/api/history.csv" + mine + "&title=boen"))
                .hasSize(4)
                .contains(press.supplier()
                        + ",B,accepted,B-RT1,rejected,20,rejected,2020-01-10 10:00:00,7200,operator,'=<i>");
        assertThat(manager.page("/history" + mine + "&state=accepted"))
                .contains(">B-RT2</a>", "+ 4 h", "=&lt;i&gt;", "Download as CSV");
        assertThat(manager.page("/history" + mine + "&state=failed")).contains("No batches to show");
    }

    @Test
    void refusesSuppliersAndABackwardPeriod() {
        for (String path : List.of("/history", "/statistics", "/api/history.csv", "/api/statistics/findings")) {
            assertThat(press.request().get(path).statusCode()).as(path).isEqualTo(403);
        }
        assertThat(Client.problem(400, manager.request().get("/api/history?from=2020-02-01&to=2020-01-01")))
                .contains("'from'");
    }

    private List<String> batches(String filter) {
        return manager.get("/api/history" + mine + filter).getList("items.name");
    }

    private List<String> csv(String path) {
        return manager.page(path).lines().skip(1).toList();
    }

    private long roundtrip(
            Client supplier,
            String batch,
            int number,
            String state,
            String decision,
            int pages,
            String complete,
            int hours) {
        Instant completed =
                LocalDateTime.parse(complete).atZone(clock.getZone()).toInstant();
        Instant decided = decision == null ? null : completed.plus(Duration.ofHours(hours));
        long supplierId = supplier.supplierId();
        jdbi.useHandle(handle -> handle.createUpdate(
                        "insert into batch (supplier_id, name) values (:supplier, :batch) on conflict do nothing")
                .bind("supplier", supplierId)
                .bind("batch", batch)
                .execute());
        long id = jdbi.withHandle(handle -> handle.createQuery("""
                        with made as (
                            insert into roundtrip (batch_id, name, number, state, profile, created_at, active_at, completed_at,
                                run, files, bytes, pages, errors, waived, warnings, notices, decision, decided_at, decided_by)
                            values ((select id from batch where supplier_id = :supplier and name = :batch), :name, :number,
                                :state, 'known', :completed, :completed, :completed,
                                1, 0, 0, :pages, 0, 0, 0, 0, :decision, :decided, 'operator')
                            returning id)
                        -- They are old enough for the scheduled verification, which would find no files.
                        insert into recheck select id, null, now() from made returning roundtrip_id""")
                .bind("supplier", supplierId)
                .bind("batch", batch)
                .bind("name", batch + "-RT" + number)
                .bind("number", number)
                .bind("state", state)
                .bind("completed", completed)
                .bind("pages", pages)
                .bind("decision", decision)
                .bind("decided", decided)
                .mapTo(long.class)
                .one());
        event(id, "validating", supplier.name(), completed, "");
        if (decision != null) {
            event(id, decision + "ed", "operator", decided, "=<i>");
        }
        return id;
    }

    private void event(long roundtrip, String state, String actor, Instant at, String reason) {
        jdbi.useHandle(handle -> handle.createUpdate(
                        "insert into event (roundtrip_id, state, actor, at, reason) values (:roundtrip, :state, :actor, :at, :reason)")
                .bind("roundtrip", roundtrip)
                .bind("state", state)
                .bind("actor", actor)
                .bind("at", at)
                .bind("reason", reason)
                .execute());
    }

    private void findings(long roundtrip, String code, String severity, int count) {
        jdbi.useHandle(handle -> handle.createUpdate("""
                        insert into finding (roundtrip_id, code, severity, path, rule, message, likeness)
                        select :roundtrip, :code, :severity, '', '', '', '' from generate_series(1, :count)""")
                .bind("roundtrip", roundtrip)
                .bind("code", code)
                .bind("severity", severity)
                .bind("count", count)
                .execute());
    }

    /** These roundtrips have no files, so other tests must not meet them. */
    @AfterEach
    void forgetIt() {
        for (String table : List.of("event", "finding", "edition", "recheck")) {
            jdbi.useHandle(handle -> handle.execute("delete from " + table
                    + " where roundtrip_id in (select id from roundtrip where profile = 'known')"));
        }
        jdbi.useHandle(
                handle -> handle.execute(
                        "with gone as (delete from roundtrip where profile = 'known' returning batch_id) delete from batch where id in (select batch_id from gone)"));
    }
}
