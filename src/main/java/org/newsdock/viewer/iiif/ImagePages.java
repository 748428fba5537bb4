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
import org.jboss.resteasy.reactive.RestQuery;
import org.newsdock.check.model.Entry;
import org.newsdock.io.RefusedException;

@Path("/roundtrips/{id}/pages/{position}")
public class ImagePages {
    private static final Pattern LINE = Pattern.compile("\\S.{0,21}(?=\\s|$)|\\S{22}");
    private static final int MOST_LINES = 9;

    private final PageImageFiles imageFiles;
    private final PageImages images;

    private interface Drawer {
        byte[] draw(Entry file) throws IOException;
    }

    @CheckedTemplate(basePath = "viewer")
    static class Templates {
        static native TemplateInstance undrawable(List<String> lines);
    }

    ImagePages(PageImageFiles imageFiles, PageImages images) {
        this.imageFiles = imageFiles;
        this.images = images;
    }

    @GET
    @Path("thumbnail.jpg")
    public Response thumbnail(long id, int position, @RestQuery boolean plain, @Context Request request)
            throws IOException {
        return imageOrReason(request, id, position, plain, images::thumbnail);
    }

    @GET
    @Path("image.jpg")
    public Response image(long id, int position, @RestQuery boolean plain, @Context Request request)
            throws IOException {
        return imageOrReason(request, id, position, plain, images::whole);
    }

    /** A browser shows an image whatever the answer's status, so the reason takes the page's place. A page that must know
     * whether the picture itself was shown asks for it {@code plain}, and then gets no image instead. */
    private Response imageOrReason(Request request, long id, int position, boolean plain, Drawer drawer)
            throws IOException {
        try {
            Entry file = imageFiles.of(id, position);
            return ImageApi.jpeg(request, file, () -> drawer.draw(file));
        } catch (PageImages.UndrawableException e) {
            return plain ? Response.status(422).build() : reason(422, String.valueOf(e.getMessage()));
        } catch (RefusedException refused) {
            if (refused.reason() != RefusedException.Reason.CONFLICT) {
                throw refused;
            }
            return plain
                    ? Response.status(409).build()
                    : reason(409, "The stored file is damaged or lost, and must be repaired.");
        }
    }

    private static Response reason(int status, String text) {
        List<String> lines = LINE.matcher(text.replaceAll("[\\p{Cc}\\p{Cn}]", " "))
                .results()
                .limit(MOST_LINES)
                .map(MatchResult::group)
                .toList();
        return Response.status(status)
                .type("image/svg+xml;charset=UTF-8")
                .entity(Templates.undrawable(lines).render())
                .build();
    }
}
