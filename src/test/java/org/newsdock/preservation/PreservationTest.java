package org.newsdock.preservation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.newsdock.testing.Client.expect;
import static org.newsdock.testing.Client.problem;

import gov.loc.repository.bagit.reader.BagReader;
import gov.loc.repository.bagit.verify.BagVerifier;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.newsdock.demo.deliveries.SampleDelivery;
import org.newsdock.store.Store;
import org.newsdock.testing.Client;
import org.newsdock.testing.Harm;
import org.newsdock.testing.Samples;
import org.newsdock.testing.Twice;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

@QuarkusTest
class PreservationTest {
    private static final String ODD = "æøå #1 + 2.txt";
    private static final String PDF = Samples.page("havneposten", 2) + ".pdf";

    @Inject
    Store store;

    @Inject
    FixityAudits audits;

    @Inject
    Jdbi jdbi;

    @Inject
    Clock clock;

    @ConfigProperty(name = "newsdock.export.folder")
    String exports;

    Client supplier;
    Client manager;

    @BeforeEach
    void users() {
        supplier = Client.admin().newSupplier();
        manager = Client.admin().newUser("manager");
    }

    @Test
    void anIndependentLibraryVerifiesBothBags() throws Exception {
        SampleDelivery sent = Samples.changedPage(1).put(ODD, "odd");
        long id = supplier.deliver(sent);
        problem(409, manager.request().get(api(id, "bag")));
        accept(id);
        problem(403, supplier.request().get(api(id, "bag")));
        Path written = Path.of(exports, sent.name() + "-" + id);
        await().until(() -> Files.exists(written));
        for (Path bag : List.of(download(id).resolve(sent.name()), written)) {
            try (BagVerifier verifier = new BagVerifier()) {
                var read = new BagReader().read(bag);
                verifier.isValid(read, false);
                BagVerifier.quicklyVerify(read);
                assertThat(read.getPayLoadManifests()).hasSize(2);
                assertThat(read.getTagManifests()).hasSize(2);
            }
            sent.files()
                    .forEach((path, bytes) ->
                            assertThat(bag.resolve("data/" + path)).hasBinaryContent(bytes));
            assertThat(Files.readString(bag.resolve("metadata/premis.xml")))
                    .contains("<agentName>" + manager.name(), "<agentName>" + supplier.name(), "Known &amp; harmless");
            Path premis = bag.resolve("metadata/premis.xml");
            assertThat(pairs(premis, "eventType", "eventOutcome"))
                    .containsExactly(
                            "ingestion start: success",
                            "transfer: success",
                            "message digest calculation: success",
                            "fixity check: fail",
                            "validation: fail",
                            "appraisal: warning",
                            "appraisal: warning",
                            "appraisal: warning",
                            "accession: success",
                            "fixity check: success",
                            "information package creation: success");
            assertThat(pairs(premis, "agentName", "agentType"))
                    .containsExactly(supplier.name() + ": software", "Newsdock: software", manager.name() + ": person");
            assertThat(Files.readString(bag.resolve("metadata/findings.json"))).contains(PDF, "Known & harmless");
        }
        assertThat(manager.page("/roundtrips/" + id)).contains("Download the bag");
    }

    @Test
    void damageBreaksTheDownloadAndIsListedUntilRepaired() throws Exception {
        SampleDelivery sent = Samples.day(1);
        long id = supplier.deliver(sent);
        accept(id);
        await().until(() -> Files.exists(Path.of(exports, sent.name() + "-" + id)));
        Path file = store.folder(id, sent.name()).resolve(PDF);
        Harm.rot(file);
        // Other clients ask again by themselves if the line breaks early, and then see only the refusal.
        URI server = URI.create(manager.url());
        try (Socket socket = new Socket(server.getHost(), server.getPort())) {
            String request = "GET " + api(id, "bag") + " HTTP/1.1\r\nHost: " + server.getAuthority()
                    + "\r\nConnection: close\r\nAuthorization: Bearer " + manager.token() + "\r\n\r\n";
            socket.getOutputStream().write(request.getBytes(UTF_8));
            assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
                    .as("neither a refusal nor a body with its last chunk")
                    .doesNotStartWith("HTTP/1.1 4")
                    .doesNotEndWith("\r\n0\r\n\r\n");
        }
        assertThat(problem(409, manager.request().get(api(id, "bag")))).contains(PDF, "changed");
        assertThat(manager.page("/custody")).contains(PDF);

        Files.delete(file);
        assertThat(verify(id)).isEqualTo(1);
        assertThat(manager.page("/api/damaged.csv")).contains(PDF + ",missing");
        Files.write(file, sent.files().get(PDF));
        jdbi.useHandle(handle -> handle.createUpdate(
                        "update recheck set verified_at = now() - interval '91 days' where roundtrip_id = :id")
                .bind("id", id)
                .execute());
        await().atMost(Duration.ofMinutes(2)).until(() -> {
            audits.startDue(clock.instant());
            return manager.get(api(id, "verify")).getInt("damaged") == 0;
        });
        assertThat(download(id).resolve(sent.name() + "/data/" + PDF)).exists();
        assertThat(download(id).resolve(sent.name() + "/metadata/premis.xml"))
                .content()
                .containsOnlyOnce(">accession<")
                .containsOnlyOnce(">recovery<");

        Files.delete(file);
        assertThat(problem(409, manager.request().get(api(id, "bag")))).contains(PDF, "missing");
    }

    @Test
    void twoVerificationsAtOnceListAndTellOfDamageOnce() throws IOException {
        long id = supplier.deliver(Samples.day(1));
        long subscription = expect(
                        201,
                        manager.post(
                                "/api/subscriptions",
                                Map.of(
                                        "channel",
                                        "mail",
                                        "address",
                                        "keeper@example.org",
                                        "supplier",
                                        supplier.supplier(),
                                        "events",
                                        List.of("damaged"))))
                .getLong("id");
        Harm.rot(store.folder(id, Samples.day(1).name()).resolve(PDF));
        jdbi.useHandle(handle -> handle.createUpdate("insert into recheck (roundtrip_id, reached) values (:id, '')")
                .bind("id", id)
                .execute());

        assertThat(Twice.atOnce(() -> audits.readPiece(id))).isEmpty();
        assertThat(manager.get(api(id, "verify")).getBoolean("verifying")).isFalse();
        assertThat(Harm.listed(manager, id)).containsExactly(PDF + " changed");
        await().until(() -> jdbi.withHandle(
                handle -> handle.createQuery("select exists (select from damage where roundtrip_id = :id and alerted)")
                        .bind("id", id)
                        .mapTo(boolean.class)
                        .one()));
        expect(204, manager.request().delete("/api/subscriptions/" + subscription));
        List<String> details = jdbi.withHandle(
                handle -> handle.createQuery("select detail from notification where subscription_id = :subscription")
                        .bind("subscription", subscription)
                        .mapTo(String.class)
                        .list());
        assertThat(details).singleElement().asString().contains(PDF);
    }

    @Test
    void aStuckValidationHoldsUpNoPurgeAndTwoPurgesAtOnceBothEnd() throws IOException {
        long first = supplier.deliver(Samples.day(1));
        long second = supplier.deliver(Samples.day(2));
        await().atMost(Duration.ofMinutes(1))
                .until(() -> manager.roundtrip(first).get("measuredAt") != null);
        jdbi.useHandle(handle -> handle.createUpdate(
                        "update roundtrip set checked_at = null, measured_at = null where id = :id")
                .bind("id", first)
                .execute());
        assertThat(problem(409, manager.post(api(first, "purge"), Map.of()))).contains("under way");
        String job = first + "/1/CONTENT";
        jdbi.useHandle(handle -> handle.createUpdate("""
                insert into scheduled_tasks (task_name, task_instance, execution_time, picked, version, consecutive_failures)
                values ('plan', :job, now() + interval '1 hour', false, 1, 3)""").bind("job", job).execute());
        expect(200, manager.post(api(first, "purge"), Map.of()));
        jdbi.useHandle(handle -> handle.createUpdate("delete from scheduled_tasks where task_instance = :job")
                .bind("job", job)
                .execute());
        await().until(() -> Files.notExists(store.home(first)));

        Samples.day(1).writeTo(Files.createDirectory(store.home(first)));
        assertThat(Twice.atOnce(() -> Purges.delete(store, first))).isEmpty();
        assertThat(store.home(first)).doesNotExist();
        assertThat(verify(second)).isZero();
    }

    @Test
    void aPurgeLeavesTheRecordAndLinkedFiles() {
        long first = supplier.deliver(Samples.day(1));
        assertThat(problem(409, manager.post(api(first, "purge"), Map.of()))).contains("in-review");
        long second = supplier.deliver(Samples.day(2));
        await().atMost(Duration.ofMinutes(1))
                .until(() -> manager.roundtrip(first).get("measuredAt") != null);
        problem(403, supplier.post(api(first, "purge"), Map.of()));
        assertThat(manager.page("/custody/" + first + "/purge")).contains("cannot be undone");
        assertThat(expect(200, manager.post(api(first, "purge"), Map.of())).getString("purgedAt"))
                .isNotNull();
        await().until(() -> Files.notExists(store.folder(first, Samples.day(1).name())));
        assertThat(problem(410, manager.request().get(api(first, "files/" + PDF))))
                .contains("purged");
        assertThat(manager.get(api(first, "files")).getList("items.path")).contains(PDF);
        assertThat(manager.page("/roundtrips/" + first)).contains("were purged");
        assertThat(verify(second)).isZero();
    }

    private int verify(long id) {
        expect(202, manager.post(api(id, "verify"), Map.of()));
        return await().until(() -> manager.get(api(id, "verify")), json -> !json.getBoolean("verifying"))
                .getInt("damaged");
    }

    private void accept(long id) {
        for (String code :
                Set.copyOf(manager.get(api(id, "findings?severity=error")).getList("items.code", String.class))) {
            assertThat(manager.post(api(id, "waivers"), Map.of("code", code, "reason", "Known & harmless"))
                            .statusCode())
                    .isLessThan(300);
        }
        expect(200, manager.decide(id, "accept", "Fine"));
    }

    private Path download(long id) throws IOException {
        Path folder = Files.createTempDirectory(Path.of("target"), "bag").toAbsolutePath();
        Path saved = Files.write(
                folder.resolve("bag.zip"), manager.request().get(api(id, "bag")).asByteArray());
        try (ZipFile zip = new ZipFile(saved.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                Path to = folder.resolve(entry.getName());
                Files.createDirectories(entry.isDirectory() ? to : to.getParent());
                if (!entry.isDirectory()) {
                    Files.copy(zip.getInputStream(entry), to);
                }
            }
        }
        return folder;
    }

    private static String api(long id, String rest) {
        return "/api/roundtrips/" + id + "/" + rest;
    }

    private static List<String> pairs(Path xml, String first, String second) throws Exception {
        Document document =
                DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().parse(xml.toFile());
        NodeList firsts = document.getElementsByTagName(first);
        NodeList seconds = document.getElementsByTagName(second);
        return IntStream.range(0, firsts.getLength())
                .mapToObj(i ->
                        firsts.item(i).getTextContent() + ": " + seconds.item(i).getTextContent())
                .toList();
    }
}
