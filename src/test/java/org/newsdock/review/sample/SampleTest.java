package org.newsdock.review.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.newsdock.testing.Client.expect;
import static org.newsdock.testing.Client.problem;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.newsdock.demo.deliveries.Newspaper;
import org.newsdock.testing.Client;
import org.newsdock.testing.Samples;
import org.newsdock.testing.TestDatabase;

@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class SampleTest {
    private static final String PAGE = Samples.page("havneposten", 2);

    @Inject
    Jdbi jdbi;

    private Client supplier;
    private Client operator;

    @BeforeEach
    void users() {
        supplier = Client.admin().newSupplier();
        operator = Client.admin().newUser("operator");
    }

    @Test
    void aClaimExpiresOrIsReleasedByAManagerAndTheLoserOfADecisionKeepsTheReason() {
        long id = supplier.deliver(Samples.day(1));
        String claim = "/api/roundtrips/" + id + "/claim";
        Client colleague = Client.admin().newUser("operator");
        expect(200, operator.request().post(claim));
        assertThat(problem(409, colleague.request().post(claim))).contains(operator.name());
        assertThat(colleague.page("/?supplier=" + supplier.supplier())).contains(operator.name());
        problem(403, colleague.request().delete(claim));
        Client manager = Client.admin().newUser("manager");
        manager.request().delete(claim).then().statusCode(204);
        expect(200, manager.request().post(claim));
        manager.request().delete(claim).then().statusCode(204);
        assertThat(manager.get("/api/audit?action=claim-released&actor=" + manager.name())
                        .getList("items.detail"))
                .as("a colleague's claim, and not one's own")
                .containsExactly(operator.name());
        expect(200, colleague.request().post(claim));
        jdbi.useHandle(handle -> handle.createUpdate("update claim set expires_at = now() where roundtrip_id = :id")
                .bind("id", id)
                .execute());
        expect(200, operator.request().post(claim));

        expect(200, colleague.decide(id, "accept", ""));
        Response late = operator.request()
                .formParams("decision", "reject", "reason", "My long reason")
                .post("/roundtrips/" + id + "/decision");
        assertThat(late.statusCode()).isEqualTo(409);
        assertThat(late.asString()).contains("already accepted by " + colleague.name(), "My long reason");
    }

    @Test
    void formsClaimARoundtripAndMarkAPageAndUndoBoth() {
        String roundtrip = "/roundtrips/" + supplier.deliver(Samples.day(1));
        for (String form : List.of("/claim", "/pages/1/seen")) {
            supplier.request().post(roundtrip + form).then().statusCode(403);
            operator.request().post(roundtrip + form).then().statusCode(303);
        }
        problem(403, supplier.request().get("/api" + roundtrip + "/sample"));
        assertThat(operator.page(roundtrip)).contains("name=\"release\"");
        assertThat(operator.get("/api" + roundtrip + "/sample").getInt("pagesSeen"))
                .isOne();
        operator.request()
                .formParam("release", true)
                .post(roundtrip + "/claim")
                .then()
                .statusCode(303);
        operator.request()
                .formParam("undo", true)
                .post(roundtrip + "/pages/1/seen")
                .then()
                .statusCode(303);
        assertThat(operator.page(roundtrip)).doesNotContain("name=\"release\"");
        assertThat(operator.get("/api" + roundtrip + "/sample").getInt("pagesSeen"))
                .isZero();
    }

    @Test
    void theSampleHoldsFrontPagesAndFindingsAndUnchangedPagesStaySeen() {
        long first = supplier.deliver(Samples.changedPage(1));
        List<Integer> visited = goThroughTheSample(first);
        // Each title has three pages and then three articles.
        assertThat(visited).contains(1, 2, 7).isSubsetOf(1, 2, 3, 7, 8, 9);
        JsonPath decided = expect(200, operator.decide(first, "reject", "Page 2."));
        assertThat(decided.getInt("decision.looked.sampleSeen")).isEqualTo(visited.size());
        assertThat(decided.getBoolean("decision.looked.picturesMeasured")).isEqualTo(decided.get("measuredAt") != null);

        long second = supplier.deliver(Samples.day(2));
        List<String> seen =
                jdbi.withHandle(handle -> handle.createQuery("select key from seen where roundtrip_id = :id")
                        .bind("id", second)
                        .mapTo(String.class)
                        .list());
        assertThat(seen).hasSize(visited.size() - 1).doesNotContain(PAGE);
    }

    @Test
    void aChangedPageIsInTheSampleUntilSomebodyHasSeenIt() {
        long first = supplier.deliver(Samples.day(1));
        goThroughTheSample(first);
        byte[] corrected = Newspaper.page(Samples.DAY, "havneposten", 2, 1);
        supplier.deliver(Samples.day(2).put(PAGE + ".pdf", corrected).seal());
        long third =
                supplier.deliver(Samples.day(3).put(PAGE + ".pdf", corrected).seal());
        assertThat(goThroughTheSample(third)).contains(2);
        long fourth = supplier.deliver(Samples.day(4)
                .put(PAGE + ".pdf", corrected)
                .put(Samples.page("øboen", 3) + ".pdf", Newspaper.page(Samples.DAY, "øboen", 3, 1))
                .seal());
        assertThat(goThroughTheSample(fourth)).containsExactly(9);
    }

    private List<Integer> goThroughTheSample(long id) {
        List<Integer> visited = new ArrayList<>();
        for (Integer next;
                (next = operator.get("/api/roundtrips/" + id + "/sample").get("next")) != null; ) {
            operator.request()
                    .post("/roundtrips/" + id + "/pages/" + next + "/seen")
                    .then()
                    .statusCode(303);
            visited.add(next);
        }
        return visited;
    }
}
