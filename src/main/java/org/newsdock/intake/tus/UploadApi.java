package org.newsdock.intake.tus;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.event.Observes;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HEAD;
import jakarta.ws.rs.OPTIONS;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;
import org.newsdock.access.Caller;
import org.newsdock.io.Limit;
import org.newsdock.io.RefusedException;
import org.newsdock.web.DigestHeaders;
import org.newsdock.web.Problem;
import org.newsdock.web.Requests;

/** tus 1.0, with its extensions creation, termination, expiration and checksum. */
@Path("/api/uploads")
@RolesAllowed("supplier")
public class UploadApi {
    private static final String VERSION = "1.0.0";
    private static final String OVERRIDE = "X-HTTP-Method-Override";
    private static final String BYTES = "application/offset+octet-stream";
    private static final DateTimeFormatter HTTP_DATE = DateTimeFormatter.ofPattern(
                    "EEE, dd MMM uuuu HH:mm:ss 'GMT'", Locale.US)
            .withZone(ZoneOffset.UTC);

    private final Uploads uploads;
    private final UploadWriter writer;
    private final UploadJobs jobs;
    private final Caller caller;

    UploadApi(Uploads uploads, UploadWriter writer, UploadJobs jobs, Caller caller) {
        this.uploads = uploads;
        this.writer = writer;
        this.jobs = jobs;
        this.caller = caller;
    }

    public record ProblemJson(String type, String title, int status, String detail) {}

    public record UploadJson(
            UUID id,
            @Nullable String filename,
            long length,
            long offset,
            Instant expiresAt,
            @Nullable Long roundtripId,
            @Nullable ProblemJson problem) {}

    /** Refusals carry the protocol's headers too. */
    static void addHeaders(@Observes Filters filters) {
        filters.register(
                context -> {
                    if (context.normalizedPath().startsWith("/api/uploads")) {
                        context.response()
                                .putHeader("Tus-Resumable", VERSION)
                                .putHeader("Tus-Version", VERSION)
                                .putHeader("Cache-Control", "no-store");
                    }
                    context.next();
                },
                1001);
    }

    @OPTIONS
    @Operation(summary = "What this server offers of tus")
    public Response options() {
        return Response.noContent()
                .header("Tus-Extension", "creation,termination,expiration,checksum")
                .header("Tus-Checksum-Algorithm", "md5,sha1,sha256,sha512")
                .header("Tus-Max-Size", Limit.BYTES.value())
                .build();
    }

    @POST
    @Consumes(MediaType.WILDCARD)
    @Operation(summary = "Begin a resumable upload of an archive (tus 1.0)")
    public Response create(RoutingContext context) {
        if ("OPTIONS".equals(context.request().getHeader(OVERRIDE))) {
            return options();
        }
        checkVersion(context);
        long length = number(context, "Upload-Length");
        if (length == 0) {
            throw RefusedException.invalid("The archive is empty: Upload-Length is 0.");
        }
        if (Requests.length(context) > 0 || !new DigestHeaders(context).isEmpty()) {
            throw RefusedException.invalid("An upload begins with no bytes and no digest. Send those with PATCH.");
        }
        String metadata = requireNonNullElse(context.request().getHeader("Upload-Metadata"), "");
        // An error in it is refused now, and not after the last byte.
        UploadMetadata.parse(metadata);
        Upload upload = uploads.create(caller.actor(), length, metadata);
        return describe(201, upload)
                .header("Location", "/api/uploads/" + upload.id())
                .build();
    }

    @HEAD
    @Path("{id}")
    @Operation(summary = "The offset from which an upload goes on")
    public Response head(String id, RoutingContext context) throws InterruptedException {
        checkVersion(context);
        Upload upload = jobs.awaitOutcome(current(id).id(), Duration.ofSeconds(30));
        if (upload.isWhole() && !upload.isFinished()) {
            // To any other status, a client answers by sending it all again.
            throw notYet();
        }
        if (upload.isRefused()) {
            context.response().putHeader("Upload-Offset", Long.toString(upload.received()));
        }
        return describe(200, upload)
                .header("Upload-Length", upload.length())
                .header("Upload-Metadata", upload.metadata().isEmpty() ? null : upload.metadata())
                .build();
    }

    @PATCH
    @Path("{id}")
    @Consumes(MediaType.WILDCARD)
    @Operation(summary = "Add bytes to an upload; the last ones deliver the archive")
    public Response patch(String id, InputStream body, RoutingContext context)
            throws IOException, InterruptedException {
        checkVersion(context);
        Upload upload = current(id);
        if (!BYTES.equalsIgnoreCase(
                String.valueOf(context.request().getHeader("Content-Type")).replaceFirst("\\s*;.*", ""))) {
            throw new Problem(415, "Content-Type must be " + BYTES + ".");
        }
        long offset = number(context, "Upload-Offset");
        if (offset != upload.received()) {
            throw UploadWriter.wrongOffset(upload);
        }
        if (Requests.length(context) > upload.length() - offset) {
            throw UploadWriter.tooLong();
        }
        DigestHeaders stated = new DigestHeaders(context);
        if (stated.isEmpty()) {
            writer.append(upload, offset, body);
        } else {
            writer.appendVerified(upload, offset, body, stated);
        }
        return describe(204, jobs.awaitOutcome(upload.id(), Duration.ofMinutes(20)))
                .build();
    }

    @DELETE
    @Path("{id}")
    @Operation(summary = "End an upload, and remove its bytes")
    public Response delete(String id, RoutingContext context) throws IOException {
        checkVersion(context);
        uploads.delete(current(id).id());
        return Response.noContent().build();
    }

    @POST
    @Path("{id}")
    @Consumes(MediaType.WILDCARD)
    @Operation(summary = "PATCH, HEAD or DELETE, as X-HTTP-Method-Override says")
    public Response override(String id, InputStream body, RoutingContext context)
            throws IOException, InterruptedException {
        return switch (String.valueOf(context.request().getHeader(OVERRIDE))) {
            case "PATCH" -> patch(id, body, context);
            case "HEAD" -> head(id, context);
            case "DELETE" -> delete(id, context);
            default -> throw new Problem(405, OVERRIDE + " must be PATCH, HEAD or DELETE.");
        };
    }

    @GET
    @Path("{id}")
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(summary = "An upload, with its roundtrip or the reason that it has none")
    public UploadJson get(String id) {
        Upload upload = current(id);
        Problem problem = upload.problem().map(UploadProblem::answer).orElse(null);
        return new UploadJson(
                upload.id(),
                UploadMetadata.parse(upload.metadata()).filename(),
                upload.length(),
                upload.received(),
                upload.expiresAt(),
                upload.roundtripId(),
                problem == null
                        ? null
                        : new ProblemJson("about:blank", problem.title(), problem.status(), problem.detail()));
    }

    private Upload current(String text) {
        UUID id = Uploads.id(text).orElseThrow(() -> RefusedException.notFound("upload"));
        writer.flush(id);
        return uploads.seenBy(caller.actor(), id);
    }

    /** A client takes a full offset for success, so it is shown only with a roundtrip. */
    private static Response.ResponseBuilder describe(int status, Upload upload) {
        if (upload.isWhole() && upload.roundtripId() == null) {
            throw upload.problem().map(UploadProblem::answer).orElseThrow(UploadApi::notYet);
        }
        return Response.status(status)
                .header("Upload-Offset", upload.received())
                .header("Upload-Expires", HTTP_DATE.format(upload.expiresAt()))
                .header("Newsdock-Roundtrip", upload.roundtripId());
    }

    private static RefusedException notYet() {
        return new RefusedException(
                RefusedException.Reason.BUSY, "The archive has arrived and is being taken in. Ask again in a moment.");
    }

    private static void checkVersion(RoutingContext context) {
        if (!VERSION.equals(context.request().getHeader("Tus-Resumable"))) {
            throw new Problem(412, "Send the header 'Tus-Resumable: " + VERSION + "'.");
        }
    }

    private static long number(RoutingContext context, String header) {
        String text = String.valueOf(context.request().getHeader(header));
        if (!text.matches("\\d+")) {
            throw RefusedException.invalid(header + " must be a whole number of bytes.");
        }
        return text.length() > 18 ? Long.MAX_VALUE : Long.parseLong(text);
    }
}
