package org.newsdock.oversight.calendar;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.newsdock.testing.Client.expect;
import static org.newsdock.testing.Client.problem;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.lang3.RandomStringUtils;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.Test;
import org.newsdock.demo.deliveries.Newspaper;
import org.newsdock.settings.LibraryClock;
import org.newsdock.testing.Client;
import org.newsdock.testing.TestDatabase;

@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class CalendarTest {
    @Inject
    Jdbi jdbi;

    @Inject
    OverdueAlerts alerts;

    private Client supplier;
    private Client manager;

    private void order(String titles) {
        supplier = Client.admin().newSupplier();
        manager = Client.admin().newUser("manager");
        manager.request()
                .body(("titles: " + titles).getBytes(UTF_8))
                .put("/api/suppliers/" + supplier.supplierId() + "/order")
                .then()
                .statusCode(204);
    }

    private long deliver(int day, String title) {
        return supplier.deliver(Newspaper.day(LocalDate.of(2015, 6, day), 1, List.of(title), 1));
    }

    private List<String> week(String title) {
        return manager.get("/api/calendar?month=2015-06&limit=1000&supplier=" + supplier.supplier())
                .<String>getList("items.findAll { it.title == '" + title + "' }.state")
                .subList(0, 7);
    }

    @Test
    void eachDayHasItsStateAndExcusesSilenceTheWarning() {
        order("{alfa: [mon, tue, wed, thu, fri], beta: [mon, tue]}");
        long monday = deliver(1, "alfa");
        long tuesday = deliver(2, "alfa");
        expect(200, manager.decide(deliver(3, "alfa"), "accept", ""));
        assertThat(supplier.faults(monday)).containsExactly("order.mismatch beta");

        expect(
                201,
                manager.post(
                        "/api/excuses",
                        Map.of("supplier", supplier.supplier(), "day", "2015-06-05", "reason", "Constitution Day")));
        manager.request()
                .contentType("application/json")
                .body(Map.of("supplier", supplier.supplier(), "title", "beta", "first", "2015-06-02"))
                .put("/api/title-dates")
                .then()
                .statusCode(204);
        assertThat(supplier.faults(monday)).isEmpty();
        assertThat(supplier.faults(tuesday)).containsExactly("order.mismatch beta");
        assertThat(supplier.faults(deliver(5, "beta"))).isEmpty();
        expect(200, manager.decide(tuesday, "reject", "Beta is missing."));

        assertThat(week("alfa"))
                .containsExactly("in-review", "rejected", "accepted", "missing", "excused", "not-due", "not-due");
        assertThat(week("beta")).startsWith("not-due", "missing");
        assertThat(manager.get("/api/stuck?limit=1000").getList("items.id", Long.class))
                .contains(tuesday)
                .doesNotContain(monday);
        assertThat(manager.page("/api/excuses.csv?month=2015-06"))
                .contains("2015-06-05," + supplier.supplier() + ",,Constitution Day");
        assertThat(manager.page("/api/title-dates.csv")).contains(supplier.supplier() + ",beta,2015-06-02,");
        assertThat(manager.page("/calendar?month=2015-06")).contains("Constitution Day");
        problem(403, supplier.request().get("/api/calendar"));
    }

    @Test
    void theCalendarsFormsGiveAndWithdrawAnExcuse() {
        order("{alfa: [mon, tue]}");
        assertThat(week("alfa")).as("before the supplier began").containsOnly("not-due");
        jdbi.useHandle(handle -> handle.createUpdate("update supplier set created_at = '2015-01-01' where id = :id")
                .bind("id", supplier.supplierId())
                .execute());
        manager.request()
                .formParams(Map.of("supplier", supplier.supplier(), "day", "2015-06-02", "reason", "A strike"))
                .post("/calendar/excuses")
                .then()
                .statusCode(303);
        manager.request()
                .formParams(Map.of("supplier", supplier.supplier(), "title", "alfa", "first", "2015-06-02"))
                .post("/calendar/title-dates")
                .then()
                .statusCode(303);
        assertThat(week("alfa")).startsWith("not-due", "excused");

        long excuse = manager.get("/api/excuses?month=2015-06")
                .getLong("items.find { it.supplier == '" + supplier.supplier() + "' }.id");
        manager.request()
                .formParam("back", "/calendar")
                .post("/calendar/excuses/" + excuse + "/withdraw")
                .then()
                .statusCode(303);
        assertThat(week("alfa")).startsWith("not-due", "missing");
        problem(404, manager.request().delete("/api/excuses/" + excuse));
        problem(403, supplier.request().get("/api/excuses"));
    }

    @Test
    void aTitlePastItsDeadlineIsOverdueAndIsToldOnce() {
        order("{alfa: [mon, tue, wed, thu, fri, sat, sun]}");
        LocalDate today = LocalDate.now(LibraryClock.get());
        expect(
                200,
                manager.request()
                        .contentType("application/json")
                        .body(Map.of("deadlineDays", 2, "deadlineTime", "00:00"))
                        .patch("/api/suppliers/" + supplier.supplierId()));
        jdbi.useHandle(handle -> handle.createUpdate("update supplier set created_at = :at where id = :id")
                .bind(
                        "at",
                        today.minusDays(2)
                                .atTime(12, 0)
                                .atZone(LibraryClock.get().getZone())
                                .toInstant())
                .bind("id", supplier.supplierId())
                .execute());

        assertThat(manager.get("/api/overdue?limit=1000")
                        .getList("items.findAll { it.supplier == '" + supplier.supplier() + "' }.day"))
                .containsExactly(
                        today.minusDays(2).toString(), today.minusDays(3).toString());
        alerts.tell();
        alerts.tell();
        int told = jdbi.withHandle(
                handle -> handle.createQuery("select count(*) from overdue_told where supplier_id = :supplier")
                        .bind("supplier", supplier.supplierId())
                        .mapTo(Integer.class)
                        .one());
        assertThat(told).isEqualTo(2);
    }

    @Test
    void aSuppliersFrontPageBeginsWithWhatItMustSend() {
        order("{alfa: [mon, tue, wed, thu, fri, sat, sun]}");
        LocalDate today = LocalDate.now(LibraryClock.get());
        Function<Integer, String> daysAgo = days -> "/upload?name=" + Newspaper.digits(today.minusDays(days)) + "-RT1";
        jdbi.useHandle(handle -> handle.createUpdate(
                        "update supplier set created_at = now() - interval '3 days' where id = :id")
                .bind("id", supplier.supplierId())
                .execute());
        expect(200, manager.decide(deliver(8, "alfa"), "reject", "Page 1 is <blank>."));

        assertThat(supplier.page("/"))
                .containsSubsequence(
                        "Rejected",
                        "Page 1 is &lt;blank&gt;.",
                        "/upload?name=20150608-RT2",
                        ">Due<",
                        daysAgo.apply(0),
                        ">Overdue<",
                        daysAgo.apply(2),
                        "<table");
        assertThat(Client.admin().newSupplier().danishPage("/")).contains("Intet venter på en rettelse");

        supplier.deliver(Newspaper.day(LocalDate.of(2015, 6, 8), 2, List.of("alfa"), 1));
        supplier.deliver(Newspaper.day(today.minusDays(2), 1, List.of("alfa"), 1));
        assertThat(supplier.page("/"))
                .contains(daysAgo.apply(0))
                .doesNotContain("/upload?name=20150608", daysAgo.apply(2));
    }

    @Test
    void aStoredOrderThatWouldBeRefusedTodayBreaksNothing() {
        order("{}");
        String title = RandomStringUtils.insecure().nextAlphabetic(4000);
        jdbi.useHandle(handle -> handle.createUpdate(
                        "update supplier set created_at = now() - interval '9 days', standing_order = :order where id = :id")
                .bind("order", "titles:\n  Ny Avis: [mon]\n  ? " + title + "\n  : [mon]\n")
                .bind("id", supplier.supplierId())
                .execute());

        alerts.tell();

        assertThat(supplier.page("/")).contains("Ny Avis");
        assertThat(manager.page("/orders/suppliers/" + supplier.supplierId())).contains("value=\"Ny Avis\"");
        manager.request()
                .delete("/api/suppliers/" + supplier.supplierId() + "/order")
                .then()
                .statusCode(204);
    }

    @Test
    void anEditionThatIsAcceptedElsewhereIsADuplicate() {
        order("{gamma: []}");
        long waiting = deliver(20, "gamma");
        Client other = Client.admin().newSupplier();
        expect(
                200,
                manager.decide(
                        other.deliver(Newspaper.infomedia(LocalDate.of(2015, 6, 20), 1, List.of("gamma"), 1)),
                        "accept",
                        ""));

        Function<Long, List<String>> duplicates =
                id -> manager.get("/api/roundtrips/" + id + "/findings?code=roundtrip.duplicate")
                        .getList("items.path");
        await().atMost(Duration.ofSeconds(30)).until(() -> duplicates.apply(waiting), List.of("gamma/udgave1")::equals);
        assertThat(duplicates.apply(supplier.deliver(Newspaper.day(LocalDate.of(2015, 6, 20), 2, List.of("gamma"), 1))))
                .containsExactly("gamma/udgave1");
        assertThat(duplicates.apply(deliver(21, "gamma"))).isEmpty();
        assertThat(duplicates.apply(other.deliver(Newspaper.mutation(LocalDate.of(2015, 6, 20), 1, "gamma", 1))))
                .isEmpty();
    }
}
