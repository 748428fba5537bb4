package org.newsdock.openapi;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.newsdock.testing.Client;
import org.newsdock.testing.Programs;
import org.newsdock.testing.Routes;
import org.newsdock.testing.Samples;
import org.newsdock.testing.TestDatabase;

/** The answers themselves are compared with the document in every test, by its {@link Client}. */
@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class OpenApiTest {
    private Client admin;

    @BeforeEach
    void start() {
        admin = Client.admin();
    }

    private String document() {
        return admin.request().get("/q/openapi?format=json").asString();
    }

    @Test
    void everyRouteIsDescribedWithItsParametersItsPagingAndItsRefusals() throws Exception {
        JsonNode document = new ObjectMapper().readTree(document());
        List<String> routes = new ArrayList<>();
        document.path("paths")
                .forEachEntry((path, item) -> item.forEachEntry((method, operation) -> {
                    String route = Routes.name(method.toUpperCase(Locale.ROOT), path);
                    routes.add(route);
                    List<String> parameters = operation.path("parameters").findValuesAsText("name");
                    assertThat(operation.path("operationId").asText())
                            .as("%s in operations.yaml", route)
                            .isNotEmpty();
                    assertThat(operation.path("summary").asText()).as(route).isNotEmpty();
                    assertThat(Pattern.compile("\\{(\\w+)}")
                                    .matcher(path)
                                    .results()
                                    .map(found -> found.group(1)))
                            .as(route)
                            .allMatch(parameters::contains);
                    assertThat(operation.has("requestBody") && !method.startsWith("p"))
                            .as(route)
                            .isFalse();
                    assertThat(parameters.contains("limit"))
                            .as(route)
                            .isEqualTo(operation.path("operationId").asText().matches("list.*|search"));
                }));

        assertThat(routes)
                .containsExactlyInAnyOrderElementsOf(Routes.all().stream()
                        .filter(route -> route.contains(" /api/"))
                        .toList());
        assertThat(document.findValuesAsText("operationId")).doesNotHaveDuplicates();
        assertThat(document.toString()).doesNotContain("RoutingContext", "ByteBuf");
        assertThat(document.at("/security/0").has("token")).isTrue();
    }

    @Test
    void aGeneratedClientDeliversReadsFindingsAndDecides(@TempDir Path folder) throws Exception {
        Files.writeString(folder.resolve("openapi.json"), document());
        Files.copy(Path.of("frontend/test/generated-client.ts"), folder.resolve("main.ts"));
        Files.write(
                folder.resolve("day.zip"),
                Samples.changedPage(1).put("stray.txt", "x").zip());
        Programs.run(
                folder,
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "-XX:TieredStopAtLevel=1",
                "-jar",
                Path.of("target/tools/openapi-generator-cli.jar").toAbsolutePath(),
                "generate",
                "-g",
                "typescript-fetch",
                "-i",
                "openapi.json",
                "-o",
                "client",
                "--global-property",
                "models,apis,supportingFiles,modelDocs=false,apiDocs=false");
        Programs.run(
                folder,
                Programs.ofFrontend("tsc"),
                "--strict",
                "--skipLibCheck",
                "--target",
                "es2022",
                "--module",
                "commonjs",
                "main.ts");

        JsonPath seen = new JsonPath(Programs.run(
                folder,
                "node",
                "main.js",
                admin.url(),
                admin.newSupplier().token(),
                admin.newUser("operator").token(),
                "day.zip"));

        assertThat(seen.getList("errors")).contains("fixity.mismatch", "layout.unexpected");
        assertThat(seen.getInt("refusal")).isEqualTo(409);
        assertThat(seen.getString("state")).isEqualTo("rejected");
        assertThat(seen.getString("reason")).isEqualTo("Two faults.");
        assertThat(seen.getList("files")).containsExactly("a folder/blå.txt");
    }

    @Test
    void thePageShowsTheRoutesAndTheirFields() {
        assertThat(admin.page("/api-docs"))
                .contains(
                        "<b>POST</b> /api/deliveries",
                        "href=\"#shape-Roundtrip\"",
                        "id=\"shape-Roundtrip\"",
                        "in-review");
    }
}
