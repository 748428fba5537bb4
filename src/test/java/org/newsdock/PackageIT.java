package org.newsdock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import io.restassured.response.Response;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.newsdock.testing.Client;
import org.newsdock.testing.Samples;
import org.newsdock.testing.Server;

/** The archive, unpacked away from the checkout, with nothing but Java and a shell's own tools. */
class PackageIT {
    @TempDir
    Path folder;

    /** It offers no STARTTLS, and would take the password. */
    private final GreenMail plainMail = new GreenMail(setup());

    private static ServerSetup setup() {
        ServerSetup setup = new ServerSetup(0, "127.0.0.1", "smtp");
        setup.setServerStartupTimeout(30_000);
        return setup;
    }

    @BeforeEach
    void startMail() {
        plainMail.setUser("newsdock", "hemmelig");
        plainMail.start();
    }

    @AfterEach
    void stopMail() {
        plainMail.stop();
    }

    @Test
    void runsTheMainJobBehindAProxyAndStopsCleanly() throws Exception {
        Path archive = Path.of("target", System.getProperty("newsdock.archive") + ".tar.gz");
        Assumptions.assumeTrue(System.getProperty("quick") == null, "A quick build makes no archive.");
        assertThat(new ProcessBuilder("tar", "-xzf", archive.toString(), "-C", folder.toString())
                        .start()
                        .waitFor())
                .isZero();
        Path home = folder.resolve(System.getProperty("newsdock.archive"));
        assertThat(home.resolve("THIRD-PARTY.txt"))
                .content()
                .contains("veraPDF", "leptonica")
                .doesNotContain("JJ2000");
        assertThat(home.resolve("licences/openseadragon/LICENSE.txt")).exists();
        assertThat(home.resolve("newsdock.service")).exists();

        assertBelongsToRoot(archive);

        Path data = folder.resolve("data");
        Server server = new Server(
                home.resolve("newsdock"),
                data,
                Map.of(
                        "NEWSDOCK_BEHIND_PROXY", "true",
                        "NEWSDOCK_WORKER_HEAP", "1GB",
                        "NEWSDOCK_TIMEZONE", "Europe/Copenhagen",
                        "QUARKUS_MAILER_HOST", "127.0.0.1",
                        "QUARKUS_MAILER_PORT",
                                Integer.toString(plainMail.getSmtp().getPort()),
                        "QUARKUS_MAILER_USERNAME", "newsdock",
                        "QUARKUS_MAILER_PASSWORD", "hemmelig"));
        List<ProcessHandle> others = new ArrayList<>();
        try (server) {
            assertThat(server.output())
                    .contains("Sign in as 'admin' with the password", "The nearest is NEWSDOCK_ZONE.");
            Client.expect(
                    201,
                    server.admin()
                            .post(
                                    "/api/subscriptions",
                                    Map.of(
                                            "channel",
                                            "mail",
                                            "address",
                                            "desk@example.org",
                                            "events",
                                            List.of("rejected"))));
            Client supplier = server.admin().newSupplier();
            Client operator = server.admin().newUser("operator").withPassword();
            long first = supplier.deliver(Samples.changedPage(1));
            assertThat(operator.faults(first)).hasSize(1);
            Client.expect(200, operator.request().get("/roundtrips/" + first + "/pages/1/image.jpg"));
            Client.expect(200, operator.decide(first, "reject", "Page 2 is not the one listed."));
            long second = supplier.deliver(Samples.day(2));
            Client.expect(200, operator.decide(second, "accept", ""));
            assertThat(server.output()).contains("roundtrip " + second + " (20160501-RT2) is accepted");

            await().until(() -> server.admin().page("/api/notifications").contains("the mail server offers no TLS"));
            assertThat(plainMail.getReceivedMessages()).isEmpty();

            Response secure = signIn(operator, "https");
            assertThat(secure.detailedCookie("newsdock-session").isSecured()).isTrue();
            assertThat(secure.header("Strict-Transport-Security")).startsWith("max-age=");
            assertThat(secure.header("Content-Security-Policy"))
                    .contains("default-src 'self'")
                    .doesNotContain("unsafe");
            assertThat(signIn(operator, "http")
                            .detailedCookie("newsdock-session")
                            .isSecured())
                    .isFalse();

            server.handle().descendants().forEach(others::add);
            assertThat(others).as("its children").isNotEmpty();
        }
        await().until(() -> others.stream().noneMatch(ProcessHandle::isAlive));
        assertThat(data.resolve("postgres/cluster/postmaster.pid")).doesNotExist();
        assertThat(data.resolve("postgres/postgres.log")).content().contains("database system is shut down");
        assertThat(server.output()).doesNotContain("ERROR");
    }

    private static void assertBelongsToRoot(Path archive) throws IOException {
        try (TarArchiveInputStream tar =
                new TarArchiveInputStream(new GZIPInputStream(Files.newInputStream(archive)))) {
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                assertThat(List.of(
                                entry.getLongUserId(),
                                entry.getLongGroupId(),
                                entry.getUserName(),
                                entry.getGroupName()))
                        .as(entry.getName())
                        .isEqualTo(List.of(0L, 0L, "root", "root"));
            }
        }
    }

    private static Response signIn(Client user, String scheme) {
        return user.request()
                .header("X-Forwarded-Proto", scheme)
                .formParams("username", user.name(), "password", Client.PASSWORD)
                .post("/login");
    }
}
