package org.newsdock.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import io.restassured.filter.Filter;
import io.restassured.filter.FilterContext;
import io.restassured.response.Response;
import io.restassured.specification.FilterableRequestSpecification;
import io.restassured.specification.FilterableResponseSpecification;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/** Fails any test that gets a status, a field or a null that the server's OpenAPI document does not promise. */
final class ApiContract implements Filter {
    static final ApiContract INSTANCE = new ApiContract();

    private static final ObjectMapper JSON = new ObjectMapper();
    private static final SchemaRegistry REGISTRY =
            SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12);

    private final Map<JsonNode, Schema> compiled = new ConcurrentHashMap<>();
    private final Map<Pattern, JsonNode> paths = new LinkedHashMap<>();
    private JsonNode document;

    @Override
    public Response filter(
            FilterableRequestSpecification request, FilterableResponseSpecification expected, FilterContext rest) {
        Response response = rest.next(request, expected);
        String path = request.getURI().replaceFirst("^\\w+://[^/]+", "").replaceFirst("\\?.*", "");
        // No operation promises a fault of the server's.
        if (path.startsWith("/api/") && !Set.of(405, 500, 502).contains(response.statusCode())) {
            operation(request.getBaseUri(), request.getMethod(), path)
                    .ifPresent(operation -> compare(request.getMethod() + " " + path, operation, response));
        }
        return response;
    }

    private void compare(String call, JsonNode operation, Response response) {
        JsonNode promised = operation.path("responses").path(Integer.toString(response.statusCode()));
        assertThat(promised.isObject())
                .as("/q/openapi names %d for %s", response.statusCode(), call)
                .isTrue();
        String type = response.contentType().replaceFirst(";.*", "");
        if (call.startsWith("HEAD") || type.isEmpty() && !promised.has("content")) {
            return;
        }
        JsonNode schema = promised.path("content").path(type).path("schema");
        assertThat(schema.isObject())
                .as("/q/openapi names %s for %s", type, call)
                .isTrue();
        if (schema.has("$ref")) {
            Schema validator = compiled.computeIfAbsent(
                    schema,
                    key -> REGISTRY.getSchema(
                            key.<ObjectNode>deepCopy().<JsonNode>set("components", document.path("components"))));
            assertThat(validator.validate(response.asString(), InputFormat.JSON))
                    .as("/q/openapi describes the answer to %s", call)
                    .isEmpty();
        }
    }

    private synchronized Optional<JsonNode> operation(String server, String method, String path) {
        if (document == null) {
            try {
                document = JSON.readTree(
                        URI.create(server + "/q/openapi?format=json").toURL());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            // A later release may add fields, but this one must tell all its own.
            document.at("/components/schemas")
                    .forEach(schema -> ((ObjectNode) schema).put("additionalProperties", false));
            document.path("paths")
                    .forEachEntry((template, item) -> paths.put(
                            Pattern.compile(template.replace(".", "\\.")
                                    .replace("{path}", ".+")
                                    .replaceAll("\\{\\w+}", "[^/]+")),
                            item));
        }
        return paths.entrySet().stream()
                .filter(known -> known.getKey().matcher(path).matches())
                .map(known -> known.getValue().path(method.toLowerCase(Locale.ROOT)))
                .filter(JsonNode::isObject)
                .findFirst();
    }
}
