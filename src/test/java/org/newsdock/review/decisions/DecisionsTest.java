package org.newsdock.review.decisions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.newsdock.testing.Client.expect;
import static org.newsdock.testing.Client.problem;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.newsdock.testing.Client;
import org.newsdock.testing.Samples;
import org.newsdock.testing.TestDatabase;

@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class DecisionsTest {
    private static final List<String> TITLES = List.of("ribe_tidende", "skive_folkeblad", "vejle_posten");
    private static final String BROKEN = Samples.page(Samples.DAY, "skive_folkeblad", 2) + ".pdf";

    private Client supplier;
    private Client operator;

    @BeforeEach
    void users() {
        supplier = Client.admin().newSupplier();
        operator = Client.admin().newUser("operator");
    }

    private Response reject(long id, String... titles) {
        return operator.post(
                "/api/roundtrips/" + id + "/decision",
                Map.of("decision", "reject", "reason", "See the notes", "titles", titles));
    }

    private void note(long id, int page, String text, boolean internal) {
        expect(
                201,
                operator.post(
                        "/api/roundtrips/" + id + "/notes",
                        Map.of("page", page, "category", "cropped", "internal", internal, "text", text)));
    }

    @Test
    void aRejectionIsDraftedNamesItsTitlesAndIsAskedAboutInTheNextRoundtrip() {
        long id = supplier.deliver(
                Samples.titles(Samples.DAY, 1, TITLES, 2).put(BROKEN, "no PDF").seal());
        String roundtrip = "/roundtrips/" + id;
        note(id, 5, "Lower half", false);
        note(id, 1, "Between ourselves", true);
        assertThat(operator.page(roundtrip))
                .containsSubsequence(
                        "Front pages",
                        "Skive Folkeblad",
                        "Ribe Tidende",
                        "The PDF cannot be opened",
                        "Skive Folkeblad, page 2",
                        BROKEN);
        assertThat(operator.page(roundtrip + "/reject"))
                .containsSubsequence(
                        "To correct: Skive Folkeblad, Vejle Posten.",
                        "Vejle Posten, page 1: Cropped. Lower half",
                        "Skive Folkeblad, page 2: The PDF cannot be opened.")
                .contains("value=\"skive_folkeblad\" checked", "value=\"ribe_tidende\">")
                .doesNotContain("Between ourselves");
        assertThat(operator.danishPage(roundtrip + "/reject"))
                .contains("Skive Folkeblad, side 2: PDF-filen kan ikke åbnes.");
        assertThat(operator.page(roundtrip + "/accept"))
                .contains("1 error stands")
                .doesNotContain("value=\"accept\"");

        assertThat(problem(400, reject(id, "politiken"))).contains("no title named 'politiken'");
        problem(400, operator.post("/api" + roundtrip + "/decision", Map.of("decision", "accept", "titles", TITLES)));
        assertThat(expect(200, reject(id, "Skive Folkeblad", "VEJLE_POSTEN")).getList("decision.titles"))
                .isEqualTo(TITLES.subList(1, 3));
        String month = "/calendar?month=2016-05&supplier=" + supplier.supplier();
        assertThat(operator.get("/api" + month).getList("items.findAll { it.day == '2016-05-01' }.state"))
                .containsExactly("passed", "rejected", "rejected");
        assertThat(List.of(
                        operator.page(month),
                        supplier.page("/"),
                        supplier.page(roundtrip),
                        supplier.page(roundtrip + "/report")))
                .allMatch(page -> page.contains("1 fine, 2 to correct"));
        assertThat(operator.page(month))
                .contains(roundtrip + "/editions/2\"")
                .doesNotContain("Stuck", "/calendar/excuses");

        String xml = Samples.page(Samples.DAY, "ribe_tidende", 2) + ".xml";
        String second = "/roundtrips/"
                + supplier.deliver(Samples.titles(Samples.DAY, 2, TITLES, 2)
                        .edit(xml, "<sectionnumber>1", "<sectionnumber>7")
                        .seal());
        assertThat(operator.page(second))
                .containsSubsequence(
                        "What was asked for",
                        "2 changed",
                        "Vejle Posten: no page changed",
                        "See the notes",
                        "Vejle Posten, page 1",
                        "page not changed",
                        "Lower half");
        assertThat(supplier.page(second)).contains("Lower half").doesNotContain("Between ourselves");
        assertThat(operator.page(second + "/changes/pages/2"))
                .containsSubsequence(
                        "the picture has not changed", "<del>", "sectionnumber&gt;1", "<ins>", "sectionnumber&gt;7");
        assertThat(operator.page(second.replace("/roundtrips/", "/sample?id=")))
                .containsSubsequence("Had a note last time", "Had a note last time", "Corrected", "Corrected");
        assertThat(operator.page(second + "/accept"))
                .contains("3 of the things that were asked for are not", "have not been seen", "in spite of this");
        assertThat(operator.page(second + "/reject"))
                .contains("To correct: Vejle Posten.", "Cropped. Lower half")
                .doesNotContain("Between ourselves");
        operator.form(second + "/ticks", "request", "reason " + id).then().statusCode(303);
        operator.form(second + "/ticks", "request", "note 0").then().statusCode(409);
        assertThat(operator.page(second + "/accept")).contains("2 of the things");
        long third = supplier.deliver(Samples.titles(Samples.DAY, 3, TITLES, 2));
        assertThat(operator.page("/roundtrips/" + third)).contains("Lower half").doesNotContain("See the notes");
    }

    @Test
    void noTitleIsCalledFineWhenTheWholeDeliveryIsAtFault() {
        long id = supplier.deliver(
                Samples.titles(Samples.DAY, 1, TITLES, 2).put(BROKEN, "no PDF").remove("MD5SUMS.txt"));
        assertThat(operator.page("/roundtrips/" + id + "/reject"))
                .contains("about the whole delivery", "To correct: Skive Folkeblad.")
                .doesNotContain("\" checked> Skive");
    }

    @Test
    void aDecisionLeadsToTheNextInTheQueueAndOneRefusalKeepsNoOtherBack() {
        List<String> title = List.of(Samples.newTitle());
        List<Long> ids = IntStream.range(0, 4)
                .mapToObj(
                        day -> supplier.deliver(Samples.titles(Samples.DAY.plusDays(day), 1, title, day == 3 ? 2 : 1)))
                .toList();
        String queue = "supplier=" + supplier.supplier();
        assertThat(operator.page("/?sort=-pages&" + queue)).containsSubsequence("20160504", "20160501", "20160502");
        assertThat(operator.page("/?sort=-name&limit=2&after=2&" + queue))
                .containsSubsequence("20160502", "20160501")
                .doesNotContain("20160503");
        expect(200, Client.admin().newUser("operator").request().post("/api/roundtrips/" + ids.get(1) + "/claim"));
        Response decided = operator.form(
                "/roundtrips/" + ids.get(0) + "/decision", "decision", "reject", "reason", "No", "queue", queue);
        assertThat(decided.header("Location")).isEqualTo("/roundtrips/" + ids.get(2) + "?decided=" + ids.get(0));

        Response joint = operator.form("/acceptance", "id", ids.get(2), "id", ids.get(0), "id", ids.get(3));
        assertThat(joint.statusCode()).isEqualTo(409);
        assertThat(joint.asString()).contains("Accepted: 2 of 3.", "20160501-RT1 was refused.");
        assertThat(ids).map(supplier::state).containsExactly("rejected", "in-review", "accepted", "accepted");
    }
}
