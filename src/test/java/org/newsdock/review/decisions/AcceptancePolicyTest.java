package org.newsdock.review.decisions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.newsdock.testing.Client.expect;
import static org.newsdock.testing.Client.problem;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.newsdock.demo.deliveries.SampleDelivery;
import org.newsdock.testing.Client;
import org.newsdock.testing.Samples;
import org.newsdock.testing.TestDatabase;

@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class AcceptancePolicyTest {
    @Inject
    AcceptancePolicy policy;

    private final String title = Samples.newTitle();
    private Client supplier;
    private Client manager;

    @BeforeEach
    void users() {
        supplier = Client.admin().newSupplier();
        manager = Client.admin().newUser("manager");
    }

    private Response set(Client by, Map<String, ?> settings) {
        return by.request()
                .contentType("application/json")
                .body(settings)
                .patch("/api/suppliers/" + supplier.supplierId());
    }

    private SampleDelivery day(int day, int roundtrip) {
        return Samples.titles(Samples.DAY.plusDays(day), roundtrip, List.of(title), 1);
    }

    private void accepted(long id) {
        await().atMost(Duration.ofSeconds(30)).until(() -> supplier.state(id).equals("accepted"));
    }

    /** Runs the job itself, so that the test need not wait for what does not happen. */
    private void leftForAPerson(long id) {
        policy.accept(id);
        assertThat(supplier.state(id)).isEqualTo("in-review");
    }

    @Test
    void onlyAManagerTurnsItOnAndTheSetShareGoesToAPerson() {
        leftForAPerson(supplier.deliver(day(0, 1)));
        problem(403, set(Client.admin(), Map.of("autoAccept", true)));
        problem(400, set(manager, Map.of("autoAccept", true, "reviewPercent", 101)));
        assertThat(expect(200, set(manager, Map.of("autoAccept", true))).getInt("reviewPercent"))
                .isEqualTo(10);

        expect(200, set(manager, Map.of("reviewPercent", 100)));
        long drawn = supplier.deliver(day(1, 1));
        leftForAPerson(drawn);
        assertThat(manager.page("/roundtrips/" + drawn)).contains("drawn for a person");

        expect(200, set(manager, Map.of("reviewPercent", 0)));
        long id = supplier.deliver(day(2, 1));
        accepted(id);
        assertThat(manager.page("/history?supplier=" + supplier.supplier())).contains("(policy)", "Accepted by policy");
        leftForAPerson(supplier.deliver(day(2, 2)));

        long taken = supplier.deliver(day(3, 1));
        accepted(taken);
        expect(200, manager.post("/api/roundtrips/" + taken + "/withdraw", Map.of("reason", "I want to see it")));
        expect(202, manager.request().post("/api/roundtrips/" + taken + "/check"));
        supplier.checked(taken);
        leftForAPerson(taken);
    }

    @Test
    void whatIsNotCleanOrWasRejectedByEyeGoesToAPerson() {
        expect(200, set(manager, Map.of("autoAccept", true, "reviewPercent", 0)));
        long littered = supplier.deliver(day(0, 1).put("Thumbs.db", "x"));
        leftForAPerson(littered);
        expect(200, manager.decide(littered, "reject", "The page is cropped"));
        leftForAPerson(supplier.deliver(day(0, 2)));

        long broken = supplier.deliver(day(1, 1).put("stray.txt", "x").seal());
        leftForAPerson(broken);
        expect(200, manager.decide(broken, "reject", "A stray file"));
        accepted(supplier.deliver(day(1, 2)));

        long repeated = supplier.deliver(Samples.titles(Samples.DAY.plusDays(2), 1, List.of(title, title + "b"), 1));
        assertThat(supplier.get("/api/roundtrips/" + repeated + "/findings?code=image.quality")
                        .getList("items"))
                .isNotEmpty();
        leftForAPerson(repeated);
    }
}
