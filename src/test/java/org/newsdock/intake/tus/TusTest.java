package org.newsdock.intake.tus;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.newsdock.testing.Client.expect;
import static org.newsdock.testing.Client.problem;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.Socket;
import java.nio.file.Files;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.UUID;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.newsdock.io.Limit;
import org.newsdock.io.RefusedException;
import org.newsdock.testing.Client;
import org.newsdock.testing.Samples;
import org.newsdock.testing.TestDatabase;
import org.newsdock.testing.Tus;
import org.newsdock.testing.Twice;

@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class TusTest {
    private static final byte[] ZIP = Samples.day(1).zip();

    @Inject
    Uploads uploads;

    @Inject
    Jdbi jdbi;

    @Inject
    UploadJobs jobs;

    private Client supplier;
    private String path;

    @BeforeEach
    void begin() {
        supplier = Client.admin().newSupplier();
        path = Tus.begin(supplier, ZIP.length, "any name.zip");
    }

    private UUID id() {
        return UUID.fromString(path.substring(path.lastIndexOf('/') + 1));
    }

    @Test
    void anArchiveInPartsBecomesOneRoundtrip() {
        assertThat(supplier.request().options("/api/uploads").header("Tus-Extension"))
                .isEqualTo("creation,termination,expiration,checksum");
        expect(
                204,
                Tus.request(supplier)
                        .header("X-HTTP-Method-Override", "PATCH")
                        .header("Upload-Offset", 0)
                        .contentType(Tus.BYTES)
                        .body(Arrays.copyOf(ZIP, 100))
                        .post(path));
        Response head = Tus.request(supplier).head(path);
        assertThat(head.header("Upload-Offset")).isEqualTo("100");
        assertThat(head.header("Upload-Metadata")).isEqualTo(Tus.pair("filename", "any name.zip"));
        assertThat(head.header("Cache-Control")).isEqualTo("no-store");
        assertThat(head.header("Upload-Expires")).endsWith(" GMT");
        assertThat(head.header("Newsdock-Roundtrip")).isNull();

        long roundtrip = Tus.roundtrip(Tus.patch(supplier, path, ZIP, 100, ZIP.length));
        assertThat(supplier.checked(roundtrip).getString("name")).isEqualTo("20160501-RT1");
        assertThat(supplier.faults(roundtrip)).isEmpty();
        assertThat(Tus.roundtrip(Tus.request(supplier).head(path))).isEqualTo(roundtrip);
        assertThat(supplier.get(path).getLong("roundtripId")).isEqualTo(roundtrip);
        assertThat(Tus.upload(supplier, ZIP, "again.zip")).isEqualTo(roundtrip);
        await().until(() -> !Files.exists(uploads.file(id())));
    }

    @Test
    void anArchiveWithNoTopFolderIsNamedByItsFile() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("transfer_complete"));
        }
        long roundtrip = Tus.upload(supplier, bytes.toByteArray(), "20160502-RT1.ZIP");
        assertThat(supplier.roundtrip(roundtrip).getString("name")).isEqualTo("20160502-RT1");
    }

    @Test
    void badRequestsChangeNothing() {
        Response unversioned = supplier.request().head(path);
        expect(412, unversioned);
        assertThat(unversioned.header("Tus-Version")).isEqualTo("1.0.0");
        problem(409, Tus.patch(supplier, path, ZIP, 5, 10));
        problem(
                415,
                Tus.request(supplier)
                        .header("Upload-Offset", 0)
                        .contentType("text/plain")
                        .body("x")
                        .patch(path));
        problem(413, Tus.patch(supplier, Tus.begin(supplier, 5, "a.zip"), ZIP, 0, 6));
        problem(400, Tus.create(supplier, -1, ""));
        assertThat(problem(400, Tus.create(supplier, 0, ""))).contains("empty");
        assertThat(problem(400, Tus.create(supplier, 5, "filename !"))).contains("Base64");
        problem(400, Tus.create(supplier, 5, Tus.pair("name", "a/b")));
        problem(400, Tus.create(supplier, 5, Tus.pair("corrections", "perhaps")));
        problem(413, Tus.create(supplier, Limit.BYTES.value() + 1, ""));
        assertThat(Tus.offset(supplier, path)).isZero();
    }

    @Test
    void anArchiveThatTheDiskCannotHoldIsRefusedAtOnce() {
        long disk = uploads.file(id()).getParent().toFile().getTotalSpace();
        Assumptions.assumeTrue(disk < Limit.BYTES.value());
        assertThat(problem(507, Tus.create(supplier, disk, ""))).contains("disk is full");
    }

    @Test
    void anUploadBelongsToItsSupplier() {
        Client other = Client.admin().newSupplier();
        expect(404, Tus.request(other).head(path));
        problem(404, other.request().get(path));
        problem(404, Tus.patch(other, path, ZIP, 0, 10));
        problem(404, Tus.request(other).delete(path));
        problem(403, Tus.create(Client.admin().newUser("operator"), 5, ""));
        assertThat(Tus.offset(supplier, path)).isZero();
    }

    @Test
    void aRefusedArchiveNeverLooksLikeASuccess() {
        byte[] text = "This is no archive.".getBytes(UTF_8);
        String refused = Tus.begin(supplier, text.length, "20160501-RT1.zip");
        String cause = problem(415, Tus.patch(supplier, refused, text, 0, text.length));
        Response head = Tus.request(supplier).head(refused);
        expect(415, head);
        assertThat(head.header("Upload-Offset")).isEqualTo(supplier.get(refused).getString("length"));
        assertThat(supplier.get(refused).getString("problem.detail")).isEqualTo(cause);
        assertThat(Tus.upload(supplier, ZIP, "20160501-RT1.zip")).isPositive();
    }

    @Test
    void aResumedRequestTakesOverAndTheOldOneCannotWrite() throws IOException {
        try (Socket old = Tus.stall(supplier, path, ZIP, 1000)) {
            // The row, as another node would see it.
            await().until(() -> uploads.get(id()).received() == 1000);
            expect(204, Tus.patch(supplier, path, ZIP, 1000, 1000));
            old.getOutputStream().write(new byte[ZIP.length - 1000]);
            assertThat(new String(old.getInputStream().readNBytes(12), UTF_8)).isEqualTo("HTTP/1.1 409");
        }
        assertThat(uploads.file(id())).hasBinaryContent(Arrays.copyOf(ZIP, 1000));
        assertThat(Tus.roundtrip(Tus.patch(supplier, path, ZIP, 1000, ZIP.length)))
                .isPositive();
    }

    @Test
    void theBytesOfABrokenRequestAreKept() throws IOException {
        try (Socket line = Tus.stall(supplier, path, ZIP, 1000)) {
            await().until(() -> Tus.offset(supplier, path) == 1000);
            line.setSoLinger(true, 0);
        }
        assertThat(Tus.offset(supplier, path)).isEqualTo(1000);
        assertThat(Tus.roundtrip(Tus.patch(supplier, path, ZIP, 1000, ZIP.length)))
                .isPositive();
    }

    @Test
    void anArchiveIsTakenInThoughItsClientHasGone() throws IOException {
        try (Socket line = Tus.stall(supplier, path, ZIP, ZIP.length)) {
            // Quarkus drops what it has not handed on when a socket closes, so let the last byte arrive first.
            await().pollDelay(Duration.ZERO)
                    .pollInterval(Duration.ofMillis(2))
                    .until(() -> uploads.get(id()).isWhole());
            line.setSoLinger(true, 0);
        }
        await().until(() -> uploads.get(id()).roundtripId() != null);
    }

    @Test
    void endingAnUploadRemovesItsBytes() {
        expect(204, Tus.patch(supplier, path, ZIP, 0, 10));
        expect(204, Tus.request(supplier).delete(path));
        expect(404, Tus.request(supplier).head(path));
        assertThat(uploads.file(id())).doesNotExist();
    }

    @Test
    void onlyExpiredUploadsAreCleared() {
        expect(204, Tus.patch(supplier, path, ZIP, 0, 10));
        uploads.clear();
        assertThat(uploads.file(id())).exists();
        jdbi.useHandle(handle -> handle.createUpdate(
                        "update upload set expires_at = now() - interval '1 second' where id = :id")
                .bind("id", id())
                .execute());
        expect(404, Tus.request(supplier).head(path));
        uploads.clear();
        assertThat(uploads.file(id())).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anUploadStaysItsSuppliersWhenItsUserMovesOn(boolean toRival) {
        Client rival = Client.admin().newSupplier();
        Client colleague = Client.admin().newUser("supplier", supplier.supplier());
        expect(204, Tus.patch(supplier, path, ZIP, 0, 100));
        expect(
                200,
                Client.admin()
                        .request()
                        .contentType("application/json")
                        .body(toRival ? Map.of("supplier", rival.supplier()) : Map.of("role", "operator"))
                        .patch("/api/users/" + supplier.id()));

        long roundtrip = Tus.roundtrip(Tus.patch(colleague, path, ZIP, 100, ZIP.length));
        assertThat(colleague.roundtrip(roundtrip).getString("supplier")).isEqualTo(supplier.supplier());
        assertThat(rival.get("/api/roundtrips").getList("items")).isEmpty();
    }

    @Test
    void twoRunsOfTheIntakeMakeOneRoundtrip() throws IOException {
        Files.write(uploads.file(id()), ZIP);
        jdbi.useHandle(handle -> handle.createUpdate("update upload set received = length where id = :id")
                .bind("id", id())
                .execute());
        Twice.atOnce(() -> jobs.takeIn(id()));

        assertThat(supplier.get("/api/roundtrips").getList("items.id", Long.class))
                .containsExactly(Tus.roundtrip(Tus.request(supplier).head(path)));
    }

    @Test
    void aRunThatWasTakenOverDoesNotUndoARefusal() {
        problem(415, Tus.patch(supplier, path, "x".repeat(ZIP.length).getBytes(UTF_8), 0, ZIP.length));
        uploads.notTakenIn(id(), new RefusedException(RefusedException.Reason.FAILED, "Its file is gone."));
        assertThat(supplier.get(path).getInt("problem.status")).isEqualTo(415);
    }
}
