package org.newsdock.intake.archive;

import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import org.newsdock.access.Caller;
import org.newsdock.batch.Roundtrip;
import org.newsdock.intake.ArchiveBody;
import org.newsdock.intake.Reception;
import org.newsdock.intake.Submission;
import org.newsdock.results.RoundtripJson;
import org.newsdock.validation.RoundtripDetails;
import org.newsdock.web.Input;
import org.newsdock.web.Requests;

@Path("/api/deliveries")
@RolesAllowed("supplier")
public class DeliveryApi {
    private final Reception reception;
    private final RoundtripDetails details;
    private final Caller caller;

    DeliveryApi(Reception reception, RoundtripDetails details, Caller caller) {
        this.reception = reception;
        this.details = details;
        this.caller = caller;
    }

    @POST
    @Consumes(MediaType.WILDCARD)
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(summary = "Deliver a roundtrip as a zip, tar or tar.gz")
    public RestResponse<RoundtripJson> deliver(
            @RestQuery @Nullable String name,
            @RestQuery @Nullable String corrections,
            InputStream body,
            RoutingContext context)
            throws IOException {
        Submission submission = new Submission(
                caller.actor(),
                Input.optional("name", name),
                Input.flag("corrections", corrections),
                "Received as an archive.");
        Roundtrip roundtrip = reception.archive(submission, Requests.length(context), new ArchiveBody(body, context));
        return RestResponse.ResponseBuilder.accepted(details.of(roundtrip))
                .header("Location", "/api/roundtrips/" + roundtrip.id)
                .build();
    }
}
