package org.newsdock.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.newsdock.testing.Client.expect;
import static org.newsdock.testing.Client.problem;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.newsdock.demo.deliveries.SampleDelivery;
import org.newsdock.store.Store;
import org.newsdock.testing.Client;
import org.newsdock.testing.Samples;
import org.newsdock.testing.TestDatabase;

@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class GateTest {
    private static final String EVERY_DAY = ": [mon, tue, wed, thu, fri, sat, sun]\n";

    @Inject
    Store store;

    @Inject
    Jdbi jdbi;

    private Client supplier;
    private Client manager;

    @BeforeEach
    void users() {
        supplier = Client.admin().newSupplier();
        manager = Client.admin().newUser("manager");
    }

    private List<String> obstacles(long id) {
        return supplier.roundtrip(id).getList("obstacles.kind");
    }

    private void order(String text) {
        manager.request()
                .body(text)
                .put("/api/suppliers/" + supplier.supplierId() + "/order")
                .then()
                .statusCode(204);
    }

    private void isCheckedAgainByAnAttempt(long id, String cause) {
        String checkedAt = supplier.roundtrip(id).getString("checkedAt");
        assertThat(obstacles(id)).contains("outdated");
        assertThat(manager.page("/roundtrips/" + id)).contains("It needs a new check", cause);
        assertThat(supplier.roundtrip(id).getString("checkedAt"))
                .as("reading starts nothing")
                .isEqualTo(checkedAt);
        assertThat(problem(409, manager.decide(id, "accept", ""))).contains(cause, "A new check has started");
        assertThat(supplier.checked(id).getString("checkedAt")).isNotEqualTo(checkedAt);
        assertThat(obstacles(id)).doesNotContain("outdated");
    }

    @Test
    void theErrorsAreCountedAtTheGate() {
        long id = supplier.deliver(Samples.changedPage(1));
        jdbi.useHandle(handle -> handle.createUpdate("update roundtrip set errors = 0 where id = :id")
                .bind("id", id)
                .execute());
        assertThat(obstacles(id)).containsExactly("errors");
        assertThat(manager.page("/roundtrips/" + id)).contains("1 error stands in the way");
        assertThat(problem(409, manager.decide(id, "accept", ""))).contains("fixity.mismatch");
        expect(200, manager.decide(id, "reject", "Page 2."));
        assertThat(obstacles(id)).containsExactly("not-in-review");
    }

    @Test
    void aChangedOrderCallsForANewCheck() {
        long id = supplier.deliver(Samples.day(1));
        assertThat(obstacles(id)).isEmpty();
        order("titles:\n  havneposten" + EVERY_DAY);
        isCheckedAgainByAnAttempt(id, "Its order has changed");
        assertThat(supplier.faults(id)).containsExactly("order.mismatch øboen");
        manager.request().delete("/api/suppliers/" + supplier.supplierId() + "/order");
        isCheckedAgainByAnAttempt(id, "Its order has changed");
        expect(200, manager.decide(id, "accept", ""));
    }

    @Test
    void otherRulesCallForANewCheck() {
        long id = supplier.deliver(Samples.day(1));
        for (String version : List.of(
                "null", "replace(rules_version, 'pdf ', 'pdf 0')", "replace(rules_version, 'engine ', 'engine 0')")) {
            jdbi.useHandle(
                    handle -> handle.createUpdate("update roundtrip set rules_version = " + version + " where id = :id")
                            .bind("id", id)
                            .execute());
            isCheckedAgainByAnAttempt(id, "rules, their settings or the schemas have changed");
        }
        expect(200, manager.decide(id, "accept", ""));
    }

    @Test
    void anotherProfileOrAWithdrawnExcuseCallsForANewCheck() throws IOException {
        String name = "strict-" + supplier.supplier();
        Path file = Files.createDirectories(store.area("profiles")).resolve(name + ".yaml");
        String profile = "name: " + name + "\nextends: newspaper-pdf\n";
        Files.writeString(file, profile);
        try {
            order("titles:\n  havneposten" + EVERY_DAY + "  øboen" + EVERY_DAY + "  ugebladet" + EVERY_DAY);
            long id = supplier.deliver(Samples.day(1));
            expect(
                    200,
                    manager.request()
                            .contentType("application/json")
                            .body(Map.of("profile", name))
                            .patch("/api/suppliers/" + supplier.supplierId()));
            isCheckedAgainByAnAttempt(id, "Its profile has changed");
            Files.writeString(file, profile + "rules:\n  title-due: error\n");
            isCheckedAgainByAnAttempt(id, "Its profile has changed");
            assertThat(obstacles(id)).containsExactly("errors");

            long excuse = expect(
                            201,
                            manager.post(
                                    "/api/excuses",
                                    Map.of(
                                            "supplier",
                                            supplier.supplier(),
                                            "day",
                                            "2016-05-01",
                                            "reason",
                                            "A strike.")))
                    .getLong("id");
            assertThat(obstacles(id)).isEmpty();
            manager.request().delete("/api/excuses/" + excuse).then().statusCode(204);
            isCheckedAgainByAnAttempt(id, "has been withdrawn");
            assertThat(obstacles(id)).containsExactly("errors");
        } finally {
            Files.delete(file);
        }
    }

    @Test
    void aLowerRoundtripCountsWhileItIsReceivingAndNoLongerOnceItIsAbandoned() {
        long two = supplier.deliver(Samples.day(2).remove("øboen").seal());
        long one = supplier.begin("20160501-RT1");
        String page = Samples.page("øboen", 1) + ".pdf";
        supplier.put(one, page, Samples.day(1).files().get(page)).then().statusCode(201);
        assertThat(obstacles(two)).isNotEmpty();
        await().untilAsserted(() -> assertThat(supplier.faults(two)).containsExactly("roundtrip.shrunk øboen"));
        supplier.request().delete("/api/roundtrips/" + one).then().statusCode(204);
        expect(200, manager.decide(two, "accept", ""));
    }

    @Test
    void aLowerRoundtripCountsThoughItsFilesArePurged() {
        long one = supplier.deliver(Samples.day(1));
        expect(200, manager.decide(one, "reject", "Again."));
        manager.request().post("/api/roundtrips/" + one + "/purge").then().statusCode(200);
        await().until(() -> Files.notExists(store.home(one)));
        String article = "øboen/udgave1/articles/20160501-øboen-udgave1-article003.xml";
        long two = supplier.deliver(Samples.day(2).remove(article).seal());
        assertThat(supplier.faults(two)).containsExactly("roundtrip.shrunk " + article);
    }

    @Test
    void aTitleCountsWhoseEditionWasMisnamedButNotOneThatItsFilesContradict() {
        SampleDelivery first =
                Samples.day(1).rename("øboen/udgave1", "øboen/udgavel").rename("havneposten", "havnepost");
        supplier.deliver(first.seal());
        assertThat(supplier.faults(
                        supplier.deliver(Samples.day(2).remove("øboen").seal())))
                .containsExactly("roundtrip.shrunk øboen");
    }

    @Test
    void aReopenedRoundtripIsComparedWithWhatCameMeanwhile() {
        long two = supplier.deliver(Samples.day(2).remove("øboen").seal());
        long mistyped = supplier.deliver(Samples.day(99));
        supplier.deliver(Samples.day(1));
        expect(200, manager.decide(mistyped, "reject", "Mistyped."));
        assertThat(expect(200, manager.post("/api/roundtrips/" + two + "/reopen", Map.of()))
                        .getList("obstacles.kind"))
                .containsExactly("errors");
        assertThat(supplier.faults(two)).containsExactly("roundtrip.shrunk øboen");
    }

    @Test
    void aFileThatHasGoneUnnoticedStopsTheAcceptanceAndItsPageSaysSo() throws IOException {
        long id = supplier.deliver(Samples.day(1));
        Path page = store.folder(id, "20160501-RT1").resolve(Samples.page("havneposten", 1) + ".pdf");
        page.getParent().toFile().setWritable(true);
        Files.delete(page);
        assertThat(problem(409, manager.decide(id, "accept", ""))).contains("damaged or lost", "page001.pdf");
        assertThat(obstacles(id)).containsExactly("damaged");
        assertThat(manager.page("/roundtrips/" + id)).contains("1 damaged file stands in the way");
        assertThat(manager.request()
                        .get("/roundtrips/" + id + "/pages/1/thumbnail.jpg")
                        .asString())
                .contains("<svg", "damaged");
        expect(202, supplier.upload(Samples.day(1).zip(), ""));
        expect(200, manager.decide(id, "accept", ""));
    }
}
