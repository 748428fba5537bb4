package org.newsdock.orders;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.newsdock.testing.Client.expect;
import static org.newsdock.testing.Client.problem;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.newsdock.orders.table.OrderTable;
import org.newsdock.testing.Client;
import org.newsdock.testing.TestDatabase;

@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class OrderImportTest {
    private static final String DAILY = "titles:\n  havneposten: [sun]\n";

    @Inject
    Jdbi jdbi;

    private Client supplier;
    private Client manager;
    private long id;
    private String standing;

    @BeforeEach
    void users() {
        supplier = Client.admin().newSupplier();
        manager = Client.admin().newUser("manager");
        id = supplier.supplierId();
        standing = "/api/suppliers/" + id + "/order";
    }

    private Response put(byte[] order) {
        return manager.request()
                .contentType("application/octet-stream")
                .body(order)
                .put(standing);
    }

    private Response put(String order) {
        return put(order.getBytes(UTF_8));
    }

    private String saved() {
        return new String(manager.request().get(standing).asByteArray(), UTF_8);
    }

    private List<String> dates() {
        return manager.page("/api/title-dates.csv")
                .lines()
                .filter(line -> line.startsWith(supplier.supplier() + ","))
                .map(line -> line.substring(line.indexOf(',') + 1))
                .toList();
    }

    private void sql(String statement) {
        jdbi.useHandle(handle -> handle.createUpdate(statement).bind("id", id).execute());
    }

    private static Map<String, byte[]> tables() throws IOException {
        String danish = FiftyFiveTitles.danishCsv();
        String english = "Title,Weekdays,From,To\n";
        Map<String, byte[]> files = new LinkedHashMap<>();
        for (String encoding :
                List.of("UTF-8", "windows-1252", "UTF-16", "UTF-16LE", "UTF-32LE", "IBM850", "x-MacRoman")) {
            files.put(encoding, danish.getBytes(encoding));
        }
        Map.of(
                        "a mark and CRLF", "\ufeff" + danish.replace("\n", "\r\n"),
                        "CR, decomposed", Normalizer.normalize(danish.replace("\n", "\r"), Normalizer.Form.NFD),
                        "sep=", "sep=;\r\n" + danish,
                        "heading, empty rows",
                                "Bestilling: Avisservice, 2016;;;\nFra;1.1.2016\n;;;\n"
                                        + danish.replace("0;", "0 ; ").replace("\navis", "\n\n;;;\navis"),
                        "no quotes", danish.replace("\"", ""),
                        "English", english + FiftyFiveTitles.listed(",", FiftyFiveTitles.ENGLISH, "yyyy-MM-dd"),
                        "American", english + FiftyFiveTitles.listed(",", FiftyFiveTitles.ENGLISH, "M/d/yyyy"),
                        "tabs", "Avis\tMa\tTi\tOn\tTo\tFr\tLø\tSø\tFra\tTil\n" + FiftyFiveTitles.ticked("\t", "X", ""),
                        "initials",
                                "Titel;Ugedage;;;;;;;Start;Slut\n;M;T;O;T;F;L;S;;\n"
                                        + FiftyFiveTitles.ticked(";", "ja", "nej"),
                        "booleans",
                                ",Monday,Tuesday,Wednesday,Thursday,Friday,Saturday,Sunday,First date,Last date\n"
                                        + FiftyFiveTitles.ticked(",", "TRUE", "FALSE"))
                .forEach((way, text) -> files.put(way, text.getBytes(UTF_8)));
        for (String name : List.of("openpyxl.xlsx", "xlsxwriter-1904.xlsx", "libreoffice.xlsx", "libreoffice.csv")) {
            files.put(name, Files.readAllBytes(Path.of("src/test/resources/orders", name)));
        }
        return files;
    }

    @Test
    void anOrderFor55TitlesIsTheSameInEachWayOfSavingIt() throws IOException {
        List<String> dates = FiftyFiveTitles.lines(i -> String.join(
                        ",",
                        FiftyFiveTitles.title(i),
                        FiftyFiveTitles.first(i, "yyyy-MM-dd"),
                        FiftyFiveTitles.last(i, "yyyy-MM-dd")))
                .lines()
                .filter(line -> !line.endsWith(",,"))
                .toList();
        tables().forEach((way, bytes) -> {
            sql(
                    "with gone as (delete from title_dates where supplier_id = :id) update supplier set standing_order = null where id = :id");
            Response answer = put(bytes);
            assertThat(answer.statusCode()).as(way + ": " + answer.asString()).isEqualTo(204);
            assertThat(saved()).as(way).isEqualTo(FiftyFiveTitles.yaml());
            assertThat(dates()).as(way).containsExactlyInAnyOrderElementsOf(dates);
        });

        Object expected = new org.yaml.snakeyaml.Yaml().load(FiftyFiveTitles.yaml());
        for (byte[] file : List.of(
                FiftyFiveTitles.jsonWithTabs().getBytes(UTF_8),
                FiftyFiveTitles.yaml().getBytes("windows-1252"),
                FiftyFiveTitles.lines(i -> FiftyFiveTitles.title(i) + "," + FiftyFiveTitles.YAML.get(i % 6))
                        .getBytes(UTF_8))) {
            put(DAILY);
            put(file).then().statusCode(204);
            assertThat(new org.yaml.snakeyaml.Yaml().<Object>load(saved())).isEqualTo(expected);
            assertThat(dates()).as("what a file has no column for stays").hasSameSizeAs(dates);
        }
        assertThat(manager.page("/calendar?supplier=" + supplier.supplier())).contains("Ærø Blad 54");
    }

    @Test
    void whatCanHaveNoEffectIsRefusedAndTheOrderStays() {
        put(DAILY);
        Map.ofEntries(
                        Map.entry("", "empty"),
                        Map.entry("\ufeff \r\n", "empty"),
                        Map.entry("# titles: none\n", "empty"),
                        Map.entry("titles:\n", "no key with a value"),
                        Map.entry("Titel;Ugedage\n;\n", "no titles"),
                        Map.entry("titels:\n  avis: [mon, tue]\n", "Did you mean \"titles\"?"),
                        Map.entry("titles:\n  Havneposten Søndag: [sun]\n", "Did you mean \"havnepostensøndag\"?"),
                        Map.entry("titles:\n  havneposten\u00a0: [sun]\n", "U+00A0"),
                        Map.entry("titles:\n  " + "a".repeat(256) + ": [sun]\n", "longer than a folder's name"),
                        Map.entry("titles:\n  sÃ¸ndag: [sun]\n", "line 2: \"sÃ¸ndag\" is garbled"),
                        Map.entry("newspaper: havne/posten\n", "No file's name can hold"),
                        Map.entry("avis;man\nNy Avis;tir\n", "row 2 cannot be ordered"),
                        Map.entry("avis;man\navis;tir\n", "Rows 1 and 2"),
                        Map.entry("Titel;Dage;Fra;Til\navis;man;2.5.2016;1.5.2016\n", "before its first"),
                        Map.entry("// Ours\n{\n\"titles\": {\n\"a\": [\n\"mon\",\n\"tue\"\n]\n}\n}", "not valid YAML"),
                        Map.entry("%PDF-1.4\n", "not YAML, JSON, CSV or xlsx"))
                .forEach((order, cause) ->
                        assertThat(problem(400, put(order))).as(order).contains(cause));
        assertThat(manager.form("/orders/suppliers/" + id, "order", " ").statusCode())
                .isEqualTo(400);
        assertThat(saved()).isEqualTo(DAILY);
        assertThat(dates()).isEmpty();

        assertThat(expect(200, put("Titel;Dage;ISSN\navis;man;1234-5678\n")).getList("notes"))
                .containsExactly("The column \"ISSN\" was not read.");
        assertThat(manager.form("/orders/suppliers/" + id, "step", "remove").statusCode())
                .isEqualTo(303);
        problem(404, manager.request().get(standing));
    }

    @Test
    void aBatchIsNotNamedAsARoundtripOrAsNoDeliveryIs() {
        Map.of(
                        "20160501-RT1",
                        "20160501",
                        "dl_20160913_rt2",
                        "dl_20160913",
                        "20160501-rt1",
                        "20160501",
                        "batch_x_ver02",
                        "batch_x")
                .forEach((name, meant) -> assertThat(problem(
                                400,
                                manager.post("/api/batches", Map.of("supplier", supplier.supplier(), "name", name))))
                        .contains("Did you mean \"" + meant + "\"?"));
        String daily =
                Client.admin().newSupplier(Map.of("profile", "newspaper-pdf")).supplier();
        assertThat(problem(400, manager.post("/api/batches", Map.of("supplier", daily, "name", "2016-05-01"))))
                .contains("No batch of the profile newspaper-pdf");

        long film = expect(
                        201,
                        manager.post("/api/batches", Map.of("supplier", supplier.supplier(), "name", "B400022028241")))
                .getLong("id");
        problem(400, manager.request().body(DAILY).put("/api/batches/" + film + "/order"));
        manager.request()
                .body("alto: true")
                .put("/api/batches/" + film + "/order")
                .then()
                .statusCode(204);
        assertThat(manager.page("/orders/batches/" + film))
                .contains("alto: true")
                .doesNotContain("order-grid");
    }

    @Test
    void anExcuseOrADateIsForATitleThatIsKnown() {
        put("Titel;Navn;Dage\nhavneposten;Havne-Tidende;søn\n");
        BiFunction<String, String, Response> dated = (title, last) -> manager.request()
                .contentType("application/json")
                .body(Map.of("supplier", supplier.supplier(), "title", title, "last", last))
                .put("/api/title-dates");
        Function<String, Response> excused = title -> manager.post(
                "/api/excuses",
                Map.of("supplier", supplier.supplier(), "title", title, "day", "2090-05-07", "reason", "A strike"));

        assertThat(problem(400, excused.apply("havnposten"))).contains("Did you mean \"havneposten\"?");
        assertThat(problem(400, dated.apply("landbladet", "2090-05-15"))).contains("Put it in the order first");
        assertThat(problem(400, dated.apply("x".repeat(4000), "2090-05-15"))).contains("longer than");
        expect(201, excused.apply(" HAVNEPOSTEN "));
        dated.apply("Havne Tidende", "2090-05-15").then().statusCode(204);
        assertThat(manager.get("/api/calendar?month=2090-05&supplier=" + supplier.supplier())
                        .getList("items.findAll { it.state != 'not-due' }.state"))
                .containsExactly("excused", "expected");

        put("titles: {landbladet: []}");
        dated.apply("havneposten", "").then().statusCode(204);
        assertThat(dates()).isEmpty();
    }

    @Test
    void theGridKeepsWhatItCannotShowAndUndoesNoColleaguesChange() {
        String order = "# Contract 12\ntitles:\n  havneposten: [sun] # agreed\n  old: [mon]\n";
        put(order);
        String page = "/orders/suppliers/" + id;
        Function<String, Response> save = shown -> manager.form(
                page,
                "step",
                "save-grid",
                "shown",
                shown,
                "order",
                order,
                "ordered.0",
                "on",
                "title.0",
                "havneposten",
                "days.0",
                "MONDAY",
                "days.0",
                "SUNDAY",
                "first.0",
                "2016-05-01",
                "title.1",
                "old",
                "days.1",
                "MONDAY",
                "ordered.2",
                "on",
                "title.2",
                "");

        String stale = shown(manager.page(page));
        put("Titel;Dage;Til\nhavneposten;søn;1.1.2090\nold;man;\n");
        put(order);
        Response refused = save.apply(stale);
        assertThat(refused.statusCode()).isEqualTo(409);
        assertThat(refused.asString()).contains("Somebody else", "value=\"2016-05-01\"", "changed: 1, removed: 1");
        assertThat(dates()).containsExactly("havneposten,,2090-01-01");

        assertThat(save.apply(shown(refused.asString())).statusCode()).isEqualTo(303);
        assertThat(saved()).isEqualTo("# Contract 12\ntitles:\n  havneposten: [mon, sun] # agreed\n");
        assertThat(dates()).containsExactly("havneposten,2016-05-01,");
    }

    private static String shown(String page) {
        return page.replaceFirst("(?s).*?name=\"shown\" value=\"(\\w+)\".*", "$1");
    }

    @Test
    void theLargestOrderPassesThroughTheGrid() throws IOException, InterruptedException {
        // Firefox has the longest.
        String boundary = "-".repeat(27) + "1".repeat(30);
        List<Object> fields = new ArrayList<>(List.of("step", "save-grid"));
        for (int i = 0; i < OrderTable.MOST_TITLES; i++) {
            fields.addAll(List.of(
                    "ordered." + i,
                    "on",
                    "title." + i,
                    "avis" + i,
                    "name." + i,
                    "",
                    "first." + i,
                    "",
                    "last." + i,
                    ""));
            for (DayOfWeek day : DayOfWeek.values()) {
                fields.addAll(List.of("days." + i, day));
            }
        }
        String body = IntStream.range(0, fields.size() / 2)
                .mapToObj(i -> "--%s\r\nContent-Disposition: form-data; name=\"%s\"\r\n\r\n%s\r\n"
                        .formatted(boundary, fields.get(2 * i), fields.get(2 * i + 1)))
                .collect(Collectors.joining("", "", "--" + boundary + "--\r\n"));
        HttpRequest request = HttpRequest.newBuilder(URI.create(manager.url() + "/orders/suppliers/" + id))
                .header("Authorization", "Bearer " + manager.token())
                .header("Content-Type", "multipart/form-data; boundary=" + boundary)
                .POST(HttpRequest.BodyPublishers.ofString(body))
                .build();
        assertThat(HttpClient.newBuilder()
                        .version(HttpClient.Version.HTTP_1_1)
                        .build()
                        .send(request, HttpResponse.BodyHandlers.discarding())
                        .statusCode())
                .isEqualTo(303);

        assertThat(saved()).hasLineCount(1001).endsWith("  avis999: [mon, tue, wed, thu, fri, sat, sun]\n");
        // Other tests read the calendar of all suppliers.
        manager.request().delete(standing).then().statusCode(204);
    }
}
