package org.newsdock.batch.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.newsdock.testing.Client.expect;
import static org.newsdock.testing.Client.problem;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermission;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.newsdock.access.Actor;
import org.newsdock.batch.Roundtrip;
import org.newsdock.batch.Roundtrips;
import org.newsdock.database.Transactions;
import org.newsdock.demo.deliveries.SampleDelivery;
import org.newsdock.io.Digests;
import org.newsdock.io.Disk;
import org.newsdock.store.Scratch;
import org.newsdock.store.Store;
import org.newsdock.testing.Client;
import org.newsdock.testing.Harm;
import org.newsdock.testing.Samples;
import org.newsdock.testing.Tus;

@QuarkusTest
class DamageTest {
    private static final String PDF = Samples.page("havneposten", 1) + ".pdf";
    private static final String XML = Samples.page("havneposten", 1) + ".xml";
    private static final SampleDelivery DAY = Samples.day(1);

    @Inject
    Store store;

    @Inject
    StoredFiles files;

    @Inject
    FixityGuard guard;

    @Inject
    Roundtrips roundtrips;

    Client supplier;
    Client manager;
    long first;

    @BeforeEach
    void deliver() {
        supplier = Client.admin().newSupplier();
        manager = Client.admin().newUser("manager");
        first = settled(supplier.deliver(DAY));
    }

    @Test
    void noRouteServesDamageThatNobodyHasFoundYet() throws IOException {
        String page = "/roundtrips/" + first + "/pages/1";
        manager.page(page + "/thumbnail.jpg");
        long second = settled(supplier.deliver(Samples.day(2)));
        Harm.rot(stored(first, PDF));
        Files.delete(stored(first, XML));

        for (String route : List.of(api(first, "files/" + PDF), "/api" + page + "/iiif/info.json")) {
            assertThat(problem(409, manager.request().get(route))).contains(PDF, "changed");
        }
        problem(409, manager.request().header("Range", "bytes=0-9").get(api(first, "files/" + PDF)));
        assertThat(manager.request().head(api(first, "files/" + XML)).statusCode())
                .isEqualTo(409);
        for (String part : List.of("/thumbnail.jpg", "/image.jpg", "/xml/metadata")) {
            assertThat(manager.request().get(page + part).statusCode()).as(part).isEqualTo(409);
        }
        assertThat(manager.page(page)).containsIgnoringCase("havneposten");
        assertThat(Harm.listed(manager, first)).containsExactlyInAnyOrder(PDF + " changed", XML + " missing");
        assertThat(Harm.listed(manager, second)).containsExactly(PDF + " changed");
    }

    @Test
    void aSoundDownloadStatesItsLength() {
        for (String path : List.of(PDF, "transfer_complete")) {
            Response answer = supplier.request().get(api(first, "files/" + path));
            assertThat(answer.asByteArray()).isEqualTo(DAY.files().get(path));
            String length = Integer.toString(DAY.files().get(path).length);
            assertThat(answer.header("Content-Length")).isEqualTo(length);
            assertThat(supplier.request().head(api(first, "files/" + path)).header("Content-Length"))
                    .isEqualTo(length);
        }
    }

    @Test
    void aFileThatGoesBadAfterItsCheckNeverLeavesWhole() throws IOException {
        Roundtrip roundtrip = Transactions.call(() -> Roundtrip.get(first));
        StoredFile file = files.find(roundtrip, PDF).orElseThrow();
        Path location = Harm.rot(files.sound(roundtrip, file).location());
        ByteArrayOutputStream sent = new ByteArrayOutputStream();

        assertThatThrownBy(() -> guard.copy(roundtrip, file, location, sent)).hasMessageContaining("changed");
        assertThat(sent.size()).isLessThan(DAY.files().get(PDF).length);
        assertThat(Harm.listed(manager, first)).containsExactly(PDF + " changed");
    }

    @Test
    void damageThatIsMetUnderTheLockOutlastsTheRollback() throws IOException {
        Files.delete(stored(first, PDF));
        assertThatThrownBy(() -> Transactions.call(() -> files.delivery(roundtrips.lock(Actor.NEWSDOCK, first))))
                .hasMessageContaining(PDF);
        assertThat(Harm.listed(manager, first)).containsExactly(PDF + " missing");
    }

    @Test
    void aRoundtripThatFailedForItsFilesIsCheckedOnceAllAreRepaired() throws IOException {
        Files.delete(stored(first, PDF));
        Harm.overwrite(stored(first, XML));
        expect(202, manager.post(api(first, "check"), Map.of()));
        assertThat(supplier.checked(first).getString("failure")).contains("stored file");
        assertThat(Harm.listed(manager, first)).containsExactlyInAnyOrder(PDF + " missing", XML + " changed");

        problem(409, supplier.put(first, PDF, new byte[DAY.files().get(PDF).length]));
        expect(204, supplier.put(first, PDF, DAY.files().get(PDF)));
        assertThat(supplier.state(first)).isEqualTo("failed");
        expect(204, supplier.put(first, XML, DAY.files().get(XML)));
        assertThat(supplier.checked(first).getString("state")).isEqualTo("in-review");
        assertThat(supplier.faults(first)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"archive", "put", "tus", "drop", "later archive", "later put", "corrections"})
    void soundBytesByAnyWayRepairEveryTwin(String way) throws IOException {
        long second = settled(supplier.deliver(Samples.day(2)));
        expect(200, manager.decide(second, "accept", "Fine"));
        Harm.rot(stored(first, PDF));

        switch (way) {
            case "archive" -> expect(202, supplier.upload(DAY.zip(), ""));
            case "put" -> expect(204, supplier.put(second, PDF, DAY.files().get(PDF)));
            case "tus" -> assertThat(Tus.upload(supplier, DAY.zip(), "day.zip")).isEqualTo(first);
            case "drop" -> drop();
            case "later archive" -> supplier.deliver(Samples.day(3));
            case "later put" -> {
                long third = supplier.begin(Samples.day(3).name());
                expect(201, supplier.put(third, PDF, DAY.files().get(PDF)));
                expect(202, supplier.post(api(third, "complete"), Map.of()));
            }
            default -> expect(202, supplier.upload(corrections(PDF), "?corrections=true"));
        }

        for (long id : List.of(first, second)) {
            assertThat(stored(id, PDF)).hasBinaryContent(DAY.files().get(PDF));
            assertThat(Files.getPosixFilePermissions(stored(id, PDF))).doesNotContain(PosixFilePermission.OWNER_WRITE);
            assertThat(Harm.listed(manager, id)).isEmpty();
            assertThat(Harm.repairs(manager, id)).singleElement().asString().contains(PDF);
        }
        assertThat(Files.isSameFile(stored(first, PDF), stored(second, PDF))).isTrue();
        assertThat(supplier.state(second)).isEqualTo("accepted");
        assertThat(manager.page("/batches/" + supplier.roundtrip(first).getLong("batchId")))
                .contains(">Repaired<");
        assertThat(manager.page("/history?supplier=" + supplier.supplier())).contains(">Repaired<");
    }

    @Test
    void aSoundFileWithANewTimeIsNoDamageAndIsReadOnce() throws IOException {
        Instant copied = Instant.now();
        Files.setLastModifiedTime(stored(first, PDF), FileTime.from(copied));
        Transactions.call(() -> files.delivery(Roundtrip.get(first)));

        assertThat(Harm.listed(manager, first)).isEmpty();
        assertThat(Files.getLastModifiedTime(stored(first, PDF)).toInstant()).isBefore(copied);
    }

    @Test
    void aWholeFolderThatIsLostComesBack() throws IOException {
        Disk.delete(store.home(first));
        expect(202, supplier.upload(DAY.zip(), ""));
        DAY.files().forEach((path, bytes) -> assertThat(stored(first, path)).hasBinaryContent(bytes));
    }

    @Test
    void correctionsInheritNoDamageAndAnswerToNoDamagedManifest() throws IOException {
        Harm.rot(stored(first, XML));
        assertThat(problem(409, supplier.upload(corrections(PDF), "?corrections=true")))
                .contains(XML, "changed");
        assertThat(Harm.listed(manager, first)).containsExactly(XML + " changed");

        Harm.rot(stored(first, "MD5SUMS.txt"));
        long later = expect(202, supplier.upload(corrections(XML), "?corrections=true"))
                .getLong("id");
        assertThat(supplier.checked(later).getString("failure")).contains("MD5SUMS.txt", DAY.name());
        expect(202, supplier.upload(DAY.zip(), ""));
        await().atMost(Duration.ofMinutes(1)).until(() -> supplier.state(later).equals("in-review"));
        assertThat(supplier.faults(later)).isEmpty();
    }

    @Test
    void aFileThatIsLostWhileItsRoundtripReceivesIsAskedForAgain() throws IOException {
        long id = supplier.begin(Samples.day(2).name());
        byte[] bytes = "only here".getBytes(UTF_8);
        String sha256 = Digests.sha256("only here");
        expect(201, supplier.put(id, "note.txt", bytes));
        Files.delete(store.arriving(id).resolve(sha256));

        assertThat(problem(409, supplier.post(api(id, "complete"), Map.of()))).contains("note.txt", "missing");
        Map<String, Object> offer = Map.of("files", List.of(Map.of("path", "note.txt", "sha256", sha256)));
        assertThat(expect(200, supplier.post(api(id, "reuse"), offer)).getList("missing"))
                .containsExactly("note.txt");
        expect(204, supplier.put(id, "note.txt", bytes));
        assertThat(Harm.listed(manager, id)).isEmpty();

        Harm.rot(store.arriving(id).resolve(sha256));
        problem(409, supplier.request().get(api(id, "files/note.txt")));
        expect(204, supplier.request().delete("/api/roundtrips/" + id));
    }

    private void drop() throws IOException {
        try (Scratch scratch = store.scratch()) {
            Files.move(
                    DAY.writeTo(scratch.folder()),
                    store.area("drop").resolve(supplier.supplier()).resolve(DAY.name()));
        }
        await().atMost(Duration.ofMinutes(1))
                .until(() -> "picked-up".equals(supplier.get("/api/drops").getString("items[0].state")));
    }

    private static byte[] corrections(String path) {
        SampleDelivery only = Samples.day(3);
        only.files().keySet().retainAll(Set.of(path));
        return only.seal().zip();
    }

    private long settled(long id) {
        await().atMost(Duration.ofMinutes(2)).until(() -> supplier.roundtrip(id).get("measuredAt") != null);
        return id;
    }

    private Path stored(long id, String path) {
        return store.folder(id, supplier.roundtrip(id).getString("name")).resolve(path);
    }

    private static String api(long id, String rest) {
        return "/api/roundtrips/" + id + "/" + rest;
    }
}
