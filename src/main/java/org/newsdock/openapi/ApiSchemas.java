package org.newsdock.openapi;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.models.Components;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.Content;
import org.eclipse.microprofile.openapi.models.media.MediaType;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.parameters.Parameter;
import org.jboss.jandex.ClassInfo;
import org.jboss.jandex.DotName;
import org.jboss.jandex.IndexView;
import org.jboss.jandex.MethodInfo;
import org.jspecify.annotations.Nullable;

/** Says which fields are always there and which may be null, as the records' annotations do. The scanner knows neither. */
final class ApiSchemas {
    private static final String PREFIX = "#/components/schemas/";
    private static final DotName NULLABLE = DotName.createSimple(Nullable.class);
    private static final DotName LEFT_OUT_IF_NULL = DotName.createSimple(JsonInclude.class);

    private final Components components;
    private final IndexView index;

    ApiSchemas(Components components, IndexView index) {
        this.components = components;
        this.index = index;
    }

    static Schema of(Schema.SchemaType type) {
        return OASFactory.createSchema().addType(type);
    }

    static Schema binary() {
        return of(Schema.SchemaType.STRING).format("binary");
    }

    static Schema reference(String name) {
        return OASFactory.createSchema().ref(PREFIX + name);
    }

    static Stream<String> namedIn(@Nullable Content content) {
        return schemasOf(content).flatMap(ApiSchemas::references).map(ApiSchemas::nameIn);
    }

    boolean has(String schema, String field) {
        return fields(named(schema)).containsKey(field);
    }

    void require(String schema, String field) {
        requireNonNull(fields(named(schema)).get(field), field);
        named(schema).addRequired(field);
    }

    /** Also drops the schemas that no operation uses, and takes the traces of Java out of the others' names. */
    void complete(List<Operation> operations) {
        List<Schema> sent = operations.stream()
                .map(Operation::getRequestBody)
                .filter(Objects::nonNull)
                .flatMap(body -> schemasOf(body.getContent()))
                .toList();
        List<Schema> answered = operations.stream()
                .flatMap(operation -> operation.getResponses().getAPIResponses().values().stream())
                .flatMap(response -> schemasOf(response.getContent()))
                .toList();
        List<Schema> asked = operations.stream()
                .map(Operation::getParameters)
                .filter(Objects::nonNull)
                .flatMap(List::stream)
                .map(Parameter::getSchema)
                .toList();
        List<Schema> roots =
                Stream.of(sent, answered, asked).flatMap(List::stream).toList();
        reachedFrom(answered).forEach(this::describeAnswer);

        Map<String, Schema> used = new TreeMap<>();
        reachedFrom(roots).forEach(name -> used.put(plain(name), named(name)));
        Stream.concat(roots.stream(), used.values().stream())
                .flatMap(ApiSchemas::references)
                .forEach(schema -> schema.ref(PREFIX + plain(nameIn(schema))));
        components.setSchemas(used);
    }

    private static String plain(String name) {
        return name.replaceFirst("Json$", "").replaceFirst("^Listing(.+)", "$1List");
    }

    private void describeAnswer(String name) {
        Schema schema = named(name);
        Map<String, Schema> fields = new LinkedHashMap<>(fields(schema));
        if (fields.isEmpty()) {
            return;
        }
        ClassInfo type = recordOf(name.replaceFirst("^Listing.+", "Listing"), fields.keySet());
        fields.forEach((field, value) -> {
            MethodInfo accessor = type.method(field);
            if (accessor == null || !accessor.returnType().hasAnnotation(NULLABLE)) {
                schema.addRequired(field);
            } else if (!accessor.hasAnnotation(LEFT_OUT_IF_NULL) && !type.hasDeclaredAnnotation(LEFT_OUT_IF_NULL)) {
                schema.addRequired(field).addProperty(field, orNull(value));
            }
        });
    }

    private static Schema orNull(Schema schema) {
        return schema.getRef() == null
                ? schema.addType(Schema.SchemaType.NULL)
                : OASFactory.createSchema().addOneOf(schema).addOneOf(of(Schema.SchemaType.NULL));
    }

    /** The scanner keeps only the simple name, which several records may have. */
    private ClassInfo recordOf(String name, Set<String> fields) {
        return index.getKnownClasses().stream()
                .filter(type -> type.isRecord() && name.equals(type.simpleName()))
                .max(Comparator.comparingLong(type -> fields.stream()
                        .filter(field -> type.method(field) != null)
                        .count()))
                .orElseThrow(
                        () -> new IllegalStateException(name + " is answered by the API, and is no record's name."));
    }

    private Set<String> reachedFrom(List<Schema> roots) {
        Set<String> reached = new TreeSet<>();
        Deque<Schema> open = new ArrayDeque<>(roots);
        while (!open.isEmpty()) {
            references(open.pop()).map(ApiSchemas::nameIn).filter(reached::add).forEach(name -> open.add(named(name)));
        }
        return reached;
    }

    private static Stream<Schema> references(Schema schema) {
        return schema.getRef() != null
                ? Stream.of(schema)
                : Stream.of(
                                fields(schema).values().stream(),
                                Stream.ofNullable(schema.getItems()),
                                Stream.ofNullable(schema.getOneOf()).flatMap(List::stream))
                        .flatMap(inner -> inner)
                        .flatMap(ApiSchemas::references);
    }

    private static Stream<Schema> schemasOf(@Nullable Content content) {
        return content == null
                ? Stream.empty()
                : content.getMediaTypes().values().stream()
                        .map(MediaType::getSchema)
                        .filter(Objects::nonNull);
    }

    private static Map<String, Schema> fields(Schema schema) {
        return requireNonNullElse(schema.getProperties(), Map.of());
    }

    private static String nameIn(Schema reference) {
        return reference.getRef().substring(PREFIX.length());
    }

    private Schema named(String name) {
        return requireNonNull(components.getSchemas().get(name), name);
    }
}
