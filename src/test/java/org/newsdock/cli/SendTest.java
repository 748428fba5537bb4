package org.newsdock.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.newsdock.demo.deliveries.SampleDelivery;
import org.newsdock.store.Store;
import org.newsdock.testing.Client;
import org.newsdock.testing.Harm;
import org.newsdock.testing.Samples;
import org.newsdock.web.Urls;

@QuarkusTest
class SendTest {
    private static final String PAGE = Samples.page("havneposten", 2) + ".pdf";

    private record Result(int exit, String out, String err) {
        JsonPath json() {
            assertThat(exit).as(err).isLessThan(2);
            return new JsonPath(out);
        }

        String refusal() {
            assertThat(exit).as(out).isEqualTo(2);
            assertThat(err).hasLineCount(1);
            return err;
        }
    }

    @Inject
    Store store;

    private Path work;
    private Client supplier;
    private FlakyProxy proxy;

    @BeforeEach
    void start() throws IOException {
        work = Files.createTempDirectory(Path.of("target"), "send-");
        supplier = Client.admin().newSupplier();
        proxy = new FlakyProxy(RestAssured.port);
    }

    @AfterEach
    void stop() throws IOException {
        proxy.close();
        org.apache.commons.io.file.PathUtils.deleteDirectory(work);
    }

    private static Result run(String token, String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        System.setProperty("NEWSDOCK_TOKEN", token);
        try {
            int exit = Main.commandLine()
                    .setOut(new PrintWriter(out))
                    .setErr(new PrintWriter(err))
                    .execute(arguments);
            return new Result(exit, out.toString(), err.toString());
        } finally {
            System.clearProperty("NEWSDOCK_TOKEN");
        }
    }

    private Result send(Path delivery, String... options) {
        return run(
                supplier.token(),
                Stream.concat(Stream.of("send", delivery.toString(), "--url", proxy.url() + "/"), Stream.of(options))
                        .toArray(String[]::new));
    }

    private void assertHolds(long id, SampleDelivery delivery) {
        assertThat(supplier.roundtrip(id).getInt("files"))
                .isEqualTo(delivery.files().size());
        delivery.files()
                .forEach((path, bytes) -> assertThat(supplier.request()
                                .get("/api/roundtrips/" + id + "/files/" + Urls.path(path))
                                .asByteArray())
                        .as(path)
                        .isEqualTo(bytes));
    }

    @Test
    void sendsOnlyWhatChangedAndNeverReplacesACompleteRoundtrip() throws IOException {
        Path first = Samples.day(1).remove("transfer_complete").writeTo(work);
        Result sent = send(first);
        assertThat(sent.exit()).as(sent.toString()).isZero();
        assertThat(sent.out()).contains("reused 0 files", "passed with 0 errors", proxy.url() + "/roundtrips/");
        assertThat(send(first).out()).contains("Sent nothing", "passed with 0 errors");
        Files.writeString(first.resolve(PAGE), "other");
        assertThat(send(first).refusal()).contains("complete on the server already", PAGE + " has other content");

        SampleDelivery second = Samples.changedPage(2);
        Result faulty = send(Files.write(work.resolve("second.zip"), second.zip()), "--format", "json");
        assertThat(faulty.exit()).as(faulty.err()).isEqualTo(1);
        assertThat(faulty.json().getList("findings.code")).contains("fixity.mismatch");
        assertThat(faulty.json().getInt("sent.bytes")).isEqualTo(second.files().get(PAGE).length);
        assertHolds(faulty.json().getLong("id"), second);
    }

    @Test
    void correctionsAreLaidOverThePreviousRoundtrip() {
        supplier.deliver(Samples.changedPage(1));
        SampleDelivery corrected = Samples.day(2);
        List.copyOf(corrected.files().keySet()).stream()
                .filter(path -> !path.equals(PAGE))
                .forEach(corrected::remove);
        Path folder = corrected.seal().writeTo(work);
        Result sent = send(folder, "--corrections", "--format", "json");
        assertThat(sent.exit()).as(sent.toString()).isZero();
        assertThat(sent.json().getInt("pages")).isEqualTo(6);
        assertThat(send(folder, "--corrections").out()).contains("Sent nothing");
    }

    @Test
    void oddNamesAndEmptyFoldersSurviveAFlakyLine() throws IOException {
        SampleDelivery delivery = Samples.day(1)
                .put("50% a+b #1;x=2?.txt", "odd")
                .put("æøå/a\u030A%2F.txt", "NFD")
                .seal();
        Path folder = delivery.writeTo(work);
        Files.createDirectories(folder.resolve("tom mappe"));
        int[] fates = {FlakyProxy.LOSE_ANSWER, 503, FlakyProxy.CUT_REQUEST, 429};
        Set<String> seen = ConcurrentHashMap.newKeySet();
        AtomicInteger turn = new AtomicInteger();
        proxy.fate = line -> !seen.add(line)
                ? FlakyProxy.PASS
                : line.endsWith("transfer_complete")
                        ? FlakyProxy.LOSE_ANSWER
                        : fates[turn.getAndIncrement() % fates.length];

        JsonPath sent = send(folder, "--format", "json").json();
        assertHolds(sent.getLong("id"), delivery);
        assertThat(proxy.requests).anyMatch(line -> line.endsWith("/a%CC%8A%252F.txt"));
        assertThat(proxy.requests.stream().filter(line -> line.startsWith("PUT")))
                .last()
                .asString()
                .endsWith("transfer_complete");
        // Only the server knows whether another test has had this day accepted.
        String faults =
                "findings.findAll { it.severity != 'notice' && it.code != 'roundtrip.duplicate' }.collect { it.code + ' ' + it.path }";
        assertThat(sent.<String>getList(faults))
                .anyMatch(fault -> fault.endsWith("tom mappe"))
                .containsExactlyInAnyOrderElementsOf(run("", "check", folder.toString(), "--format", "json")
                        .json()
                        .<String>getList(faults));
    }

    @Test
    void resumesAndRemovesWhatIsGone() throws IOException {
        Path folder = Samples.changedPage(1).put("stray #1.txt", "stray").writeTo(work);
        proxy.fate = line -> line.endsWith("transfer_complete") ? 507 : FlakyProxy.PASS;
        assertThat(send(folder).refusal()).contains("507");
        Files.delete(folder.resolve("stray #1.txt"));
        SampleDelivery corrected = Samples.day(1);
        Files.write(folder.resolve(PAGE), corrected.files().get(PAGE));

        proxy.fate = line -> FlakyProxy.PASS;
        Result resumed = send(folder, "--format", "json");
        assertThat(resumed.exit()).as(resumed.toString()).isZero();
        assertThat(resumed.json().getInt("sent.files")).isEqualTo(2);
        assertHolds(resumed.json().getLong("id"), corrected);
    }

    @Test
    void aLongListIsReadFromTheGivenOriginAlone() {
        SampleDelivery delivery = Samples.day(1);
        IntStream.range(0, 1000).forEach(number -> delivery.put("extra/" + number, ""));
        supplier.deliver(delivery);
        assertThat(send(delivery.writeTo(work)).out()).contains("Sent nothing");
        assertThat(proxy.requests).anyMatch(line -> line.contains("/files?") && line.contains("after="));
    }

    @Test
    void eachRefusalIsOneClearLine() throws IOException {
        Path folder = Samples.day(1).writeTo(work);
        String[] arguments = {"send", folder.toString(), "--url", proxy.url()};
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("MD5SUMS.txt"));
        assertThat(send(folder).refusal()).contains("nothing was sent", "link: This is a link");
        Files.delete(link);
        assertThat(run("", arguments).refusal()).contains("there is no token");
        assertThat(run("se\ncret", arguments).refusal())
                .contains("no token has")
                .doesNotContain("cret");
        assertThat(proxy.requests).isEmpty();

        assertThat(run("wrong", arguments).refusal()).contains("does not know the token");
        assertThat(run(Client.admin().newUser("operator").token(), arguments).refusal())
                .contains("role supplier");
        proxy.fate = line -> 307;
        assertThat(send(folder).refusal()).contains("redirects to");
        assertThat(supplier.get("/api/roundtrips").getList("items")).isEmpty();
        proxy.close();
        assertThat(send(folder).refusal()).contains("no server answers");
    }

    @Test
    void sendingAgainRepairsJustWhatTheServerHasLostOrDamaged() throws IOException {
        SampleDelivery day = Samples.day(1);
        Path folder = day.writeTo(work);
        long id = send(folder, "--format", "json").json().getLong("id");
        await().atMost(Duration.ofMinutes(1)).until(() -> supplier.roundtrip(id).get("measuredAt") != null);
        Harm.rot(store.folder(id, day.name()).resolve(PAGE));
        Files.delete(store.folder(id, day.name()).resolve("MD5SUMS.txt"));

        assertThat(send(folder).out()).contains("Sent 2 files", "to repair");
        assertHolds(id, day);

        Harm.rot(store.folder(id, day.name()).resolve(PAGE));
        send(Samples.day(2).writeTo(work), "--format", "json").json();
        assertHolds(id, day);
        assertThat(Harm.repairs(supplier, id)).hasSize(3);
    }

    @Test
    void aRefusedDeliveryLeavesNothingBehind() throws IOException {
        Path wrong = Files.createDirectory(work.resolve("scripts"));
        Files.writeString(wrong.resolve("tidy.sh"), "echo tidy");

        assertThat(send(wrong).refusal()).contains("fits no profile", "Nothing of it is left");
        assertThat(supplier.get("/api/batches").getList("items")).isEmpty();
    }

    @Test
    void aWaivedErrorDoesNotCountAndARejectionGivesItsReason() {
        Client operator = Client.admin().newUser("operator");
        Path folder = Samples.day(1).put("stray.txt", "x").seal().writeTo(work);
        long id = send(folder, "--format", "json").json().getLong("id");
        Client.expect(
                201,
                operator.post(
                        "/api/roundtrips/" + id + "/waivers", Map.of("code", "layout.unexpected", "reason", "agreed")));
        Client.expect(200, operator.decide(id, "reject", "Page 2 is blurred.\nScan it \u001B[31magain."));

        Result again = send(folder);
        assertThat(again.exit()).isZero();
        assertThat(again.out())
                .contains("has waived 1 error", "passed with 0 errors", "has rejected it", "  Page 2 is blurred.\n")
                .doesNotContain("\u001B");
        assertThat(send(folder, "--format", "json").json().getList("findings.findAll { it.waived }.path"))
                .containsExactly("stray.txt");
    }

    @Test
    void theWholeBatchIsTakenAfterCorrectionsWereRefused() {
        supplier = Client.admin().newSupplier(Map.of("correctionsOnly", true));
        Client manager = Client.admin().newUser("manager");
        long first = supplier.deliver(Samples.day(1));
        Client.expect(200, manager.decide(first, "reject", "Blurred."));
        Client.expect(200, manager.request().post("/api/roundtrips/" + first + "/purge"));
        Path second = Samples.day(2).writeTo(work);

        assertThat(send(second, "--corrections").refusal()).contains("purged");
        assertThat(send(second).refusal()).contains("purged");
        assertThat(supplier.get("/api/roundtrips").getList("items")).hasSize(1);
        assertThat(send(second, "--whole", "--corrections").refusal()).contains("not both");
        assertThat(send(second, "--whole").exit()).isZero();
    }

    @Test
    void aResumedRoundtripForgetsThatItWasBegunAsCorrections() {
        supplier.deliver(Samples.day(1).put("stray.txt", "x").seal());
        Client.expect(201, supplier.post("/api/roundtrips", Map.of("name", "20160501-RT2", "corrections", true)));

        SampleDelivery whole = Samples.day(2);
        assertHolds(send(whole.writeTo(work), "--format", "json").json().getLong("id"), whole);
    }

    @Test
    void smallFilesTravelTogetherAndLargeOnesAlone() {
        SampleDelivery delivery =
                Samples.day(1).put("large.bin", new byte[(1 << 20) + 1]).put("ø".repeat(100) + "/long name.txt", "x");
        assertHolds(send(delivery.writeTo(work), "--format", "json").json().getLong("id"), delivery);

        assertThat(proxy.requests)
                .filteredOn(line -> line.matches("(PUT|POST) .*/files.*"))
                .extracting(line -> line.replaceFirst(" .*/files", " "))
                .containsExactlyInAnyOrder("POST ", "PUT /large.bin", "PUT /transfer_complete");
    }

    @Test
    void whatHasArrivedStaysWhenAProxyRefusesARequest() {
        Path folder = Samples.day(1).writeTo(work);
        proxy.fate = line -> line.endsWith("transfer_complete") ? 413 : FlakyProxy.PASS;
        assertThat(send(folder).refusal()).contains("413").doesNotContain("Nothing of it is left");

        proxy.fate = line -> FlakyProxy.PASS;
        assertThat(send(folder, "--format", "json").json().getInt("sent.files")).isEqualTo(1);
    }
}
