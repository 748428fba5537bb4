package org.newsdock.viewer.iiif;

import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.newsdock.batch.Roundtrip;
import org.newsdock.check.drawing.Size;
import org.newsdock.check.model.Entry;
import org.newsdock.io.RefusedException;
import org.newsdock.results.StoredContents;
import org.newsdock.results.StoredEdition;
import org.newsdock.results.StoredPage;

/** Describes an edition as IIIF Presentation API 3.0 does. */
@ApplicationScoped
class Manifests {
    static final String NO_PAGE = "The edition has no page, and a manifest needs one.";
    /** A page without an image keeps its place, as an empty canvas of this size. */
    private static final Size EMPTY = new Size(2100, 2970);

    private final StoredContents contents;
    private final PageImageFiles imageFiles;
    private final PageImages images;

    Manifests(StoredContents contents, PageImageFiles imageFiles, PageImages images) {
        this.contents = contents;
        this.imageFiles = imageFiles;
        this.images = images;
    }

    /** @param service gives the address of the image service of the page at a position */
    JsonLd of(Roundtrip roundtrip, StoredEdition edition, URI id, IntFunction<String> service) throws IOException {
        List<Object> canvases = new ArrayList<>();
        for (StoredPage page : contents.pages(roundtrip, edition.position())) {
            if (!page.isText()) {
                canvases.add(canvas(roundtrip, page, service.apply(page.position())));
            }
        }
        if (canvases.isEmpty()) {
            throw new RefusedException(RefusedException.Reason.NOT_FOUND, NO_PAGE);
        }
        return new JsonLd(
                "http://iiif.io/api/presentation/3/context.json",
                JsonLd.object(
                        "id",
                        id.toString(),
                        "type",
                        "Manifest",
                        "label",
                        text("none", label(edition)),
                        "items",
                        canvases));
    }

    static String label(StoredEdition edition) {
        return (edition.shownTitle() + " " + edition.name()).strip();
    }

    private Map<String, Object> canvas(Roundtrip roundtrip, StoredPage page, String service) throws IOException {
        String id = service + "/canvas";
        Map<String, Object> canvas = JsonLd.object(
                "id", id, "type", "Canvas", "label", text("none", page.label().isEmpty() ? page.key() : page.label()));
        Optional<Entry> file = imageFiles.of(roundtrip, page);
        Size size = EMPTY;
        try {
            if (file.isPresent()) {
                size = images.size(file.get());
                canvas.put("items", List.of(painting(id, service, size)));
            } else {
                canvas.put("summary", text("en", "The page has no image."));
            }
        } catch (PageImages.UndrawableException e) {
            canvas.put("summary", text("en", "The page cannot be drawn: " + e.getMessage()));
        }
        canvas.putIfAbsent("items", List.of());
        canvas.putAll(JsonLd.object("width", size.width(), "height", size.height()));
        return canvas;
    }

    private static Map<String, Object> painting(String canvas, String service, Size size) {
        Size largest =
                ImageRequest.parse(size, "full", "max", "0", "default.jpg").size();
        Map<String, Object> image = JsonLd.object(
                "id",
                service + "/full/max/0/default.jpg",
                "type",
                "Image",
                "format",
                "image/jpeg",
                "width",
                largest.width(),
                "height",
                largest.height(),
                "service",
                List.of(JsonLd.object("id", service, "type", "ImageService3", "profile", "level1")));
        return JsonLd.object(
                "id",
                canvas + "/annotations",
                "type",
                "AnnotationPage",
                "items",
                List.of(JsonLd.object(
                        "id",
                        canvas + "/image",
                        "type",
                        "Annotation",
                        "motivation",
                        "painting",
                        "target",
                        canvas,
                        "body",
                        image)));
    }

    private static Map<String, List<String>> text(String language, String value) {
        return Map.of(language, List.of(value));
    }
}
