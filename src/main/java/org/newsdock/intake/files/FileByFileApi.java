package org.newsdock.intake.files;

import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import org.newsdock.access.Caller;
import org.newsdock.batch.Roundtrips;
import org.newsdock.intake.ArchiveBody;
import org.newsdock.intake.DeliveryNaming;
import org.newsdock.io.DeliveryPath;
import org.newsdock.io.RefusedException;
import org.newsdock.results.RoundtripJson;
import org.newsdock.validation.RoundtripDetails;
import org.newsdock.web.DigestHeaders;
import org.newsdock.web.Input;
import org.newsdock.web.Requests;

@Path("/api/roundtrips")
@RolesAllowed("supplier")
public class FileByFileApi {
    private static final int MOST_OFFERS = 1000;

    private final FileByFile files;
    private final Completion completion;
    private final RoundtripDetails details;
    private final Caller caller;
    private final FileReuse reuse;

    FileByFileApi(FileByFile files, Completion completion, RoundtripDetails details, Caller caller, FileReuse reuse) {
        this.files = files;
        this.completion = completion;
        this.details = details;
        this.caller = caller;
        this.reuse = reuse;
    }

    public record NewRoundtrip(
            @Nullable String name, @Nullable Boolean corrections) {}

    public record OfferedFile(
            @Nullable String path, @Nullable String sha256) {}

    public record Offers(@Nullable List<OfferedFile> files) {}

    public record Missing(List<String> missing) {}

    @POST
    @Operation(summary = "Begin a roundtrip that arrives file by file")
    public RestResponse<RoundtripJson> open(NewRoundtrip body) {
        Roundtrips.Registered registered = files.open(
                caller.actor(),
                DeliveryNaming.validName(Input.required("name", Input.body(body).name())),
                body.corrections());
        return RestResponse.ResponseBuilder.create(
                        registered.created() ? RestResponse.Status.CREATED : RestResponse.Status.OK,
                        details.of(registered.roundtrip()))
                .header("Location", "/api/roundtrips/" + registered.roundtrip().id)
                .header("Newsdock-Packs", "true")
                .build();
    }

    @PUT
    @Path("{id}/files/{path:.+}")
    @Consumes(MediaType.WILDCARD)
    @Operation(summary = "Put a file, or with a path that ends in / an empty folder")
    public Response put(long id, InputStream body, RoutingContext context) throws IOException {
        DeliveryPath path = named(Requests.filePath(context));
        if (context.request().path().endsWith("/")) {
            if (body.read() >= 0) {
                throw RefusedException.invalid("A path that ends in / makes an empty folder, and takes no body.");
            }
            files.putFolder(caller.actor(), id, path);
            return Response.noContent().build();
        }
        boolean stored =
                files.put(caller.actor(), id, path, body, Requests.length(context), new DigestHeaders(context));
        if (path.nfc().equals(FileByFile.MARKER)) {
            completion.complete(caller.actor(), id);
        }
        return Response.status(stored ? Response.Status.CREATED : Response.Status.NO_CONTENT)
                .build();
    }

    @POST
    @Path("{id}/files")
    @Consumes(MediaType.WILDCARD)
    @Operation(summary = "Put many files at once, as a tar or zip with their paths from the delivery's top")
    public void putAll(long id, InputStream body, RoutingContext context) throws IOException {
        files.putAll(caller.actor(), id, new ArchiveBody(body, context));
    }

    @DELETE
    @Path("{id}/files/{path:.+}")
    @Operation(summary = "Remove a file from a roundtrip that is receiving")
    public void remove(long id, RoutingContext context) {
        files.remove(caller.actor(), id, named(Requests.filePath(context)));
    }

    @POST
    @Path("{id}/reuse")
    @Operation(summary = "Take files from what the server holds of this batch, and learn which must be sent")
    public Missing reuse(long id, Offers body) throws IOException {
        Map<FileReuse.Offer, String> given = offers(body);
        return missing(reuse.reuse(caller.actor(), id, List.copyOf(given.keySet())), given);
    }

    @POST
    @Path("{id}/damaged")
    @Operation(summary = "Learn which files to put again, because a stored copy is damaged or lost")
    public Missing damaged(long id, Offers body) {
        Map<FileReuse.Offer, String> given = offers(body);
        return missing(reuse.damaged(caller.actor(), id, List.copyOf(given.keySet())), given);
    }

    private static Missing missing(List<FileReuse.Offer> wanted, Map<FileReuse.Offer, String> given) {
        return new Missing(wanted.stream().map(given::get).toList());
    }

    /** Each with its path as it was given. */
    private static Map<FileReuse.Offer, String> offers(Offers body) {
        List<OfferedFile> offered = Input.body(body).files();
        if (offered == null || offered.size() > MOST_OFFERS) {
            throw RefusedException.invalid("'files' must be a list of at most " + MOST_OFFERS + " files.");
        }
        Map<FileReuse.Offer, String> given = new LinkedHashMap<>();
        for (OfferedFile file : offered) {
            if (file == null
                    || file.path() == null
                    || file.sha256() == null
                    || !file.sha256().matches("\\p{XDigit}{64}")) {
                throw RefusedException.invalid("Each of 'files' needs a 'path', and a 'sha256' of 64 hex digits.");
            }
            given.put(
                    new FileReuse.Offer(
                            named(Input.path(file.path())), file.sha256().toLowerCase(Locale.ROOT)),
                    file.path());
        }
        return given;
    }

    @POST
    @Path("{id}/complete")
    @ResponseStatus(202)
    @Operation(summary = "Complete a roundtrip, so that it is validated")
    public RoundtripJson complete(long id) throws IOException {
        return details.of(completion.complete(caller.actor(), id));
    }

    @DELETE
    @Path("{id}")
    @RolesAllowed({"supplier", "manager"})
    @Operation(summary = "Abandon a roundtrip that is receiving")
    public void abandon(long id) throws IOException {
        files.abandon(caller.actor(), id);
    }

    private static DeliveryPath named(DeliveryPath path) {
        if (path.isRoot()) {
            throw RefusedException.invalid("The path is empty.");
        }
        return path;
    }
}
