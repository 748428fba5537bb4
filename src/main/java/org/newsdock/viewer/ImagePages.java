package org.newsdock.viewer;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import org.newsdock.access.Caller;
import org.newsdock.batch.Roundtrip;
import org.newsdock.batch.StoredFile;
import org.newsdock.batch.StoredFiles;
import org.newsdock.check.Entry;
import org.newsdock.validation.Contents;
import org.newsdock.web.Problem;

@Path("/roundtrips/{id}/pages/{position}")
public class ImagePages {
    private final Caller caller;
    private final Contents contents;
    private final StoredFiles files;
    private final PageImages images;

    ImagePages(Caller caller, Contents contents, StoredFiles files, PageImages images) {
        this.caller = caller;
        this.contents = contents;
        this.files = files;
        this.images = images;
    }

    @GET
    @Path("thumbnail.jpg")
    public Response thumbnail(long id, int position) throws IOException {
        return jpeg(images.thumbnail(picture(id, position)));
    }

    @GET
    @Path("image.jpg")
    public Response image(long id, int position) throws IOException {
        return jpeg(images.whole(picture(id, position)));
    }

    private Entry picture(long id, int position) {
        Roundtrip roundtrip = Roundtrip.seenBy(caller.actor(), id);
        StoredFile file = contents.page(roundtrip, position)
                .file("image")
                .flatMap(path -> files.find(roundtrip, path))
                .orElseThrow(() -> Problem.notFound("image"));
        return file.entry(files.root(roundtrip));
    }

    private static Response jpeg(java.nio.file.Path file) {
        return Response.ok(file, "image/jpeg")
                .header("Cache-Control", "private, max-age=300")
                .build();
    }
}
