package org.newsdock.viewer.text;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.io.IOException;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.newsdock.access.Caller;
import org.newsdock.batch.Roundtrip;
import org.newsdock.check.model.Entry;
import org.newsdock.io.RefusedException;
import org.newsdock.results.StoredContents;
import org.newsdock.results.StoredPage;
import org.newsdock.web.Input;

@Path("/api/roundtrips")
public class WordsApi {
    private final Caller caller;
    private final StoredContents contents;
    private final PageTexts texts;

    WordsApi(Caller caller, StoredContents contents, PageTexts texts) {
        this.caller = caller;
        this.contents = contents;
        this.texts = texts;
    }

    @GET
    @Path("{id}/pages/{position}/words")
    @Operation(summary = "The words of a page's ALTO, with their boxes in fractions of the page")
    public Alto.Words words(long id, int position) {
        Roundtrip roundtrip = Roundtrip.seenBy(caller.actor(), id);
        Entry file = texts.file(roundtrip, contents.page(roundtrip, position), "alto")
                .orElseThrow(() -> RefusedException.notFound("ALTO file"));
        try {
            return Alto.read(file.location()).words();
        } catch (IOException e) {
            throw RefusedException.unusable(
                    "The ALTO file cannot be read. " + Excerpt.failed(e).failure());
        }
    }

    @GET
    @Path("{id}/pages/{position}/hits")
    @Operation(summary = "The words of a page that a search for q finds, with their boxes in fractions of the page")
    public Alto.Words hits(long id, int position, @RestQuery @Nullable String q) {
        Roundtrip roundtrip = Roundtrip.seenBy(caller.actor(), id);
        StoredPage page = contents.page(roundtrip, position);
        try {
            return texts.hits(roundtrip, page, SearchQuery.withinLimit(Input.required("q", q)));
        } catch (IOException e) {
            throw RefusedException.unusable("The page's text cannot be read.");
        }
    }
}
