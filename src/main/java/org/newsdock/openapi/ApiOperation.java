package org.newsdock.openapi;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.PathItem;
import org.eclipse.microprofile.openapi.models.media.Content;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.parameters.Parameter;
import org.eclipse.microprofile.openapi.models.parameters.RequestBody;
import org.eclipse.microprofile.openapi.models.responses.APIResponse;
import org.eclipse.microprofile.openapi.models.responses.APIResponses;
import org.jspecify.annotations.Nullable;

/** Completes one operation from its row in {@link Operations}. */
record ApiOperation(Operations table, ApiSchemas schemas, Operations.Row row, Operation operation) {
    private static final Pattern IN_PATH = Pattern.compile("\\{(\\w+)}");
    private static final Set<String> OPTIONAL_IN_TUS = Set.of("Upload-Metadata", "Upload-Checksum");

    void complete(String path, PathItem.HttpMethod method) {
        operation.operationId(row.id());
        List<String> inPath =
                IN_PATH.matcher(path).results().map(found -> found.group(1)).toList();
        Map.Entry<String, APIResponse> scanned = operation.getResponses().getAPIResponses().entrySet().stream()
                .filter(answer -> answer.getKey().startsWith("2"))
                .findFirst()
                .orElseThrow();
        Content given = scanned.getValue().getContent();

        inPath.forEach(name -> parameter(name, Parameter.In.PATH).required(true));
        row.query().forEach(name -> parameter(name, Parameter.In.QUERY));
        if (ApiSchemas.namedIn(given).anyMatch(name -> schemas.has(name, "items"))) {
            parameter("limit", Parameter.In.QUERY)
                    .schema(ApiSchemas.of(Schema.SchemaType.INTEGER).minimum(BigDecimal.ONE));
            parameter("after", Parameter.In.QUERY);
        }
        row.sends()
                .forEach(name -> parameter(name, Parameter.In.HEADER)
                        .required(path.startsWith("/api/uploads") && !OPTIONAL_IN_TUS.contains(name)));
        parameters().forEach(parameter -> parameter.description(table.meanings().get(parameter.getName())));
        describeBody();

        APIResponses responses = OASFactory.createAPIResponses();
        for (int status : row.answers().isEmpty() ? List.of(Integer.parseInt(scanned.getKey())) : row.answers()) {
            APIResponse response = response(status, status == 204 || status == 304 ? null : content(given));
            row.returns()
                    .forEach(name -> response.addHeader(
                            name,
                            OASFactory.createHeader()
                                    .description(table.meanings().get(name))
                                    .schema(ApiSchemas.of(Schema.SchemaType.STRING))));
            responses.addAPIResponse(Integer.toString(status), response);
        }
        Content problem = method == PathItem.HttpMethod.HEAD
                ? null
                : content("application/problem+json", ApiSchemas.reference("ProblemJson"));
        refusals(!inPath.isEmpty())
                .forEach(status -> responses.addAPIResponse(Integer.toString(status), response(status, problem)));
        operation.responses(responses);
    }

    private void describeBody() {
        if (!row.takes().isEmpty()) {
            Content bytes = OASFactory.createContent();
            row.takes()
                    .forEach(type -> bytes.addMediaType(
                            type, OASFactory.createMediaType().schema(ApiSchemas.binary())));
            operation.requestBody(OASFactory.createRequestBody().required(true).content(bytes));
        }
        RequestBody body = operation.getRequestBody();
        for (String name : row.needs()) {
            if (body == null) {
                parameter(name, Parameter.In.QUERY).required(true);
            } else {
                ApiSchemas.namedIn(body.getContent()).forEach(schema -> schemas.require(schema, name));
            }
        }
    }

    private SortedSet<Integer> refusals(boolean namesSomething) {
        SortedSet<Integer> all = new TreeSet<>(List.of(400, 401, 503));
        all.addAll(row.refusals());
        if (operation.getSecurity() != null) {
            all.add(403);
        }
        if (namesSomething) {
            all.add(404);
        }
        if (operation.getRequestBody() != null) {
            all.addAll(List.of(413, 415));
        }
        return all;
    }

    private @Nullable Content content(@Nullable Content scanned) {
        String gives = row.gives();
        if (gives == null || gives.equals("nothing")) {
            return gives == null ? scanned : null;
        }
        if (!gives.contains("/")) {
            return content("application/json", ApiSchemas.reference(gives));
        }
        if (gives.endsWith("+json")) {
            // As IIIF demands, a client that asks for plain JSON gets that.
            Schema any = ApiSchemas.of(Schema.SchemaType.OBJECT);
            return content(gives, any)
                    .addMediaType(
                            "application/json", OASFactory.createMediaType().schema(any));
        }
        return content(
                gives,
                gives.matches("text/.*|.*/yaml") ? ApiSchemas.of(Schema.SchemaType.STRING) : ApiSchemas.binary());
    }

    private static Content content(String type, Schema schema) {
        return OASFactory.createContent()
                .addMediaType(type, OASFactory.createMediaType().schema(schema));
    }

    private APIResponse response(int status, @Nullable Content content) {
        return OASFactory.createAPIResponse().description(table.status(status)).content(content);
    }

    private List<Parameter> parameters() {
        return requireNonNullElse(operation.getParameters(), List.of());
    }

    /** The one that the scanner found, or else a new one for any text. */
    private Parameter parameter(String name, Parameter.In place) {
        return parameters().stream()
                .filter(known -> known.getName().equals(name) && known.getIn() == place)
                .findFirst()
                .orElseGet(() -> {
                    Parameter added = OASFactory.createParameter()
                            .name(name)
                            .in(place)
                            .schema(ApiSchemas.of(Schema.SchemaType.STRING));
                    operation.addParameter(added);
                    return added;
                });
    }
}
