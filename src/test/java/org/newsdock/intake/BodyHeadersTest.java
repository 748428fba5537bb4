package org.newsdock.intake;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.newsdock.testing.Client.expect;
import static org.newsdock.testing.Client.problem;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.newsdock.io.Digests;
import org.newsdock.testing.Client;
import org.newsdock.testing.Samples;
import org.newsdock.testing.TestDatabase;
import org.newsdock.testing.Tus;

/** What a request says of its body is honoured or refused, by every way in. */
@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class BodyHeadersTest {
    private static final byte[] ZIP = Samples.day(1).zip();
    private static final byte[] OTHER = "something else".getBytes(UTF_8);

    private Client supplier;

    @BeforeEach
    void start() {
        supplier = Client.admin().newSupplier();
    }

    private static Map<String, String> digests(byte[] bytes) {
        Function<String, String> of = algorithm ->
                Base64.getEncoder().encodeToString(Digests.digest(algorithm).digest(bytes));
        return Map.of(
                "Content-MD5", of.apply("MD5"),
                "Repr-Digest", "crc32c=:AAAAAA==:, sha-256=:" + of.apply("SHA-256") + ":",
                "Content-Digest", "sha-512=:" + of.apply("SHA-512") + ":",
                "Digest", "SHA=" + of.apply("SHA-1"));
    }

    private RequestSpecification sending(byte[] body, Map<String, String> headers) {
        return supplier.request()
                .contentType("application/octet-stream")
                .headers(headers)
                .body(body);
    }

    @Test
    void aPartOrAnEncodedFileIsNotStoredAsTheFile() {
        String files = "/api/roundtrips/" + supplier.begin("20160501-RT1") + "/files";
        assertThat(problem(
                        400,
                        sending(OTHER, Map.of("Content-Range", "bytes 6-19/20")).put(files + "/a")))
                .contains("Content-Range");
        assertThat(problem(415, sending(ZIP, Map.of("Content-Encoding", "gzip")).put(files + "/a")))
                .contains("Content-Encoding");
        digests(OTHER)
                .forEach((header, wrong) -> assertThat(
                                problem(400, sending(ZIP, Map.of(header, wrong)).put(files + "/a")))
                        .contains(header));
        assertThat(supplier.get(files).getList("items")).isEmpty();

        expect(
                201,
                sending(OTHER, digests(OTHER))
                        .header("Content-Encoding", "identity")
                        .put(files + "/a"));
    }

    @Test
    void anArchiveIsVerifiedAsItWasSent() {
        byte[] tarGz = Samples.day(1).tarGz();
        for (byte[] archive : List.of(ZIP, tarGz)) {
            digests(OTHER)
                    .forEach((header, wrong) -> assertThat(problem(
                                    400, sending(archive, Map.of(header, wrong)).post("/api/deliveries")))
                            .contains(header));
        }
        problem(415, sending(ZIP, Map.of("Content-Encoding", "br")).post("/api/deliveries"));
        assertThat(problem(400, sending(ZIP, Map.of("Content-Encoding", "gzip")).post("/api/deliveries")))
                .contains("not compressed");
        assertThat(supplier.get("/api/roundtrips").getList("items")).isEmpty();

        expect(
                202,
                sending(tarGz, digests(tarGz))
                        .header("Content-Encoding", "gzip")
                        .post("/api/deliveries"));
        expect(202, sending(ZIP, digests(ZIP)).post("/api/deliveries"));
    }

    @Test
    void aPartOfAResumableUploadIsKeptOnlyIfItsDigestAgrees() {
        String upload = Tus.begin(supplier, ZIP.length, "day.zip");
        Function<Map<String, String>, Response> patch = headers -> Tus.request(supplier)
                .header("Upload-Offset", 0)
                .headers(headers)
                .contentType(Tus.BYTES)
                .body(ZIP)
                .patch(upload);
        problem(400, patch.apply(digests(OTHER)));
        problem(
                460,
                patch.apply(Map.of("Upload-Checksum", "md5 " + digests(OTHER).get("Content-MD5"))));
        problem(400, patch.apply(Map.of("Upload-Checksum", "crc32 AAAA")));
        problem(415, patch.apply(Map.of("Content-Encoding", "gzip")));
        problem(
                400,
                Tus.request(supplier)
                        .header("Upload-Length", 5)
                        .headers(digests(OTHER))
                        .post("/api/uploads"));
        assertThat(Tus.offset(supplier, upload)).isZero();

        assertThat(Tus.roundtrip(patch.apply(
                        Map.of("Upload-Checksum", "md5 " + digests(ZIP).get("Content-MD5")))))
                .isPositive();
    }

    @Test
    void soIsAnyOtherBody() {
        byte[] order = "titles: {havneposten: [mon]}".getBytes(UTF_8);
        String path = "/api/suppliers/" + supplier.supplierId() + "/order";
        problem(
                400,
                Client.admin()
                        .request()
                        .headers(digests(OTHER))
                        .contentType("application/octet-stream")
                        .body(order)
                        .put(path));
        problem(404, supplier.request().get(path));
        expect(
                204,
                Client.admin()
                        .request()
                        .headers(digests(order))
                        .contentType("application/octet-stream")
                        .body(order)
                        .put(path));
        assertThat(supplier.page(path)).contains("havneposten");
    }
}
