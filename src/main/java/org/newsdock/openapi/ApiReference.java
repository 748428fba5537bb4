package org.newsdock.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The OpenAPI document as its page lists it. */
public record ApiReference(List<Group> groups, List<Shape> shapes) {
    public record Group(String name, List<Route> routes) {}

    /** {@code roles} is empty if every user may. */
    public record Route(
            String id,
            String method,
            String path,
            String summary,
            List<String> roles,
            List<Field> parameters,
            @Nullable Type body,
            List<Answer> answers) {}

    public record Answer(
            String status, String meaning, @Nullable Type body) {}

    /** {@code values} are those of a closed set, which has no fields. */
    public record Shape(String name, List<Field> fields, List<String> values) {}

    public record Field(String name, Type type, boolean required, String meaning) {}

    /** {@code linked} if the name is that of a shape. */
    public record Type(String name, boolean linked, boolean list, boolean nullable) {}

    static ApiReference of(JsonNode document) {
        Map<String, List<Route>> groups = new LinkedHashMap<>();
        document.path("tags").forEach(tag -> groups.put(tag.path("name").asText(), new ArrayList<>()));
        document.path("paths")
                .forEachEntry((path, item) -> item.forEachEntry((method, operation) -> groups.computeIfAbsent(
                                operation.at("/tags/0").asText(), tag -> new ArrayList<>())
                        .add(route(method, path, operation))));
        return new ApiReference(
                groups.entrySet().stream()
                        .map(group -> new Group(group.getKey(), group.getValue()))
                        .toList(),
                document.at("/components/schemas")
                        .propertyStream()
                        .map(schema -> shape(schema.getKey(), schema.getValue()))
                        .toList());
    }

    private static Route route(String method, String path, JsonNode operation) {
        return new Route(
                operation.path("operationId").asText(),
                method.toUpperCase(Locale.ROOT),
                path,
                operation.path("summary").asText(),
                texts(operation.at("/security/0/token")),
                operation
                        .path("parameters")
                        .valueStream()
                        .map(parameter -> new Field(
                                parameter.path("name").asText(),
                                type(parameter.path("schema")),
                                parameter.path("required").asBoolean(),
                                parameter.path("description").asText().replace("`", "")))
                        .toList(),
                body(operation.path("requestBody")),
                operation
                        .path("responses")
                        .propertyStream()
                        .map(answer -> new Answer(
                                answer.getKey(),
                                answer.getValue().path("description").asText(),
                                body(answer.getValue())))
                        .toList());
    }

    private static Shape shape(String name, JsonNode schema) {
        List<String> required = texts(schema.path("required"));
        return new Shape(
                name,
                schema.path("properties")
                        .propertyStream()
                        .map(field -> new Field(
                                field.getKey(), type(field.getValue()), required.contains(field.getKey()), ""))
                        .toList(),
                texts(schema.has("enum") ? schema.path("enum") : schema.path("examples")));
    }

    private static @Nullable Type body(JsonNode message) {
        return message.path("content")
                .propertyStream()
                .findFirst()
                .map(media -> media.getValue().path("schema").has("$ref")
                        ? type(media.getValue().path("schema"))
                        : new Type(media.getKey(), false, false, false))
                .orElse(null);
    }

    private static Type type(JsonNode schema) {
        boolean nullable = schema.has("oneOf") || schema.path("type").isArray();
        JsonNode plain = schema.has("oneOf") ? schema.at("/oneOf/0") : schema;
        JsonNode item = plain.has("items") ? plain.path("items") : plain;
        String name = item.has("$ref")
                ? item.path("$ref").asText().replaceFirst(".*/", "")
                : (item.path("type").isArray() ? item.at("/type/0") : item.path("type")).asText();
        return new Type(name, item.has("$ref"), plain.has("items"), nullable);
    }

    private static List<String> texts(JsonNode array) {
        return array.valueStream().map(JsonNode::asText).toList();
    }
}
