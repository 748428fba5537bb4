package org.newsdock.openapi;

import static java.util.Objects.requireNonNull;

import io.quarkus.smallrye.openapi.OpenApiFilter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.PathItem;
import org.eclipse.microprofile.openapi.models.parameters.RequestBody;
import org.jboss.jandex.IndexView;
import org.jspecify.annotations.Nullable;

/** Completes what the scanner finds in the routes, at build time. */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public class ApiDocument implements OASFilter {
    private final IndexView index;

    public ApiDocument(IndexView index) {
        this.index = index;
    }

    /** The scanner takes a parameter of this type for the request's body. */
    @Override
    public @Nullable RequestBody filterRequestBody(RequestBody body) {
        return ApiSchemas.namedIn(body.getContent()).anyMatch("RoutingContext"::equals) ? null : body;
    }

    @Override
    public void filterOpenAPI(OpenAPI document) {
        Operations table = Operations.read();
        ApiSchemas schemas = new ApiSchemas(document.getComponents(), index);
        Map<String, PathItem> scanned = document.getPaths().getPathItems();
        Map<String, PathItem> ordered = new LinkedHashMap<>();
        document.setTags(new ArrayList<>());
        table.operations().forEach((tag, rows) -> {
            document.addTag(OASFactory.createTag().name(tag));
            rows.forEach((route, row) -> {
                String path = route.substring(route.indexOf(' ') + 1);
                PathItem item = requireNonNull(scanned.get(path), route);
                PathItem.HttpMethod method = PathItem.HttpMethod.valueOf(route.substring(0, route.indexOf(' ')));
                Operation operation = requireNonNull(item.getOperations().get(method), route);
                new ApiOperation(table, schemas, row, operation.tags(List.of(tag))).complete(path, method);
                ordered.put(path, item);
            });
        });
        ordered.putAll(scanned);
        document.getPaths().setPathItems(ordered);
        schemas.complete(ordered.values().stream()
                .flatMap(item -> item.getOperations().values().stream())
                .toList());
        document.setSecurity(List.of(OASFactory.createSecurityRequirement().addScheme("token")));
        document.setServers(List.of(OASFactory.createServer().url("/")));
        document.getComponents().getSecuritySchemes().forEach((name, scheme) -> scheme.description("A user's token."));
    }
}
