package org.newsdock.intake.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.newsdock.testing.Client.expect;
import static org.newsdock.testing.Client.problem;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.newsdock.check.archive.Packs;
import org.newsdock.demo.deliveries.SampleDelivery;
import org.newsdock.intake.Leftovers;
import org.newsdock.io.Digests;
import org.newsdock.io.Limit;
import org.newsdock.store.Scratch;
import org.newsdock.store.Store;
import org.newsdock.testing.Client;
import org.newsdock.testing.Limits;
import org.newsdock.testing.Parallel;
import org.newsdock.testing.Samples;
import org.newsdock.testing.TestDatabase;

@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class FileByFileTest {
    private static final String PDF = Samples.page("havneposten", 2) + ".pdf";
    private static final byte[] WORDS = "words".getBytes(UTF_8);

    @Inject
    Store store;

    @Inject
    Jdbi jdbi;

    @Inject
    Leftovers leftovers;

    private Client supplier;

    @BeforeEach
    void supplier() {
        supplier = Client.admin().newSupplier();
    }

    private static String sha256(byte[] bytes) {
        return HexFormat.of().formatHex(Digests.digest("SHA-256").digest(bytes));
    }

    private static List<String> missing(Client client, long id, byte[] bytes) {
        return expect(
                        200,
                        client.post(
                                "/api/roundtrips/" + id + "/reuse",
                                Map.of("files", List.of(Map.of("path", PDF, "sha256", sha256(bytes))))))
                .getList("missing");
    }

    @Test
    void filesInParallelMakeOneRoundtripAndEveryStepCanBeRepeated() {
        SampleDelivery delivery = Samples.day(1);
        delivery.files().remove("transfer_complete");
        long id = supplier.begin(delivery.name());
        assertThat(expect(200, supplier.post("/api/roundtrips", Map.of("name", delivery.name())))
                        .getLong("id"))
                .isEqualTo(id);
        Parallel.forEach(
                delivery.files().entrySet().stream()
                        .flatMap(file -> Stream.of(file, file))
                        .toList(),
                file -> assertThat(
                                supplier.put(id, file.getKey(), file.getValue()).statusCode())
                        .isIn(201, 204));
        Parallel.forEach(
                List.of(1, 2, 3), i -> expect(202, supplier.request().post("/api/roundtrips/" + id + "/complete")));

        assertThat(supplier.checked(id).getInt("files")).isEqualTo(20);
        assertThat(supplier.faults(id)).isEmpty();
        assertThat(supplier.get("/api/roundtrips/" + id + "/events").getList("items.state"))
                .containsExactly("receiving", "validating", "in-review");
        assertThat(store.arriving(id)).doesNotExist();
        supplier.put(id, PDF, delivery.files().get(PDF)).then().statusCode(204);
        problem(409, supplier.put(id, PDF, WORDS));
        problem(409, supplier.post("/api/roundtrips", Map.of("name", delivery.name())));
        problem(409, supplier.request().delete("/api/roundtrips/" + id));
    }

    @Test
    void whileReceivingFilesCanBeListedReplacedAndRemovedAndAllAbandoned() {
        long id = supplier.begin("20160501-RT1");
        String roundtrip = "/api/roundtrips/" + id;
        supplier.put(id, "a/b", new byte[9]).then().statusCode(201);
        supplier.put(id, "a/b", WORDS).then().statusCode(201);
        supplier.put(id, "c", WORDS).then().statusCode(201);
        problem(409, supplier.put(id, "a", WORDS));
        assertThat(problem(400, supplier.put(id, "..\\up", WORDS))).contains("climbs out");
        problem(409, supplier.put(id, "c/d", WORDS));
        problem(404, Client.admin().newSupplier().put(id, "e", WORDS));
        problem(409, supplier.upload(Samples.day(1).zip(), ""));
        supplier.request().delete(roundtrip + "/files/c").then().statusCode(204);
        leftovers.clear();

        assertThat(supplier.get(roundtrip + "/files").getList("items.path")).containsExactly("a/b");
        assertThat(supplier.request().get(roundtrip + "/files/a/b").asString()).isEqualTo("words");
        assertThat(supplier.roundtrip(id).getInt("bytes")).isEqualTo(5);
        jdbi.useHandle(handle -> handle.createUpdate(
                        "update roundtrip set active_at = now() - interval '2 days' where id = :id")
                .bind("id", id)
                .execute());
        assertThat(supplier.roundtrip(id).getBoolean("stalled")).isTrue();
        assertThat(supplier.page("/")).contains("Stalled");
        assertThat(supplier.page("/roundtrips/" + id)).contains("Stalled", "Abandon");

        supplier.request().delete(roundtrip).then().statusCode(204);
        assertThat(supplier.get("/api/batches").getList("items")).isEmpty();
        supplier.deliver(Samples.day(1));
    }

    @Test
    void aStatedDigestIsVerified() {
        String file = "/api/roundtrips/" + supplier.begin("20160501-RT1") + "/files/a";
        for (String algorithm : List.of("MD5", "SHA-256", "SHA-512")) {
            String digest =
                    Base64.getEncoder().encodeToString(Digests.digest(algorithm).digest(WORDS));
            String name = algorithm.equals("MD5") ? "Content-MD5" : "Repr-Digest";
            String value = algorithm.equals("MD5") ? digest : algorithm.toLowerCase(Locale.ROOT) + "=:" + digest + ":";
            assertThat(problem(
                            400,
                            supplier.request()
                                    .header(name, value)
                                    .body(new byte[5])
                                    .put(file)))
                    .contains(name);
            problem(404, supplier.request().get(file));
            supplier.request().header(name, value).body(WORDS).put(file).then().statusCode(201);
            supplier.request().delete(file);
        }
        problem(
                400,
                supplier.request().header("Content-MD5", "what?").body(WORDS).put(file));
    }

    @Test
    void onlyWholeFilesOfTheSameBatchAreHeld() throws IOException {
        byte[] page = Samples.day(1).files().get(PDF);
        Path first =
                store.folder(supplier.deliver(Samples.day(1)), "20160501-RT1").resolve(PDF);
        Client other = Client.admin().newSupplier();
        assertThat(missing(other, other.begin("20160501-RT2"), page)).containsExactly(PDF);
        assertThat(missing(supplier, supplier.begin("20160501-RT4"), page)).isEmpty();
        assertThat(Files.isSameFile(
                        first,
                        store.folder(supplier.deliver(Samples.day(2)), "20160501-RT2")
                                .resolve(PDF)))
                .isTrue();

        first.toFile().setWritable(true);
        Files.write(first, new byte[page.length]);
        assertThat(missing(supplier, supplier.begin("20160501-RT5"), page)).containsExactly(PDF);
        assertThat(store.folder(supplier.deliver(Samples.day(3)), "20160501-RT3")
                        .resolve(PDF))
                .hasBinaryContent(page);
    }

    @Test
    void aFullDiskIs507AndTheLimitsHoldAcrossFiles() {
        long id = supplier.begin("20160501-RT1");
        supplier.put(id, "a", WORDS).then().statusCode(201);
        Limits.with(Limit.FREE_BYTES, Long.MAX_VALUE, () -> {
            problem(507, supplier.put(id, "b", WORDS));
            problem(507, supplier.upload(Samples.day(2).zip(), ""));
        });
        Limits.with(
                Limit.BYTES,
                9,
                () -> assertThat(problem(413, supplier.put(id, "b", WORDS))).contains("NEWSDOCK_LIMIT_BYTES"));
        Limits.with(
                Limit.FILES,
                1,
                () -> assertThat(problem(413, supplier.put(id, "b", WORDS))).contains("NEWSDOCK_LIMIT_FILES"));
        Limits.with(Limit.BYTES, 10, () -> supplier.put(id, "b", WORDS).then().statusCode(201));
        assertThat(supplier.request().get("/api/roundtrips/" + id + "/files/a").asString())
                .isEqualTo("words");
    }

    @Test
    void whatADeadProcessLeftIsCleared() throws IOException {
        Path dead = Files.createDirectories(store.area("incoming").resolve("dead/upload-1"));
        try (Scratch live = store.scratch()) {
            leftovers.clear();
            assertThat(dead).doesNotExist();
            assertThat(live.folder()).exists();
        }
    }

    @Test
    void theSameArchiveTwiceAtOnceIsOneRoundtrip() {
        byte[] zip = Samples.day(1).zip();
        assertThat(IntStream.range(0, 4)
                        .mapToObj(i -> CompletableFuture.supplyAsync(
                                () -> expect(202, supplier.upload(zip, "")).getLong("id"),
                                task -> new Thread(task).start()))
                        .toList()
                        .stream()
                        .map(CompletableFuture::join)
                        .distinct())
                .singleElement()
                .satisfies(id -> assertThat(validationRuns(id)).isEqualTo(1));
    }

    private int validationRuns(long id) {
        return jdbi.withHandle(handle -> handle.createQuery("select run from roundtrip where id = :id")
                .bind("id", id)
                .mapTo(Integer.class)
                .one());
    }

    @Test
    void manyFilesArePutAtOnceOrNotAtAll() throws IOException {
        Client press = Client.admin().newSupplier();
        long id = press.begin("20160501-RT1");
        String files = "/api/roundtrips/" + id + "/files";
        Function<byte[], Response> post = pack ->
                press.request().contentType("application/x-tar").body(pack).post(files);
        byte[] same = "same".getBytes(UTF_8);
        byte[] pack = Packs.pack("tar", Map.of("a/one", same, "a/two", same, "empty/", new byte[0]));

        expect(204, post.apply(pack));
        expect(204, post.apply(pack));
        problem(409, post.apply(Packs.pack("tar", Map.of("new", same, "a/one/below", same))));
        problem(400, post.apply(Arrays.copyOf(Packs.pack("tar", Map.of("cut", same)), 1024)));
        problem(422, post.apply(Packs.pack("tar", Map.of("../outside", same))));
        assertThat(press.get(files).getList("items.path")).containsExactly("a/one", "a/two");

        expect(202, press.request().post("/api/roundtrips/" + id + "/complete"));
        assertThat(press.page(files + "/a/two")).isEqualTo("same");
        problem(409, post.apply(pack));
    }
}
