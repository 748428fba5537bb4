package org.newsdock.review.decisions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.newsdock.testing.Client.expect;
import static org.newsdock.testing.Client.problem;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.newsdock.testing.Client;
import org.newsdock.testing.Parallel;
import org.newsdock.testing.Samples;
import org.newsdock.testing.TestDatabase;

@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class WithdrawalTest {
    @ConfigProperty(name = "newsdock.export.folder")
    Path exports;

    private final String title = Samples.newTitle();
    private Client supplier;
    private Client manager;

    @BeforeEach
    void users() {
        supplier = Client.admin().newSupplier();
        manager = Client.admin().newUser("manager");
    }

    private long deliver(int number) {
        return supplier.deliver(Samples.titles(Samples.DAY, number, List.of(title), 1));
    }

    private Response withdraw(long id, String reason) {
        return manager.post("/api/roundtrips/" + id + "/withdraw", Map.of("reason", reason));
    }

    @Test
    void theHistoryKeepsBothSubscribersAreToldAndTheBagIsFlagged() throws IOException {
        long subscription = expect(
                        201,
                        manager.post(
                                "/api/subscriptions",
                                Map.of(
                                        "channel",
                                        "mail",
                                        "address",
                                        "w@example.org",
                                        "supplier",
                                        supplier.supplier(),
                                        "events",
                                        List.of("accepted"))))
                .getLong("id");
        long id = deliver(1);
        assertThat(problem(409, withdraw(id, "Too early"))).contains("no decision");
        expect(200, manager.decide(id, "accept", "Looks fine"));
        Path bag = exports.resolve("20160501-RT1-" + id);
        await().until(() -> Files.isDirectory(bag));

        problem(400, withdraw(id, " "));
        JsonPath again = expect(200, withdraw(id, "Page 1 is yesterday's"));
        assertThat(again.getString("state")).isEqualTo("in-review");
        assertThat(again.<Object>get("decision")).isNull();
        problem(409, manager.request().get("/api/roundtrips/" + id + "/bag"));
        assertThat(manager.get("/api/notifications?limit=1000")
                        .getList("items.findAll { it.subscriptionId == " + subscription + " }.event"))
                .containsExactly("withdrawn", "accepted");
        manager.request().delete("/api/subscriptions/" + subscription);
        Path flag = Path.of(bag + ".WITHDRAWN.txt");
        await().until(() -> Files.exists(flag));
        assertThat(flag).content().contains(manager.name(), "Page 1 is yesterday's");
        assertThat(bag.resolve("bagit.txt")).exists();
        assertThat(manager.page("/roundtrips/" + id)).contains("Its bag is not deleted");

        expect(200, manager.decide(id, "reject", "Wrong day"));
        expect(200, withdraw(id, "It was right"));
        expect(200, manager.decide(id, "accept", ""));
        Path premis = Path.of(bag + "-2/metadata/premis.xml");
        await().until(() -> Files.exists(premis));
        assertThat(premis)
                .content()
                .containsSubsequence("accession", "deaccession", "appraisal", "It was right", "accession");
        assertThat(Path.of(bag + "-2.WITHDRAWN.txt")).doesNotExist();
        assertThat(manager.get("/api/roundtrips/" + id + "/events").getList("items.findAll { it.withdrawn }.state"))
                .containsExactly("accepted", "rejected");
        assertThat(manager.danishPage("/history?supplier=" + supplier.supplier()))
                .containsSubsequence(
                        "Afleveringen begyndte",
                        "Modtaget som arkiv",
                        "Kontrolleret efter",
                        "Looks fine",
                        "Godkendelsen blev trukket tilbage: Page 1",
                        "Wrong day");
        assertThat(manager.get("/api/audit?actor=" + manager.name() + "&action=decision-withdrawn")
                        .getList("items"))
                .hasSize(2);
    }

    @Test
    void anAcceptanceThatItSupersededHoldsAgain() {
        long first = deliver(1);
        expect(200, manager.decide(first, "accept", ""));
        long second = deliver(2);
        assertThat(problem(409, withdraw(first, "No"))).contains("RT2 is complete");
        for (int round = 0; round < 2; round++) {
            expect(200, manager.decide(second, "accept", ""));
            expect(200, withdraw(second, "A slip"));
            assertThat(List.of(supplier.state(first), supplier.state(second))).containsExactly("accepted", "in-review");
        }
        problem(403, Client.admin().newUser("operator").decide(second, "accept", ""));
        expect(200, manager.decide(second, "reject", "RT1 will do"));
        expect(200, manager.request().post("/api/roundtrips/" + second + "/purge"));
        assertThat(problem(409, withdraw(second, "No"))).contains("purged");
    }

    @Test
    void ofWithdrawalsAtOnceOneSucceedsAndADuplicateIsOneNoLonger() {
        long id = deliver(1);
        expect(200, manager.decide(id, "accept", ""));
        long twin = Client.admin().newSupplier().deliver(Samples.titles(Samples.DAY, 1, List.of(title), 1));
        assertThat(manager.roundtrip(twin).getInt("counts.warning")).isOne();
        List<Integer> statuses = new CopyOnWriteArrayList<>();
        Parallel.forEach(
                List.of(1, 2, 3, 4), n -> statuses.add(withdraw(id, "Try " + n).statusCode()));
        assertThat(statuses).containsExactlyInAnyOrder(200, 409, 409, 409);
        await().until(() -> manager.roundtrip(twin).getInt("counts.warning") == 0);
    }
}
