package org.newsdock.batch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.newsdock.testing.Client.expect;
import static org.newsdock.testing.Client.problem;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.newsdock.batch.BatchModel.Part;
import org.newsdock.batch.BatchModel.Sent;
import org.newsdock.demo.deliveries.Newspaper;
import org.newsdock.demo.deliveries.SampleDelivery;
import org.newsdock.store.Store;
import org.newsdock.testing.Client;
import org.newsdock.testing.Samples;
import org.newsdock.testing.TestDatabase;

/** Random histories of a batch, beside {@link BatchModel}. {@code -Dnewsdock.histories=200} tries more of them. */
@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class AcceptancePropertiesTest {
    private static final int STEPS = 30;
    private static final int HIGHEST = 30;
    private static final String FRONT = Samples.page("havneposten", 1);
    private static final SampleDelivery WHOLE =
            Newspaper.day(Samples.DAY, 1, List.of("havneposten", "øboen"), 2).put("stray.txt", "x");

    @Inject
    Store store;

    private final BatchModel model = new BatchModel();
    private final Map<Sent, Supplier<Response>> resend = new HashMap<>();
    private final List<String> history = new ArrayList<>();
    private Random random;
    private Client supplier;
    private Client manager;

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("newsdock.histories", 10));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void onlyWhatIsWholeSoundAndJudgedByTheOrderOfTheDayIsAccepted(int seed) {
        random = new Random(seed * 7919L);
        supplier = Client.admin().newSupplier();
        manager = Client.admin().newUser("manager");
        List<Runnable> steps = List.of(
                this::deliver,
                this::deliver,
                this::deliver,
                this::correct,
                this::begin,
                this::goOn,
                this::accept,
                this::accept,
                this::damage,
                this::reject,
                this::reject,
                this::reopen,
                this::reopen,
                this::waive,
                this::waive,
                this::changeOrder,
                this::damage,
                this::withdraw,
                this::repair,
                this::purge);
        try {
            for (int step = 0; step < STEPS; step++) {
                steps.get(random.nextInt(steps.size())).run();
                // A refusal changes little, so the gate is tried whenever it must hold.
                with(
                        "try",
                        sent -> sent.state == State.IN_REVIEW && !model.mayBeAccepted(sent) && random.nextBoolean(),
                        this::accept);
                compareStates();
            }
        } catch (AssertionError e) {
            throw new AssertionError("After:\n" + String.join("\n", history), e);
        }
    }

    private void compareStates() {
        List<String> states = supplier.get("/api/batches").getList("items.roundtrips.state.flatten()");
        assertThat(states)
                .isEqualTo(model.roundtrips.values().stream()
                        .map(sent -> sent.state.label())
                        .toList());
    }

    private void with(String step, Predicate<Sent> suits, Consumer<Sent> action) {
        List<Sent> suited = model.roundtrips.values().stream().filter(suits).toList();
        if (!suited.isEmpty()) {
            Sent sent = suited.get(random.nextInt(suited.size()));
            history.add(step + " " + sent);
            action.accept(sent);
        }
    }

    /** Mostly the next number or the one after it, and at times one that was left out. */
    private Optional<Sent> fresh(boolean late) {
        int highest = model.roundtrips.isEmpty() ? 0 : model.roundtrips.lastKey();
        List<Integer> free = IntStream.rangeClosed(late ? 1 : highest + 1, Math.min(HIGHEST, highest + (late ? 1 : 2)))
                .filter(number -> !model.roundtrips.containsKey(number))
                .boxed()
                .toList();
        if (free.isEmpty()) {
            return Optional.empty();
        }
        Sent sent = new Sent(free.get(random.nextInt(free.size())));
        Arrays.stream(Part.values())
                .filter(part -> random.nextInt(10) < (part == Part.STRAY_FILE ? 2 : 7))
                .forEach(sent.parts::add);
        return Optional.of(sent);
    }

    private static boolean belongsTo(Part part, String path) {
        return path.startsWith(
                switch (part) {
                    case SECOND_PAGE -> Samples.page("havneposten", 2);
                    case ARTICLE -> "havneposten/udgave1/articles/20160501-havneposten-udgave1-article001";
                    case OTHER_TITLE -> "øboen/udgave1/pages/";
                    case STRAY_FILE -> "stray.txt";
                });
    }

    /** The XML of the front page is this roundtrip's own, so that damage to it is too. */
    private static SampleDelivery files(Sent sent) {
        SampleDelivery delivery = WHOLE.named("20160501-RT" + sent.number);
        delivery.files()
                .keySet()
                .removeIf(path ->
                        !path.startsWith(FRONT) && sent.parts.stream().noneMatch(part -> belongsTo(part, path)));
        return delivery.edit(FRONT + ".xml", "</pdfinfo>", "</pdfinfo><!-- " + sent.number + " -->")
                .seal();
    }

    private void upload(Sent sent, String query) {
        byte[] zip = files(sent).zip();
        resend.put(sent, () -> supplier.upload(zip, query));
        sent.id = expect(202, resend.get(sent).get()).getLong("id");
        model.roundtrips.put(sent.number, sent);
        completed(sent);
    }

    private void completed(Sent sent) {
        model.complete(sent);
        // The gate must hold while a late one is still being checked.
        if (sent.state == State.SUPERSEDED) {
            accept();
        }
        supplier.checked(sent.id);
    }

    private void deliver() {
        fresh(random.nextInt(3) == 0).ifPresent(sent -> {
            history.add("deliver " + sent);
            upload(sent, "");
        });
    }

    private void correct() {
        fresh(false)
                .ifPresent(sent -> model.previous(sent.number)
                        .filter(base -> !base.purged)
                        .ifPresent(base -> {
                            history.add("correct " + base + " with " + sent);
                            upload(sent, "?corrections=true");
                            sent.parts.addAll(base.parts);
                        }));
    }

    private void put(Sent sent) {
        files(sent).files().forEach((path, bytes) -> {
            if (!path.equals("transfer_complete")) {
                assertThat(supplier.put(sent.id, path, bytes).statusCode()).isIn(201, 204);
            }
        });
    }

    private void begin() {
        fresh(true).ifPresent(sent -> {
            history.add("begin " + sent);
            sent.id = supplier.begin("20160501-RT" + sent.number);
            model.roundtrips.put(sent.number, sent);
            put(sent);
        });
    }

    private void goOn() {
        boolean abandon = random.nextInt(3) == 0;
        with(abandon ? "abandon" : "complete", sent -> !sent.isComplete(), sent -> {
            if (abandon) {
                supplier.request().delete(route(sent, "")).then().statusCode(204);
                model.roundtrips.remove(sent.number);
            } else {
                resend.put(sent, () -> supplier.upload(files(sent).zip(), ""));
                expect(202, supplier.request().post(route(sent, "/complete")));
                completed(sent);
            }
        });
    }

    private void accept() {
        boolean any = random.nextInt(8) == 0;
        with("accept", sent -> any || sent.state == State.IN_REVIEW, this::accept);
    }

    private void accept(Sent sent) {
        boolean shownAsClear = manager.roundtrip(sent.id).getList("obstacles").isEmpty();
        Response answer = manager.decide(sent.id, "accept", "");
        if (answer.statusCode() == 200) {
            assertThat(model.mayBeAccepted(sent))
                    .as("accepted with %s", model.errors(sent))
                    .isTrue();
            model.decide(sent, Decision.ACCEPT);
            return;
        }
        String refusal = problem(409, answer);
        assertThat(model.mustBeAccepted(sent)).as(refusal).isFalse();
        assertThat(shownAsClear && !sent.damaged)
                .as("no obstacle was listed, but: " + refusal)
                .isFalse();

        if (sent.state == State.IN_REVIEW && model.isOutdated(sent) && !sent.damaged) {
            assertThat(refusal).contains("A new check has started");
            sent.judgedByOrder = model.order;
            supplier.checked(sent.id);
        }
    }

    private void reject() {
        with("reject", sent -> sent.state == State.IN_REVIEW, sent -> {
            expect(200, manager.decide(sent.id, "reject", "No."));
            model.decide(sent, Decision.REJECT);
        });
    }

    private void withdraw() {
        with("withdraw", sent -> sent.decision != null, sent -> {
            boolean can = model.canBeWithdrawn(sent);
            expect(can ? 200 : 409, manager.post(route(sent, "/withdraw"), Map.of("reason", "A slip.")));
            if (can) {
                model.withdraw(sent);
            }
        });
    }

    private void reopen() {
        boolean any = random.nextInt(4) == 0;
        with("reopen", sent -> any || model.canBeReopened(sent), sent -> {
            boolean can = model.canBeReopened(sent);
            expect(can ? 200 : 409, manager.post(route(sent, "/reopen"), Map.of()));
            sent.state = can ? State.IN_REVIEW : sent.state;
        });
    }

    private void waive() {
        with(
                "waive",
                sent -> sent.state == State.IN_REVIEW && !model.errors(sent).isEmpty(),
                sent -> {
                    List<String> codes = model.errors(sent).stream()
                            .map(BatchModel.Fault::code)
                            .sorted()
                            .toList();
                    // A lower roundtrip that is receiving is followed within seconds.
                    await().atMost(Duration.ofMinutes(1))
                            .pollDelay(Duration.ZERO)
                            .untilAsserted(() -> assertThat(manager.get(route(sent, "/findings?severity=error"))
                                            .getList("items.code"))
                                    .containsExactlyInAnyOrderElementsOf(codes));
                    String code = codes.get(random.nextInt(codes.size()));
                    history.add("    " + code);
                    expect(201, manager.post(route(sent, "/waivers"), Map.of("code", code, "reason", "Agreed.")));
                    model.errors(sent).stream()
                            .filter(error -> error.code().equals(code))
                            .forEach(sent.waived::add);
                });
    }

    private void changeOrder() {
        history.add("order " + ++model.order);
        String order = "# " + model.order + "\ntitles:\n  havneposten: [sun]\n"
                + (BatchModel.rulesOutOtherTitle(model.order) ? "" : "  øboen: [sun]\n");
        manager.request()
                .body(order.getBytes(UTF_8))
                .put("/api/suppliers/" + supplier.supplierId() + "/order")
                .then()
                .statusCode(204);
    }

    /** Nobody is told of it. */
    private void damage() {
        boolean lost = random.nextBoolean();
        boolean any = random.nextInt(3) == 0;
        with(
                lost ? "lose a file of" : "change a file of",
                sent -> (any ? sent.isComplete() : sent.state == State.IN_REVIEW) && !sent.purged && !sent.damaged,
                sent -> {
                    Path file =
                            store.folder(sent.id, "20160501-RT" + sent.number).resolve(FRONT + ".xml");
                    try {
                        byte[] bytes = Files.readAllBytes(file);
                        file.getParent().toFile().setWritable(true);
                        Files.delete(file);
                        if (!lost) {
                            bytes[bytes.length / 2] ^= 1;
                            Files.write(file, bytes);
                        }
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                    sent.damaged = true;
                });
    }

    private void repair() {
        with("send again", sent -> sent.damaged && !sent.purged, sent -> {
            expect(202, resend.get(sent).get());
            sent.damaged = false;
        });
    }

    private void purge() {
        with("purge", sent -> model.canBePurged(sent), sent -> {
            expect(200, manager.request().post(route(sent, "/purge")));
            sent.purged = true;
        });
    }

    private static String route(Sent sent, String rest) {
        return "/api/roundtrips/" + sent.id + rest;
    }
}
