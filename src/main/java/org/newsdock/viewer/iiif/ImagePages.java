package org.newsdock.viewer.iiif;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Request;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.newsdock.check.Entry;

@Path("/roundtrips/{id}/pages/{position}")
public class ImagePages {
    private static final Pattern LINE = Pattern.compile("\\S.{0,21}(?=\\s|$)|\\S{22}");
    private static final int MOST_LINES = 9;

    private final Pictures pictures;
    private final PageImages images;

    @CheckedTemplate(basePath = "viewer")
    static class Templates {
        static native TemplateInstance undrawable(List<String> lines);
    }

    ImagePages(Pictures pictures, PageImages images) {
        this.pictures = pictures;
        this.images = images;
    }

    @GET
    @Path("thumbnail.jpg")
    public Response thumbnail(long id, int position, @Context Request request) throws IOException {
        Entry file = pictures.of(id, position);
        return imageOrReason(request, file, () -> images.thumbnail(file));
    }

    @GET
    @Path("image.jpg")
    public Response image(long id, int position, @Context Request request) throws IOException {
        Entry file = pictures.of(id, position);
        return imageOrReason(request, file, () -> images.whole(file));
    }

    /** A browser shows an image whatever the answer's status, so the reason takes the page's place. */
    private static Response imageOrReason(Request request, Entry file, Pictures.Drawing drawing) throws IOException {
        try {
            return Pictures.jpeg(request, file, drawing);
        } catch (PageImages.Undrawable e) {
            List<String> lines = LINE.matcher(String.valueOf(e.getMessage()).replaceAll("[\\p{Cc}\\p{Cn}]", " "))
                    .results()
                    .limit(MOST_LINES)
                    .map(MatchResult::group)
                    .toList();
            return Response.status(422)
                    .type("image/svg+xml;charset=UTF-8")
                    .entity(Templates.undrawable(lines).render())
                    .build();
        }
    }
}
