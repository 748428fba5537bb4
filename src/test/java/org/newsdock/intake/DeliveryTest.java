package org.newsdock.intake;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.newsdock.testing.Client.expect;
import static org.newsdock.testing.Client.problem;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import java.io.IOException;
import java.io.OutputStream;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.newsdock.testing.Client;
import org.newsdock.testing.Samples;
import org.newsdock.testing.TestDatabase;
import org.newsdock.web.Urls;

@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class DeliveryTest {
    @Test
    void aSoundDeliveryReachesReviewWithItsContents() {
        Client supplier = Client.admin().newSupplier();
        long id = supplier.deliver(Samples.day(1));

        JsonPath roundtrip = supplier.roundtrip(id);
        assertThat(roundtrip.<String, Object>getMap(""))
                .containsAllEntriesOf(Map.of(
                        "name",
                        "20160501-RT1",
                        "batch",
                        "20160501",
                        "roundtrip",
                        1,
                        "state",
                        "in-review",
                        "profile",
                        "newspaper-pdf",
                        "files",
                        20,
                        "pages",
                        6,
                        "supplier",
                        supplier.supplier()));
        assertThat(roundtrip.<Object>getList("contents"))
                .containsExactly(
                        Map.of("title", "havneposten", "edition", "udgave1", "pages", 3),
                        Map.of("title", "øboen", "edition", "udgave1", "pages", 3));
        assertThat(supplier.faults(id)).isEmpty();
    }

    @Test
    void curlsDefaultContentTypeIsNoObstacle() throws Exception {
        Client supplier = Client.admin().newSupplier();
        HttpRequest request = HttpRequest.newBuilder(URI.create(supplier.url() + "/api/deliveries"))
                .headers(
                        "Authorization",
                        "Bearer " + supplier.token(),
                        "Content-Type",
                        "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofByteArray(Samples.day(1).tarGz()))
                .build();
        assertThat(HttpClient.newHttpClient()
                        .send(request, HttpResponse.BodyHandlers.discarding())
                        .statusCode())
                .isEqualTo(202);
    }

    @Test
    void theSameFilesAgainAreTheSameRoundtripAndOthersAConflict() {
        Client supplier = Client.admin().newSupplier();
        long id = supplier.deliver(Samples.day(1));
        assertThat(expect(202, supplier.upload(Samples.day(1).tarGz(), "")).getLong("id"))
                .isEqualTo(id);
        assertThat(problem(409, supplier.upload(Samples.changedPage(1).zip(), "")))
                .contains("20160501-RT1");
    }

    @Test
    void filesComeBackAsDeliveredWhateverTheirNames() {
        Client supplier = Client.admin().newSupplier();
        String odd = "æøå/50% + #1; a?b&c=<i>.html";
        long id = supplier.deliver(Samples.day(1).put(odd, "<script>1</script>").seal());

        Response file = supplier.request().get("/api/roundtrips/" + id + "/files/" + Urls.path(odd));
        assertThat(file.asString()).isEqualTo("<script>1</script>");
        assertThat(file.header("Content-Disposition")).startsWith("attachment");
        assertThat(file.header("Content-Security-Policy")).contains("sandbox");
        problem(404, supplier.request().get("/api/roundtrips/" + id + "/files/absent"));
        assertThat(supplier.request()
                        .get("/api/roundtrips/" + id + "/files/a%2F..%2F..%2Fb")
                        .statusCode())
                .isEqualTo(400);
    }

    @Test
    void aRefusedArchiveLeavesNothing() {
        Client supplier = Client.admin().newSupplier();
        byte[] zip = Samples.day(1).zip();
        assertThat(problem(400, supplier.upload(Arrays.copyOf(zip, zip.length / 2), "")))
                .contains("cut short");
        assertThat(problem(400, supplier.upload(new byte[0], ""))).contains("empty");
        assertThat(problem(415, supplier.upload("plain text".getBytes(UTF_8), "")))
                .contains("zip, tar or tar.gz");
        assertThat(problem(
                        422,
                        supplier.upload(Samples.day(1).put("../../out", "x").zip(), "")))
                .contains("climbs out");
        assertThat(problem(422, supplier.upload(Samples.day(1).named("monday").zip(), "")))
                .contains("fits no profile", "RT");
        assertThat(supplier.get("/api/batches").getList("items")).isEmpty();
        supplier.deliver(Samples.day(1));
    }

    @Test
    void aSupplierSeesOnlyItsOwnAndDecidesNothing() {
        Client supplier = Client.admin().newSupplier();
        Client other = Client.admin().newSupplier();
        long id = supplier.deliver(Samples.day(1));
        long batch = supplier.roundtrip(id).getLong("batchId");

        for (String rest : List.of("", "/findings", "/events", "/files", "/files/MD5SUMS.txt")) {
            problem(404, other.request().get("/api/roundtrips/" + id + rest));
        }
        for (String page : List.of("", "/findings", "/editions/1", "/pages/1", "/pages/1/thumbnail.jpg")) {
            other.request().get("/roundtrips/" + id + page).then().statusCode(404);
            supplier.page("/roundtrips/" + id + page);
        }
        problem(404, other.request().get("/api/batches/" + batch));
        assertThat(other.get("/api/roundtrips").getList("items")).isEmpty();
        assertThat(other.page("/")).doesNotContain("20160501");
        problem(403, supplier.decide(id, "accept", ""));
        problem(403, Client.admin().newUser("operator").upload(Samples.day(1).zip(), ""));
    }

    @Test
    void aBodyThatGoesOnAfterItsRefusalIsNotKept() throws IOException {
        Client supplier = Client.admin().newSupplier();
        byte[] junk = "x".repeat(1 << 20).getBytes(UTF_8);
        try (Socket socket = new Socket("127.0.0.1", URI.create(supplier.url()).getPort())) {
            OutputStream out = socket.getOutputStream();
            out.write(("POST /api/deliveries HTTP/1.1\r\nHost: 127.0.0.1\r\nAuthorization: Bearer " + supplier.token()
                            + "\r\nContent-Length: 10000000000\r\n\r\n")
                    .getBytes(UTF_8));
            out.write(junk);
            socket.setSoTimeout(60_000);
            assertThat(new String(socket.getInputStream().readNBytes(12), UTF_8))
                    .matches("HTTP/1.1 (415|507)");
            // More than the tests' heap, and then slowly until the server hangs up.
            assertThatThrownBy(() -> {
                        for (int sent = 0; sent < 3600; sent++) {
                            out.write(junk);
                            Thread.sleep(sent < 3000 ? 0 : 100);
                        }
                    })
                    .isInstanceOf(IOException.class);
        }
        assertThat(supplier.get("/api/batches").getList("items")).isEmpty();
    }
}
