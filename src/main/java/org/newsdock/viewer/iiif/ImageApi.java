package org.newsdock.viewer.iiif;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.EntityTag;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Request;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.newsdock.check.drawing.Size;
import org.newsdock.check.model.Entry;
import org.newsdock.io.RefusedException;
import org.newsdock.store.ImageCache;
import org.newsdock.web.Problem;

/** IIIF Image API 3.0, level 1. */
@Path("/api/roundtrips/{id}/pages/{position}/iiif")
public class ImageApi {
    /** A check can renumber the pages, so the browser must ask each time whether its copy is still right. */
    private static final String CACHING = "private, no-cache";

    private final PageImageFiles imageFiles;
    private final PageImages images;

    ImageApi(PageImageFiles imageFiles, PageImages images) {
        this.imageFiles = imageFiles;
        this.images = images;
    }

    interface Drawing {
        byte[] bytes() throws IOException;
    }

    static String address(UriInfo uri, long id, int position) {
        return uri.getBaseUri()
                .resolve("/api/roundtrips/" + id + "/pages/" + position + "/iiif")
                .toString();
    }

    @GET
    @Operation(summary = "Redirect to a page's IIIF image information")
    public Response imageService(long id, int position, @Context UriInfo uri) {
        imageFiles.of(id, position);
        return Response.seeOther(URI.create(address(uri, id, position) + "/info.json"))
                .build();
    }

    @GET
    @Path("info.json")
    @Operation(summary = "Read a page's IIIF image information")
    public Response imageInformation(long id, int position, @Context UriInfo uri, @Context HttpHeaders headers)
            throws IOException {
        return information(images, imageFiles.of(id, position), address(uri, id, position), headers);
    }

    static Response information(PageImages images, Entry file, String address, HttpHeaders headers) throws IOException {
        try {
            Size size = images.size(file);
            return jsonLd(
                    headers,
                    new JsonLd(
                            "http://iiif.io/api/image/3/context.json",
                            JsonLd.object(
                                    "id",
                                    address,
                                    "type",
                                    "ImageService3",
                                    "protocol",
                                    "http://iiif.io/api/image",
                                    "profile",
                                    "level1",
                                    "width",
                                    size.width(),
                                    "height",
                                    size.height(),
                                    "maxWidth",
                                    ImageRequest.MAX_SIDE,
                                    "maxHeight",
                                    ImageRequest.MAX_SIDE,
                                    "maxArea",
                                    ImageRequest.MAX_AREA,
                                    "tiles",
                                    List.of(JsonLd.object(
                                            "width",
                                            Tile.SIDE,
                                            "height",
                                            Tile.SIDE,
                                            "scaleFactors",
                                            Tile.scales(size))))));
        } catch (PageImages.UndrawableException e) {
            throw refusal(e);
        }
    }

    @GET
    @Path("{region}/{size}/{rotation}/{name}")
    @Operation(summary = "Draw a region of a page")
    public Response imageRegion(
            long id, int position, String region, String size, String rotation, String name, @Context Request request)
            throws IOException {
        return region(
                images,
                imageFiles.of(id, position),
                picture -> ImageRequest.parse(picture, region, size, rotation, name),
                request);
    }

    static Response region(PageImages images, Entry file, Function<Size, ImageRequest> asked, Request request)
            throws IOException {
        try {
            Size picture = images.size(file);
            ImageRequest wanted = asked.apply(picture);
            return jpeg(request, file, () -> images.region(file, picture, wanted));
        } catch (ImageRequest.UnsupportedException e) {
            throw new Problem(501, String.valueOf(e.getMessage()));
        } catch (PageImages.UndrawableException e) {
            throw refusal(e);
        }
    }

    /** Nothing is drawn for a browser whose copy is still right. */
    static Response jpeg(Request request, Entry file, Drawing drawing) throws IOException {
        EntityTag tag = new EntityTag(ImageCache.key(requireNonNull(file.sha256())));
        Response.ResponseBuilder unchanged = request.evaluatePreconditions(tag);
        return (unchanged != null ? unchanged : Response.ok(drawing.bytes(), "image/jpeg"))
                .tag(tag)
                .header("Cache-Control", CACHING)
                .build();
    }

    static Response jsonLd(HttpHeaders headers, JsonLd document) {
        return Response.ok(document.bytes())
                .header("Content-Type", document.mediaType(requireNonNullElse(headers.getHeaderString("Accept"), "")))
                .header("Cache-Control", CACHING)
                .header("Vary", "Accept")
                .build();
    }

    private static RefusedException refusal(PageImages.UndrawableException e) {
        return RefusedException.unusable("The page cannot be drawn: " + e.getMessage());
    }
}
