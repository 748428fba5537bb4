package org.newsdock.review.browse;

import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.IOException;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.newsdock.access.Caller;
import org.newsdock.batch.Roundtrip;
import org.newsdock.batch.files.FixityGuard;
import org.newsdock.batch.files.StoredFile;
import org.newsdock.batch.files.StoredFiles;
import org.newsdock.check.model.Entry;
import org.newsdock.io.RefusedException;
import org.newsdock.web.Listing;
import org.newsdock.web.Paging;
import org.newsdock.web.Requests;
import org.newsdock.web.Urls;

@Path("/api/roundtrips")
public class FileDownloadApi {
    private final Caller caller;
    private final Paging paging;
    private final StoredFiles files;
    private final FixityGuard guard;

    FileDownloadApi(Caller caller, Paging paging, StoredFiles files, FixityGuard guard) {
        this.guard = guard;
        this.caller = caller;
        this.paging = paging;
        this.files = files;
    }

    @GET
    @Path("{id}/files")
    @Operation(summary = "List a roundtrip's files with their sizes and hashes")
    public Listing<StoredFile> list(long id) {
        return files.list(Roundtrip.seenBy(caller.actor(), id), paging);
    }

    @GET
    @Path("{id}/files/{path:.+}")
    @Operation(summary = "A file's bytes as delivered")
    public Response download(long id, RoutingContext context) {
        Roundtrip roundtrip = Roundtrip.seenBy(caller.actor(), id);
        StoredFile file = files.find(roundtrip, Requests.filePath(context).nfc())
                .orElseThrow(() -> RefusedException.notFound("file"));
        Entry verified = files.sound(roundtrip, file);
        StreamingOutput body = out -> {
            try {
                guard.copy(roundtrip, file, verified.location(), out);
            } catch (IOException | RuntimeException e) {
                // The status may have gone out already, so only a broken connection tells the reader.
                Requests.breakOff(context);
                throw e;
            }
        };
        // Delivered content is untrusted: no browser may show it as a page of ours.
        context.response().putHeader("Content-Security-Policy", "default-src 'none'; sandbox");
        return Response.ok(body, MediaType.APPLICATION_OCTET_STREAM)
                .header("Content-Length", file.size())
                .header(
                        "Content-Disposition",
                        Urls.attachment(file.path().substring(file.path().lastIndexOf('/') + 1)))
                .header("Cache-Control", "private, no-cache")
                .tag(file.sha256())
                .build();
    }
}
