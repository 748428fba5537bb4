package org.newsdock.review.waivers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeout;
import static org.newsdock.testing.Client.expect;
import static org.newsdock.testing.Client.problem;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.newsdock.access.Actor;
import org.newsdock.batch.Roundtrips;
import org.newsdock.check.model.Finding;
import org.newsdock.check.model.FindingCode;
import org.newsdock.check.model.Severity;
import org.newsdock.database.Transactions;
import org.newsdock.demo.deliveries.SampleDelivery;
import org.newsdock.io.Digests;
import org.newsdock.results.FindingStore;
import org.newsdock.results.PageLocator;
import org.newsdock.testing.Client;
import org.newsdock.testing.Samples;
import org.newsdock.testing.TestDatabase;

@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class WaiversTest {
    private static final String HERE = "øboen/udgave1/notes.txt";
    private static final String THERE = "øboen/udgave10";
    private static final String STRAY = "øboen/udgave1/pages/notes.txt";
    private static final Duration LINEAR = Duration.ofSeconds(30);

    @Inject
    Jdbi jdbi;

    @Inject
    FindingStore findings;

    @Inject
    Roundtrips roundtrips;

    private Client supplier;
    private Client operator;

    @BeforeEach
    void users() {
        supplier = Client.admin().newSupplier();
        operator = Client.admin().newUser("operator");
    }

    private Response waive(long id, Map<String, ?> scope) {
        Map<String, Object> body = new HashMap<>(scope);
        body.put("reason", "Agreed.");
        return operator.post("/api/roundtrips/" + id + "/waivers", body);
    }

    private List<String> waived(long id) {
        return supplier.get("/api/roundtrips/" + id + "/findings").getList("items.findAll { it.waived }.path");
    }

    @Test
    void aScopeThatIsEmptyOrUnclearWaivesNothing() {
        long id = supplier.deliver(Samples.day(1).put(HERE, "x").seal());
        for (Map<String, ?> scope : List.<Map<String, ?>>of(
                Map.of(),
                Map.of("code", ""),
                Map.of("rule", " "),
                Map.of("findings", List.of()),
                Map.of("under", "øboen"),
                Map.of("code", "layout.unexpected", "under", ""),
                Map.of("code", "layout.unexpected", "under", "/"),
                Map.of("code", "layout.unexpected", "under", "havneposten"),
                Map.of("code", "layout.unexpected", "rule", "no-strays"))) {
            problem(400, waive(id, scope));
        }
        for (String field : List.of("code", "rule")) {
            operator.request()
                    .formParams(field, "", "reason", "A slip.")
                    .post("/roundtrips/" + id + "/waivers")
                    .then()
                    .statusCode(400);
        }
        assertThat(waived(id)).isEmpty();
    }

    @Test
    void aRuleIsWaivedUnderOneFolderAlone() {
        long id = supplier.deliver(Samples.day(1).put(HERE, "x").put(THERE, "y").seal());
        expect(201, waive(id, Map.of("rule", "no-strays", "under", "øboen/udgave1/")));
        assertThat(waived(id)).containsExactly(HERE);
    }

    @Test
    void theHashOfAFolderKeepsTheFormThatStoredWaiversHave() {
        SampleDelivery day = Samples.day(1).put("øboen/udgave1/extra/b", "2").put("øboen/udgave1/extra/a", "1");
        long id = supplier.deliver(day.seal());
        long waiver =
                expect(201, waive(id, Map.of("code", "layout.unexpected"))).getLong("id");
        List<String> hashes =
                jdbi.withHandle(handle -> handle.createQuery("select bytes from waived where waiver_id = :waiver")
                        .bind("waiver", waiver)
                        .mapTo(String.class)
                        .list());
        assertThat(hashes)
                .containsExactly(Digests.sha256(
                        "øboen/udgave1/extra/a" + Digests.sha256("1") + "øboen/udgave1/extra/b" + Digests.sha256("2")));
    }

    @Test
    void anEmptyFilterOfTheApiIsRefused() {
        long id = supplier.deliver(Samples.day(1));
        for (String list : List.of("roundtrips?name", "batches?supplier", "roundtrips/" + id + "/findings?code")) {
            assertThat(problem(400, operator.request().get("/api/" + list + "=")))
                    .contains("is empty");
        }
        assertThat(operator.page("/?q=&supplier=" + supplier.supplier() + "&from=&to="))
                .contains("20160501-RT1");
    }

    @Test
    void aWaiverOpensTheWayUntilItIsWithdrawnAndHoldsThroughANewCheck() {
        long id = supplier.deliver(Samples.changedPage(1));
        long finding = supplier.get("/api/roundtrips/" + id + "/findings?severity=error")
                .getLong("items[0].id");
        problem(400, operator.post("/api/roundtrips/" + id + "/waivers", Map.of("code", "fixity.mismatch")));
        problem(400, waive(id, Map.of("code", "pdf.active")));
        problem(400, waive(id, Map.of("findings", List.of(finding, -1))));
        problem(
                403,
                supplier.post(
                        "/api/roundtrips/" + id + "/waivers", Map.of("code", "fixity.mismatch", "reason", "Please.")));

        String waiver = "/api/roundtrips/" + id + "/waivers/"
                + expect(201, waive(id, Map.of("findings", List.of(finding)))).getLong("id");
        operator.request().delete(waiver).then().statusCode(204);
        problem(409, operator.decide(id, "accept", ""));

        expect(201, waive(id, Map.of("code", "fixity.mismatch")));
        expect(202, operator.request().post("/api/roundtrips/" + id + "/check"));
        assertThat(supplier.checked(id).getInt("waived")).isEqualTo(1);
        expect(200, operator.decide(id, "accept", ""));
        problem(409, operator.request().delete(waiver));
    }

    @Test
    void aWaiverCarriesOverOnlyOnTheSameBytes() {
        String other = "øboen/udgave1/pages/other.txt";
        long first = supplier.deliver(
                Samples.day(1).put(STRAY, "same").put(other, "before").seal());
        expect(201, waive(first, Map.of("code", "layout.unexpected")));
        assertThat(waived(first)).containsExactly(STRAY, other);

        long second = supplier.deliver(
                Samples.day(2).put(STRAY, "same").put(other, "after").seal());
        assertThat(waived(second)).containsExactly(STRAY);
        assertThat(operator.page("/roundtrips/" + second)).contains("Carried over from RT1");
        problem(409, operator.decide(second, "accept", ""));
    }

    @Test
    void aGroupIsWaivedAndTheWaiverWithdrawnByForms() {
        long id = supplier.deliver(Samples.day(1).put(HERE, "x").put(THERE, "y").seal());
        String waivers = "/roundtrips/" + id + "/waivers";
        assertThat(operator.page("/roundtrips/" + id)).contains("name=\"code\" value=\"layout.unexpected\"");
        Map<String, String> form =
                Map.of("code", "layout.unexpected", "rule", "no-strays", "count", "2", "reason", "Agreed.");
        supplier.request().formParams(form).post(waivers).then().statusCode(403);
        operator.request().formParams(form).post(waivers).then().statusCode(303);
        assertThat(waived(id)).containsExactlyInAnyOrder(HERE, THERE);
        problem(403, supplier.request().get("/api" + waivers));
        long waiver = Client.admin().get("/api" + waivers).getLong("items[0].id");
        operator.request().post(waivers + "/" + waiver + "/withdraw").then().statusCode(303);
        assertThat(waived(id)).isEmpty();
    }

    /** The planner knows nothing of the new rows, and a nested loop over them would be quadratic. */
    @Test
    void manyErrorsAreWaivedAndCarriedOverStraightAfterTheyAreStored() {
        List<Finding> errors = IntStream.range(0, 25_000)
                .mapToObj(n -> new Finding(
                        FindingCode.LAYOUT_UNEXPECTED, Severity.ERROR, "stray" + n, "no-strays", "A stray.", List.of()))
                .toList();
        long first = supplier.deliver(Samples.day(1));
        store(first, errors);
        assertTimeout(LINEAR, () -> expect(201, waive(first, Map.of("code", "layout.unexpected"))));
        long second = supplier.deliver(Samples.day(2));
        assertTimeout(LINEAR, () -> store(second, errors));
        for (long id : List.of(first, second)) {
            assertThat(supplier.roundtrip(id).getInt("waived")).isEqualTo(errors.size());
            store(id, List.of());
        }
    }

    private void store(long id, List<Finding> errors) {
        Transactions.run(
                () -> findings.replace(roundtrips.lock(Actor.NEWSDOCK, id), errors, PageLocator.ofEditions(List.of())));
    }
}
