package org.newsdock.viewer.iiif;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Request;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.net.URI;
import org.newsdock.batch.Roundtrip;
import org.newsdock.check.model.Entry;
import org.newsdock.io.RefusedException;
import org.newsdock.results.StoredContents;
import org.newsdock.results.StoredEdition;
import org.newsdock.results.StoredPage;

/** The IIIF APIs for whoever has an edition's link: its manifest and its pages' pictures, and nothing else. */
@Path("/iiif/{secret}")
public class LinkedEditionPages {
    private final EditionLinks links;
    private final StoredContents contents;
    private final Manifests manifests;
    private final PageImageFiles imageFiles;
    private final PageImages images;

    LinkedEditionPages(
            EditionLinks links,
            StoredContents contents,
            Manifests manifests,
            PageImageFiles imageFiles,
            PageImages images) {
        this.links = links;
        this.contents = contents;
        this.manifests = manifests;
        this.imageFiles = imageFiles;
        this.images = images;
    }

    static String path(String secret) {
        return "/iiif/" + secret;
    }

    private static String address(UriInfo uri, String secret, int position) {
        return uri.getBaseUri().resolve(path(secret) + "/pages/" + position).toString();
    }

    @GET
    @Path("manifest.json")
    public Response manifest(String secret, @Context UriInfo uri, @Context HttpHeaders headers) throws IOException {
        EditionLinks.LinkTarget target = links.open(secret);
        Roundtrip roundtrip = Roundtrip.get(target.roundtripId());
        StoredEdition edition = contents.editions(roundtrip).stream()
                .filter(target::is)
                .findFirst()
                .orElseThrow(() -> RefusedException.notFound("edition"));
        return ImageApi.jsonLd(
                headers,
                manifests.of(roundtrip, edition, uri.getAbsolutePath(), position -> address(uri, secret, position)));
    }

    @GET
    @Path("pages/{position}")
    public Response imageService(String secret, int position, @Context UriInfo uri) {
        image(secret, position);
        return Response.seeOther(URI.create(address(uri, secret, position) + "/info.json"))
                .build();
    }

    @GET
    @Path("pages/{position}/info.json")
    public Response imageInformation(String secret, int position, @Context UriInfo uri, @Context HttpHeaders headers)
            throws IOException {
        return ImageApi.information(images, image(secret, position), address(uri, secret, position), headers);
    }

    @GET
    @Path("pages/{position}/{region}/{size}/{rotation}/{name}")
    public Response imageRegion(
            String secret,
            int position,
            String region,
            String size,
            String rotation,
            String name,
            @Context Request request)
            throws IOException {
        return ImageApi.region(
                images,
                image(secret, position),
                picture -> ImageRequest.parse(picture, region, size, rotation, name),
                request);
    }

    private Entry image(String secret, int position) {
        EditionLinks.LinkTarget target = links.open(secret);
        Roundtrip roundtrip = Roundtrip.get(target.roundtripId());
        StoredPage page = contents.page(roundtrip, position);
        // The page is read again, since a check that ends between two readings can renumber the editions.
        if (contents.findEdition(roundtrip, page.edition()).filter(target::is).isEmpty()
                || !page.equals(contents.page(roundtrip, position))) {
            throw RefusedException.notFound("page");
        }
        return imageFiles.of(roundtrip, page).orElseThrow(() -> RefusedException.notFound("image"));
    }
}
