package org.newsdock.viewer.iiif;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.newsdock.access.Caller;
import org.newsdock.batch.Roundtrip;
import org.newsdock.results.StoredContents;
import org.newsdock.results.StoredEdition;

/** IIIF Presentation API 3.0. */
@Path("/api/roundtrips/{id}/editions/{position}/manifest.json")
public class ManifestApi {
    private final Caller caller;
    private final StoredContents contents;
    private final Manifests manifests;

    ManifestApi(Caller caller, StoredContents contents, Manifests manifests) {
        this.caller = caller;
        this.contents = contents;
        this.manifests = manifests;
    }

    @GET
    @Operation(summary = "Read an edition as a IIIF manifest")
    public Response editionManifest(long id, int position, @Context UriInfo uri, @Context HttpHeaders headers)
            throws IOException {
        Roundtrip roundtrip = Roundtrip.seenBy(caller.actor(), id);
        StoredEdition edition = contents.edition(roundtrip, position);
        return ImageApi.jsonLd(
                headers,
                manifests.of(roundtrip, edition, uri.getAbsolutePath(), page -> ImageApi.address(uri, id, page)));
    }
}
