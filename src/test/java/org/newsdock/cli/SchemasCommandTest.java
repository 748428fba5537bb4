package org.newsdock.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.newsdock.check.format.xml.SchemaFile;
import org.newsdock.check.format.xml.Schemas;

class SchemasCommandTest {
    @TempDir
    Path folder;

    final Map<String, String> served = new ConcurrentHashMap<>();
    final StringWriter errors = new StringWriter();
    final StringWriter output = new StringWriter();
    HttpServer mock;

    @BeforeEach
    void start() throws IOException {
        for (SchemaFile file : SchemaFile.values()) {
            String imports = file == SchemaFile.METS
                    ? "<import namespace='http://www.w3.org/1999/xlink' schemaLocation='elsewhere.xsd'/>"
                    : "";
            served.put("/moved/" + file.address(), schema(file.namespace(), imports));
        }
        mock = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        mock.createContext("/", exchange -> {
            String path = exchange.getRequestURI().getPath();
            exchange.getResponseHeaders().add("Location", "/moved" + path);
            exchange.sendResponseHeaders(served.containsKey(path) ? 200 : path.startsWith("/refusing/") ? 403 : 301, 0);
            exchange.getResponseBody().write(served.getOrDefault(path, "").getBytes(UTF_8));
            exchange.close();
        });
        mock.start();
    }

    @AfterEach
    void stop() {
        mock.stop(0);
    }

    static String schema(String namespace, String body) {
        return "<schema xmlns='http://www.w3.org/2001/XMLSchema' targetNamespace='" + namespace + "'>" + body
                + "</schema>";
    }

    String address(String path) {
        return "http://127.0.0.1:" + mock.getAddress().getPort() + path;
    }

    int fetch(String library, String... more) {
        List<String> arguments = new ArrayList<>(
                List.of("schemas", "fetch", "--schemas", folder.toString(), "--from", address(library)));
        arguments.addAll(List.of(more));
        return Main.commandLine()
                .setOut(new PrintWriter(output, true))
                .setErr(new PrintWriter(errors, true))
                .execute(arguments.toArray(String[]::new));
    }

    @Test
    void followsRedirectsAndLeavesAUsableFolder() {
        assertThat(fetch("")).as(errors::toString).isZero();
        assertThat(folder.toFile().list()).hasSize(8);
        assertThat(Schemas.in(folder).problems()).isEmpty();
    }

    @Test
    void aFaultyFileReplacesNothing() throws IOException {
        Path old = Files.writeString(folder.resolve("mix.xsd"), "old");
        Map.of(
                        "<html/>",
                        "not an XML schema",
                        schema("urn:other", ""),
                        "urn:other",
                        schema(SchemaFile.MIX.namespace(), "<element/>"),
                        "does not compile",
                        "x".repeat(5_000_001),
                        "5 MB")
                .forEach((body, cause) -> {
                    served.put("/moved/" + SchemaFile.MIX.address(), body);
                    assertThat(fetch("")).isEqualTo(2);
                    assertThat(errors.toString()).contains(cause);
                });
        served.clear();
        assertThat(fetch("")).isEqualTo(2);
        assertThat(errors.toString()).contains("redirects more than");
        assertThat(errors.toString()).contains("mix.xsd is left as it was");
        assertThat(folder.toFile().list()).hasSize(8);
        assertThat(old).hasContent("old");
    }

    @Test
    void takesWhatTheRepositoriesHaveIfTheLibraryRefuses() {
        served.put("/github/altoxml/schema/master/v2/alto-2-0.xsd", schema(SchemaFile.ALTO.namespace(), ""));
        assertThat(fetch("/refusing/", "--repositories", address("/github"))).isEqualTo(2);
        assertThat(folder.toFile().list()).containsExactly("alto-v2.0.xsd");
        assertThat(output.toString())
                .contains("alto-v2.0.xsd is fetched from " + address("/github/altoxml"), "mets.xsd is not needed");
        assertThat(errors.toString().lines())
                .hasSize(4)
                .allMatch(line -> line.contains("status 403") && line.contains("own check stands in"))
                .anyMatch(line -> line.contains("mix20.xsd in a browser, and save it as " + folder.resolve("mix.xsd")));
    }

    @Test
    void aBundledSchemaIsMissedOnlyIfItWasAskedFor() {
        served.remove("/moved/" + SchemaFile.METS.address());
        assertThat(fetch("")).isZero();
        assertThat(fetch("", "--address", "mets=" + address("/refusing/mets.xsd")))
                .isEqualTo(2);
    }

    @Test
    void aMirrorNeedNotHaveTheLaterVersionsOfAlto() {
        served.remove("/moved/" + SchemaFile.ALTO4.address());
        assertThat(fetch("")).isZero();
        assertThat(errors.toString()).contains("alto-4-4.xsd is not fetched");
        assertThat(fetch("", "--address", "alto4=" + address("/refusing/alto.xsd")))
                .isEqualTo(2);
    }

    @Test
    void gitHubIsTriedSecondButNotBehindAMirror() {
        SchemasCommand.Fetch command = new SchemasCommand.Fetch();
        assertThat(command.addressesOf(SchemaFile.ALTO))
                .extracting(URI::getHost)
                .containsExactly("www.loc.gov", "raw.githubusercontent.com");
        assertThat(command.addressesOf(SchemaFile.METS)).isEmpty();
        command.from = URI.create(address("/"));
        assertThat(command.addressesOf(SchemaFile.ALTO))
                .extracting(URI::getHost)
                .containsExactly("127.0.0.1");
    }
}
