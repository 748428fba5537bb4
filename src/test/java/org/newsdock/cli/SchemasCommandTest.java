package org.newsdock.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.newsdock.check.xml.SchemaFile;
import org.newsdock.check.xml.Schemas;

class SchemasCommandTest {
    @TempDir
    Path folder;

    final Map<String, String> served = new ConcurrentHashMap<>();
    final StringWriter errors = new StringWriter();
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
            exchange.sendResponseHeaders(served.containsKey(path) ? 200 : 301, 0);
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

    int fetch() {
        return Main.commandLine()
                .setErr(new PrintWriter(errors, true))
                .execute(
                        "schemas",
                        "fetch",
                        "--schemas",
                        folder.toString(),
                        "--from",
                        "http://127.0.0.1:" + mock.getAddress().getPort());
    }

    @Test
    void followsRedirectsAndLeavesAUsableFolder() {
        assertThat(fetch()).as(errors::toString).isZero();
        assertThat(folder.toFile().list()).hasSize(6);
        assertThat(Schemas.in(folder).problems()).isEmpty();
    }

    @Test
    void replacesNothingIfOneIsFaulty() throws IOException {
        Path old = Files.writeString(folder.resolve("mets.xsd"), "old");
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
                    assertThat(fetch()).isEqualTo(2);
                    assertThat(errors.toString()).contains(cause);
                });
        served.clear();
        assertThat(fetch()).isEqualTo(2);
        assertThat(errors.toString()).contains("redirects more than");
        assertThat(folder.toFile().list()).containsExactly("mets.xsd");
        assertThat(old).hasContent("old");
    }
}
