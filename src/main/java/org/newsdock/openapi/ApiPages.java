package org.newsdock.openapi;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.quarkus.smallrye.openapi.runtime.OpenApiConstants;
import io.quarkus.smallrye.openapi.runtime.OpenApiDocumentService;
import io.smallrye.common.annotation.Blocking;
import io.smallrye.openapi.runtime.io.Format;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.io.IOException;

/** Shows {@code /q/openapi} to a person. */
@Path("/api-docs")
@Blocking
public class ApiPages {
    private final OpenApiDocumentService documents;
    private final ObjectMapper mapper;

    ApiPages(OpenApiDocumentService documents, ObjectMapper mapper) {
        this.documents = documents;
        this.mapper = mapper;
    }

    @CheckedTemplate(basePath = "openapi")
    static class Templates {
        static native TemplateInstance reference(ApiReference reference);
    }

    @GET
    public TemplateInstance page() throws IOException {
        return Templates.reference(ApiReference.of(
                mapper.readTree(documents.getDocument(OpenApiConstants.DEFAULT_DOCUMENT_NAME, Format.JSON))));
    }
}
