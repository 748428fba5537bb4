package org.newsdock.review;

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
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.newsdock.batch.Roundtrip;
import org.newsdock.database.Transactions;
import org.newsdock.demo.deliveries.Newspaper;
import org.newsdock.demo.deliveries.SampleDelivery;
import org.newsdock.review.report.Reports;
import org.newsdock.testing.Client;
import org.newsdock.testing.Samples;
import org.newsdock.testing.TestDatabase;

@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class ChangesAndReportTest {
    private static final String CORRECTED = Samples.page("havneposten", 2);
    private static final String KEPT = Samples.page("havneposten", 1);
    private static final String GONE = Samples.page("øboen", 3);
    private static final String ADDED = Samples.page("havneposten", 4);

    private static Client supplier;
    private static Client operator;
    private static long first;
    private static long second;

    @Inject
    Reports reports;

    @BeforeEach
    void deliverTwice() {
        if (second != 0) {
            return;
        }
        supplier = Client.admin().newSupplier();
        operator = Client.admin().newUser("operator");
        SampleDelivery faulty = Samples.day(1).put("=stray.txt", "x");
        IntStream.rangeClosed(1, 30).forEach(n -> faulty.put("øboen/udgave1/pages/stray" + n + ".txt", "x" + n));
        first = supplier.deliver(
                faulty.seal().put(CORRECTED + ".pdf", Newspaper.page(Samples.DAY, "havneposten", 2, 1)));
        note(2, "Cropped <b>badly</b>", false);
        note(1, "Too dark", false);
        note(1, "Between ourselves", true);
        expect(
                201,
                operator.post(
                        "/api/roundtrips/" + first + "/waivers", Map.of("code", "fixity.mismatch", "reason", "Seen")));
        expect(200, operator.decide(first, "reject", "Please send it again"));
        SampleDelivery corrected =
                Samples.day(2).put("=stray.txt", "x").remove(GONE + ".pdf").remove(GONE + ".xml");
        second = supplier.deliver(corrected
                .put(ADDED + ".pdf", Newspaper.page(Samples.DAY, "havneposten", 4, 0))
                .seal());
    }

    private static void note(int page, String text, boolean internal) {
        expect(
                201,
                operator.post(
                        "/api/roundtrips/" + first + "/notes",
                        Map.of("page", page, "category", "cropped", "internal", internal, "text", text)));
    }

    private static Set<String> findings(long roundtrip) {
        List<Map<String, Object>> items = operator.get("/api/roundtrips/" + roundtrip + "/findings?limit=1000")
                .getList("items");
        return items.stream()
                .filter(item -> !item.get("code").equals("image.quality"))
                .map(item -> item.get("code") + " " + item.get("rule") + " " + item.get("path"))
                .collect(Collectors.toSet());
    }

    @Test
    void filesAreListedPartByPartAndFindingsCounted() {
        List<String> listed = new ArrayList<>();
        for (String next = "/api/roundtrips/" + second + "/changes?limit=7"; next != null; ) {
            JsonPath part = supplier.get(next);
            part.<Map<String, String>>getList("items")
                    .forEach(item -> listed.add(item.get("change") + " " + item.get("path")));
            next = part.getString("next");
        }
        assertThat(listed)
                .hasSize(35)
                .doesNotHaveDuplicates()
                .contains(
                        "changed MD5SUMS.txt",
                        "changed " + CORRECTED + ".pdf",
                        "added " + ADDED + ".pdf",
                        "removed " + GONE + ".pdf",
                        "removed " + GONE + ".xml");

        Set<String> before = findings(first);
        Set<String> now = findings(second);
        int remaining = (int) now.stream().filter(before::contains).count();
        assertThat(supplier.get("/api/roundtrips/" + second + "/changes").<String, Integer>getMap("findings"))
                .isEqualTo(Map.of(
                        "fixed", before.size() - remaining, "new", now.size() - remaining, "remaining", remaining))
                .doesNotContainValue(0);
    }

    @Test
    void inAFirstRoundtripEverythingIsNew() {
        JsonPath changes = supplier.get("/api/roundtrips/" + first + "/changes");
        assertThat(changes.<String>getList("items.change"))
                .hasSize(supplier.roundtrip(first).getInt("files"))
                .containsOnly("added");
        assertThat(changes.<String, Integer>getMap("findings"))
                .isEqualTo(Map.of("fixed", 0, "new", findings(first).size(), "remaining", 0));
        assertThat(supplier.page("/roundtrips/" + first + "/changes")).contains("no earlier roundtrip");
    }

    @Test
    void pagesPairByKeyWithTheirEarlierNotes() {
        String changes = "/roundtrips/" + second + "/changes";
        assertThat(operator.page(changes))
                .containsSubsequence(
                        "Changes since RT1", "1 changed, 1 added, 1 removed", CORRECTED, ADDED, GONE, "?show=files")
                .contains("page not changed", "Too dark", "Between ourselves")
                .containsSubsequence("page changed", "Cropped &lt;");
        assertThat(operator.page(changes + "?show=files"))
                .contains("stray9.txt")
                .doesNotContain("Fixed findings");
        assertThat(operator.page(changes)).containsSubsequence("Fixed findings", "New findings", "Remaining findings");
        assertThat(operator.page(changes + "?show=fixed"))
                .contains("Fixed findings", "fixity.mismatch")
                .doesNotContain("New findings");
        operator.request().get(changes + "?show=all").then().statusCode(400);
        assertThat(operator.page(changes + "/pages/2"))
                .contains("Cropped &lt;b&gt;", "fixity.mismatch", "href=\"" + changes + "/pages/4\"")
                .doesNotContain("data-key=\"k ", "Too dark");
        assertThat(operator.page(changes + "/pages/4")).contains("RT1 did not have this page");
        assertThat(operator.page(changes + "/pages/5")).contains("not changed").doesNotContain("did not have");
        for (String path : List.of(changes, changes + "/pages/1")) {
            assertThat(supplier.page(path)).contains("Too dark").doesNotContain("Between ourselves");
        }
    }

    @Test
    void everyFormOfTheReportHasTheReasonAndNoInternalNote() {
        String report = "/roundtrips/" + first + "/report";
        String text = Transactions.call(() -> reports.text(Roundtrip.get(first)));
        for (String form : List.of(
                operator.page(report), operator.page("/api" + report), operator.page("/api" + report + ".csv"), text)) {
            assertThat(form)
                    .contains("Please send it again", "Too dark", KEPT, "fixity.mismatch")
                    .containsIgnoringCase("waived")
                    .doesNotContain("Between ourselves");
        }
        assertThat(supplier.page(report)).contains("more in the CSV file");
        assertThat(text).contains("in the full report").doesNotContain("stray9.txt");

        JsonPath json = supplier.get("/api" + report);
        assertThat(json.<String>getList("rules.findings.paths.flatten()").stream()
                        .filter(path -> path.matches(".*/stray\\d+.txt")))
                .hasSize(30);
        assertThat(json.<String>getList("rules.findings.flatten().findAll { it.waived }.path"))
                .containsExactly(CORRECTED + ".pdf");
        Response csv = supplier.request().header("Accept-Language", "da").get("/api" + report + ".csv");
        assertThat(csv.header("Content-Disposition")).contains("attachment", "-report.csv");
        assertThat(csv.asString())
                .startsWith("\uFEFFkind;severity;")
                .contains(";'=stray.txt;", "øboen/udgave1/pages/stray9.txt");
    }

    @Test
    void anotherSupplierSeesNothingAndAnUncheckedRoundtripHasNoAnswer() {
        Client other = Client.admin().newSupplier();
        long receiving = other.begin(Samples.day(1).name());
        for (String path :
                List.of("/api/roundtrips/%d/changes", "/api/roundtrips/%d/report", "/api/roundtrips/%d/report.csv")) {
            problem(404, other.request().get(path.formatted(second)));
            assertThat(problem(409, other.request().get(path.formatted(receiving))))
                    .contains("not been checked");
        }
        for (String path : List.of("/changes", "/changes/pages/2", "/report")) {
            assertThat(other.request().get("/roundtrips/" + second + path).statusCode())
                    .isEqualTo(404);
        }
        assertThat(other.page("/roundtrips/" + receiving + "/changes")).contains("once the roundtrip has been checked");
    }
}
