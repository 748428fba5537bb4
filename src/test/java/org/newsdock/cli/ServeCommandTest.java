package org.newsdock.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.newsdock.database.Database;
import org.newsdock.database.embedded.EmbeddedDatabase;
import picocli.CommandLine;

class ServeCommandTest {
    private Path data;

    @BeforeEach
    void chooseFolder(@TempDir Path temporary) {
        data = temporary.resolve("data");
    }

    @Test
    void refusesATakenPortBeforeItMakesAnything() throws IOException {
        try (ServerSocket taken = listen()) {
            assertThat(refusal(Map.of(), "--port=" + taken.getLocalPort()))
                    .contains("Port " + taken.getLocalPort(), "already in use");
        }
        assertThat(data).doesNotExist();
    }

    @Test
    void refusesAWrongSettingBeforeItMakesAnything() {
        assertThat(refusal(Map.of("NEWSDOCK_ZONE", "Copen\nhagen"))).contains("NEWSDOCK_ZONE", "Europe/Copenhagen");
        assertThat(data).doesNotExist();
    }

    @Test
    void refusesOptionsThatNameNothing() {
        assertThat(refusal(Map.of(), "--port=65536")).contains("--port");
        assertThat(refusal(Map.of(), "--host=[::")).contains("--host");
        assertThat(refusal(Map.of(), "--schemas=" + data.resolve("two\nlines"))).contains("not a folder");
    }

    @Test
    void refusesAFolderThatCannotBeMade() throws IOException {
        Files.writeString(data, "a file");
        assertThat(refusal(Map.of())).contains("Cannot write to the data folder", "is not a folder");
    }

    @Test
    void refusesTheDemoInARealFolderEvenIfNothingIsStoredYet() {
        DataFolder.prepare(data, false);
        assertThat(refusal(Map.of(), "--demo")).contains("other data than the demo's");
        assertThat(data.resolve("DEMO.txt")).doesNotExist();
    }

    @Test
    void refusesTheDemoInAnUnmarkedFolderThatHoldsSomething() throws IOException {
        Files.createDirectories(data.resolve("postgres"));
        assertThat(refusal(Map.of(), "--demo")).contains("other data than the demo's");
    }

    @Test
    void opensADemoFolderOnlyAsTheDemo() throws IOException {
        Files.createDirectories(data.resolve("lost+found"));
        Files.createDirectory(DataFolder.prepare(data, true).resolve("postgres"));
        assertThat(refusal(Map.of())).contains("holds the demo", "--demo");
        assertThat(DataFolder.prepare(data, true)).isEqualTo(data.toRealPath());
    }

    @Test
    void refusesAnOutsideDatabaseThatItMustNotOrCannotUse() throws IOException {
        String url;
        try (ServerSocket closed = listen()) {
            url = "jdbc:postgresql://127.0.0.1:" + closed.getLocalPort() + "/newsdock?password=hemmelig";
        }
        assertThat(refusal(Map.of("NEWSDOCK_DB_URL", url), "--demo")).contains("never uses an outside database");
        assertThat(refusal(Map.of("NEWSDOCK_DB_URL", url)))
                .contains("Cannot connect", "refused")
                .doesNotContain("hemmelig");
        assertThat(refusal(Map.of("NEWSDOCK_DB_URL", url.substring("jdbc:".length()))))
                .contains("must have the form");
        assertThat(refusal(Map.of("NEWSDOCK_DB_USER", "newsdock"))).contains("NEWSDOCK_DB_URL is not");
        assertThat(data).doesNotExist();
    }

    @Test
    void refusesADatabaseOfAnotherVersion() throws IOException {
        Files.writeString(
                Files.createDirectories(data.resolve("postgres/cluster")).resolve("PG_VERSION"), "19\n");
        assertThat(refusal(Map.of())).contains("PostgreSQL 19");
    }

    @Test
    void makesNoNewDatabaseBesideStoredRoundtrips() throws IOException {
        Files.createDirectories(data.resolve("roundtrips/1/20160501-RT1"));
        assertThat(refusal(Map.of())).contains("holds stored roundtrips", "NEWSDOCK_DB_URL is not set");
        assertThat(data.resolve("postgres")).doesNotExist();

        try (EmbeddedDatabase empty = EmbeddedDatabase.start(data.resolveSibling("outside"), false)) {
            Map<String, String> settings = empty.properties();
            assertThat(refusal(Map.of(
                            "NEWSDOCK_DB_URL", settings.get(Database.URL),
                            "NEWSDOCK_DB_USER", settings.get(Database.USER),
                            "NEWSDOCK_DB_PASSWORD", settings.get(Database.PASSWORD))))
                    .contains("NEWSDOCK_DB_URL is empty");
        }
    }

    @Test
    void aFirstDeliveryWhoseCommitNeverCameIsNoStoredRoundtrip() throws IOException {
        Files.createDirectories(data.resolve("roundtrips/1"));
        Files.createFile(Files.createDirectories(data.resolve("placing")).resolve("1"));
        LostDatabase.refuseToCreate(data);

        Files.createDirectories(data.resolve("arriving/2"));
        assertThatThrownBy(() -> LostDatabase.refuseToCreate(data)).hasMessageContaining("holds stored roundtrips");
    }

    private static ServerSocket listen() throws IOException {
        return new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"));
    }

    /** Runs the command, which must exit 2 with one line, and returns that line. */
    private String refusal(Map<String, String> environment, String... options) {
        StringWriter err = new StringWriter();
        int status = new CommandLine(new ServeCommand(environment))
                .setOverwrittenOptionsAllowed(true)
                .setErr(new PrintWriter(err, true))
                .execute(ArrayUtils.addAll(new String[] {"--data=" + data, "--port=0"}, options));
        assertThat(err.toString()).startsWith("newsdock: ").hasLineCount(1);
        assertThat(status).isEqualTo(2);
        return err.toString();
    }
}
