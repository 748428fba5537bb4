package org.newsdock.review.browse;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.newsdock.demo.deliveries.Microfilm;
import org.newsdock.demo.deliveries.SampleDelivery;
import org.newsdock.testing.Client;
import org.newsdock.testing.Samples;
import org.newsdock.testing.TestDatabase;

@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class FindingListsTest {
    @Test
    void aFilteredListIsWaivedAsItsButtonSaysAndIsThenRedNowhere() {
        Client operator = Client.admin().newUser("operator");
        SampleDelivery day = Samples.titles(Samples.DAY, 1, List.of("ribe", "ribe_posten"), 2);
        for (String title : List.of("ribe", "ribe_posten")) {
            day.edit(Samples.page(Samples.DAY, title, 1) + ".xml", "</pdfinfo>", "</pdfinfo> ");
        }
        long id = Client.admin().newSupplier().deliver(day);
        String roundtrip = "/roundtrips/" + id;
        List<String> pages = List.of(
                roundtrip,
                roundtrip + "/findings",
                roundtrip + "/tree",
                roundtrip + "/tree?path=ribe/udgave1/pages",
                roundtrip + "/editions/1",
                roundtrip + "/pages/1",
                roundtrip + "/report",
                roundtrip + "/changes",
                "/sample?id=" + id,
                "/batches/" + operator.roundtrip(id).getLong("batchId"));
        Pattern red = Pattern.compile("class=\"[^\"]*\\berror\\b");
        assertThat(pages).allSatisfy(page -> assertThat(operator.page(page)).containsPattern(red));

        assertThat(operator.page(roundtrip + "/findings?under=ribe"))
                .contains("Waive 1 error<")
                .doesNotContain("ribe_posten/");
        Response stale = operator.form(roundtrip + "/waivers", "under", "ribe", "count", 2, "reason", "My <reason>");
        assertThat(stale.statusCode()).isEqualTo(409);
        assertThat(stale.asString()).contains("The list has changed", "My &lt;reason&gt;");
        operator.form(roundtrip + "/waivers", "under", "ribe", "rule", "", "count", 1, "reason", "Read")
                .then()
                .statusCode(303);
        assertThat(operator.get("/api" + roundtrip + "/findings").getList("items.findAll { it.waived }.path"))
                .containsExactly(Samples.page(Samples.DAY, "ribe", 1) + ".xml");

        operator.form(roundtrip + "/waivers", "rule", "sum-agrees", "count", 1, "reason", "Read")
                .then()
                .statusCode(303);
        assertThat(pages).allSatisfy(page -> assertThat(operator.page(page)).doesNotContainPattern(red));
        assertThat(operator.page("/sample?id=" + id)).doesNotContain("differs from its checksum");
    }

    @Test
    void aFilmBatchOpensOnItsFilmsAndARulesWaiverLeavesTheOtherRulesOfItsCode() {
        Client operator = Client.admin().newUser("operator");
        SampleDelivery film = Microfilm.batch("400022028241", 1, 1, 3);
        List.copyOf(film.files().keySet()).stream()
                .filter(path -> path.matches(".*/1795.*\\d[AB]?\\.mix\\.xml"))
                .forEach(path -> film.edit(path, "1240", "1241"));
        String roundtrip = "/roundtrips/" + Client.admin().newSupplier().deliver(film.seal());
        assertThat(operator.page(roundtrip))
                .containsSubsequence(
                        "Films",
                        "The MIX disagrees with its scan",
                        "400022028241-01",
                        "rule=M3&amp;under=400022028241-01\">3<")
                .containsOnlyOnce("The imageWidth is");
        operator.form(roundtrip + "/waivers", "rule", "A1", "code", "metadata.mismatch", "count", 3, "reason", "Known")
                .then()
                .statusCode(303);
        assertThat(operator.get("/api" + roundtrip + "/findings?severity=error")
                        .getList("items.findAll { !it.waived }.rule"))
                .containsOnly("M3");
    }
}
