package org.newsdock.oversight.notifications;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.newsdock.testing.Client.expect;
import static org.newsdock.testing.Client.problem;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpServer;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.mail.internet.MimeMessage;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.junit.jupiter.api.Test;
import org.newsdock.batch.Alert;
import org.newsdock.database.Transactions;
import org.newsdock.jobs.Backoff;
import org.newsdock.testing.Client;
import org.newsdock.testing.Samples;
import org.newsdock.testing.TestSettings;
import org.newsdock.testing.Twice;

@QuarkusTest
class NotificationsTest {
    @Inject
    Event<Alert> alerts;

    @ConfigProperty(name = "quarkus.mailer.port")
    int mailPort;

    @Inject
    NotificationSender sender;

    private record Posted(Headers headers, String body) {}

    @Test
    void mailWaitsForItsServer() throws Exception {
        Client manager = Client.admin().newUser("manager");
        Client supplier = Client.admin().newSupplier();
        long id = expect(
                        201,
                        subscribe(manager, "mail", "desk@example.org", supplier, "validated", "rejected", "overdue"))
                .getLong("id");
        long roundtrip = supplier.deliver(Samples.changedPage(1));
        expect(200, manager.decide(roundtrip, "reject", "Side 2 er ændret."));
        long own = supplier.supplierId();
        alert("overdue", own, "øboen\r\nBcc: other@example.org");
        alert("damaged", own, "another event");
        alert("overdue", Client.admin().newSupplier().supplierId(), "another supplier");
        assertThatThrownBy(() -> Transactions.run(() -> {
                    alerts.fire(new Alert("overdue", own, null, "rolled back", ""));
                    throw new IllegalStateException("Rolled back");
                }))
                .hasMessage("Rolled back");
        assertThat(listed(manager, "waiting", id, "event")).containsExactly("overdue", "rejected", "validated");
        await().atMost(Duration.ofSeconds(60))
                .until(() ->
                        listed(manager, "waiting", id, "lastFault").stream().anyMatch(Objects::nonNull));
        assertThat(manager.page("/notifications"))
                .contains("The mail was not sent")
                .doesNotContain("no-mail-server");

        ServerSetup setup = new ServerSetup(mailPort, "127.0.0.1", "smtp");
        setup.setServerStartupTimeout(30_000);
        GreenMail server = new GreenMail(setup);
        server.start();
        try {
            await().atMost(Duration.ofSeconds(60))
                    .until(() -> listed(manager, "sent", id, "id").size() == 3);
            Map<String, String> texts = new TreeMap<>();
            for (MimeMessage mail : server.getReceivedMessages()) {
                assertThat(mail.getHeader("Bcc")).isNull();
                assertThat(mail.getContentType()).startsWith("text/plain");
                texts.put(mail.getSubject(), mail.getContent().toString());
            }
            assertThat(texts).hasSize(3).containsKey("[Newsdock] overdue: øboen Bcc: other@example.org");
            assertThat(texts.values())
                    .anySatisfy(text -> assertThat(text)
                            .contains(
                                    "Side 2 er ændret.",
                                    Samples.page("havneposten", 2),
                                    manager.url().replace("127.0.0.1", "localhost") + "/roundtrips/" + roundtrip));
            assertThat(manager.page("/api/notifications.csv?state=sent")).contains("desk@example.org", "rejected");
        } finally {
            server.stop();
        }
        alert("overdue", own, "never sent");
        assertThat(manager.request().delete("/api/subscriptions/" + id).statusCode())
                .isEqualTo(204);
        assertThat(listed(manager, "cancelled", id, "subject")).containsExactly("never sent");
    }

    @Test
    void aWebhookIsSignedAndTriedAgain() throws Exception {
        List<Posted> posts = new CopyOnWriteArrayList<>();
        HttpServer receiver = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        receiver.createContext("/", exchange -> {
            posts.add(new Posted(
                    exchange.getRequestHeaders(),
                    new String(exchange.getRequestBody().readAllBytes(), UTF_8)));
            exchange.getResponseHeaders().add("Location", "/elsewhere");
            exchange.sendResponseHeaders(posts.size() == 1 ? 307 : 200, 0);
            exchange.getResponseBody().write("private answer".getBytes(UTF_8));
            exchange.close();
        });
        receiver.start();
        try {
            Client admin = Client.admin();
            Client manager = admin.newUser("manager");
            Client supplier = admin.newSupplier();
            String address = "http://127.0.0.1:" + receiver.getAddress().getPort() + "/hook";
            problem(403, subscribe(manager, "webhook", address, supplier, "damaged"));
            JsonPath made = expect(201, subscribe(admin, "webhook", address, supplier, "damaged"));
            long id = made.getLong("id");
            String secret = made.getString("secret");
            alert("damaged", supplier.supplierId(), "<b>øboen</b>");
            await().atMost(Duration.ofSeconds(60))
                    .until(() -> listed(admin, "sent", id, "id").size() == 1);

            assertThat(posts).hasSize(2);
            for (Posted post : posts) {
                Mac mac = Mac.getInstance("HmacSHA256");
                mac.init(new SecretKeySpec(Base64.getDecoder().decode(secret.replace("whsec_", "")), "HmacSHA256"));
                String signed = posts.get(0).headers().getFirst("webhook-id") + "."
                        + post.headers().getFirst("webhook-timestamp") + "." + post.body();
                assertThat(post.headers().getFirst("webhook-signature"))
                        .isEqualTo("v1," + Base64.getEncoder().encodeToString(mac.doFinal(signed.getBytes(UTF_8))));
                assertThat(JsonPath.from(post.body()).getString("data.subject")).isEqualTo("<b>øboen</b>");
            }
            assertThat(listed(admin, "sent", id, "lastFault"))
                    .containsExactly("The receiver answered 307, and redirects are not followed.");
            for (String path : List.of(
                    "/notifications",
                    "/api/subscriptions",
                    "/api/subscriptions.csv",
                    "/api/notifications",
                    "/api/notifications.csv")) {
                assertThat(admin.page(path)).contains(address).doesNotContain(secret, "private answer");
                assertThat(manager.page(path)).doesNotContain(address);
            }
            assertThat(admin.page("/notifications")).contains("&lt;b&gt;øboen");
            assertThat(admin.request()
                            .formParams(
                                    "channel",
                                    "webhook",
                                    "address",
                                    address,
                                    "events",
                                    "failed",
                                    "supplier",
                                    supplier.supplier())
                            .post("/notifications")
                            .asString())
                    .contains("whsec_");
            problem(404, manager.request().delete("/api/subscriptions/" + id));
            assertThat(admin.request()
                            .post("/notifications/subscriptions/" + id + "/remove")
                            .statusCode())
                    .isEqualTo(303);
        } finally {
            receiver.stop(0);
        }
    }

    @Test
    void aMessageThatKeepsFailingIsStuckAndTheOthersGoOutOnce() throws Exception {
        List<String> taken = new CopyOnWriteArrayList<>();
        AtomicBoolean fixed = new AtomicBoolean();
        HttpServer receiver = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        receiver.createContext("/", exchange -> {
            String subject = JsonPath.from(exchange.getRequestBody()).getString("data.subject");
            boolean takes = fixed.get() || !subject.equals("refused");
            if (takes) {
                taken.add(subject);
            }
            exchange.sendResponseHeaders(takes ? 204 : 500, -1);
            exchange.close();
        });
        receiver.start();
        try {
            Client admin = Client.admin();
            Client supplier = admin.newSupplier();
            String address = "http://127.0.0.1:" + receiver.getAddress().getPort() + "/key";
            long id = expect(201, subscribe(admin, "webhook", address, supplier, "damaged"))
                    .getLong("id");
            for (String subject : List.of("refused", "second", "third")) {
                alert("damaged", supplier.supplierId(), subject);
            }
            assertThat(Twice.atOnce(sender::dispatch)).isEmpty();

            String reason = "items.find { it.name == 'webhook " + id + "' }?.reason";
            await().atMost(Duration.ofSeconds(60))
                    .until(() -> "The receiver answered 500."
                            .equals(admin.get("/api/stuck?limit=1000").getString(reason)));
            assertThat(admin.page("/calendar"))
                    .contains("webhook keeps failing")
                    .doesNotContain(address);
            await().until(() -> taken.size() == 2);

            fixed.set(true);
            await().atMost(Duration.ofSeconds(60))
                    .until(() -> admin.get("/api/stuck?limit=1000").getString(reason) == null);
            assertThat(taken).containsExactly("second", "third", "refused");
        } finally {
            receiver.stop(0);
        }
    }

    @Test
    void aReceiverThatIsGoneIsNotCalledAgain() throws Exception {
        List<String> called = new CopyOnWriteArrayList<>();
        HttpServer receiver = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        receiver.createContext("/", exchange -> {
            called.add(JsonPath.from(exchange.getRequestBody()).getString("data.subject"));
            exchange.sendResponseHeaders(410, -1);
            exchange.close();
        });
        receiver.start();
        try {
            Client admin = Client.admin();
            Client supplier = admin.newSupplier();
            long own = supplier.supplierId();
            String address = "http://127.0.0.1:" + receiver.getAddress().getPort() + "/gone";
            long id = expect(201, subscribe(admin, "webhook", address, supplier, "damaged"))
                    .getLong("id");
            Transactions.run(() -> Stream.of("first", "second")
                    .forEach(subject -> alerts.fire(new Alert("damaged", own, null, subject, ""))));
            await().until(() -> !listed(admin, "cancelled", id, "id").isEmpty());
            alert("damaged", own, "third");

            String cause = "The receiver answered 410 Gone, so the subscription was removed.";
            assertThat(called).containsExactly("first");
            assertThat(listed(admin, "cancelled", id, "lastFault")).containsExactly(cause, cause);
            assertThat(listed(admin, "waiting", id, "id")).isEmpty();
            assertThat(admin.page("/api/subscriptions")).doesNotContain(address);
            assertThat(admin.page("/api/audit?action=subscription-removed")).contains(cause);
        } finally {
            receiver.stop(0);
        }
    }

    @Test
    void badSubscriptionsAreRefused() {
        Client admin = Client.admin();
        Client supplier = admin.newSupplier();
        assertThat(problem(400, subscribe(admin, "webhook", "ftp://127.0.0.1/", supplier, "failed")))
                .contains("http or https");
        assertThat(problem(400, subscribe(admin, "mail", "a@example.org\nBcc: b@example.org", supplier, "failed")))
                .contains("one mail address");
        assertThat(problem(400, subscribe(admin, "mail", "a@example.org", supplier, "lost")))
                .contains("'events'");
        assertThat(problem(400, subscribe(admin, "mail", "a@example.org", supplier)))
                .contains("at least one");
        problem(403, subscribe(supplier, "mail", "a@example.org", supplier, "failed"));
    }

    @Test
    void aDefaultOfTheMailerIsNoSetting() {
        assertThat(Mails.isSet("quarkus.mailer.host")).isTrue();
        assertThat(Mails.isSet("quarkus.mailer.max-pool-size")).isFalse();
    }

    @Test
    void pausesGrowToAnHour() {
        Backoff backoff = NotificationSender.backoff(TestSettings.of(Map.of()));

        assertThat(Stream.of(1, 2, 3, 9, 5000)
                        .map(attempts -> backoff.after(attempts).toSeconds()))
                .containsExactly(15L, 30L, 60L, 3600L, 3600L);
    }

    private void alert(String event, long supplier, String subject) {
        Transactions.run(() -> alerts.fire(new Alert(event, supplier, null, subject, "Some detail.")));
    }

    private static io.restassured.response.Response subscribe(
            Client by, String channel, String address, Client supplier, String... events) {
        return by.post(
                "/api/subscriptions",
                Map.of("channel", channel, "address", address, "supplier", supplier.supplier(), "events", events));
    }

    private static List<Object> listed(Client by, String state, long subscription, String field) {
        List<Map<String, Object>> items =
                by.get("/api/notifications?state=" + state).getList("items");
        return items.stream()
                .filter(item -> ((Number) item.get("subscriptionId")).longValue() == subscription)
                .map(item -> item.get(field))
                .toList();
    }
}
