package org.newsdock.viewer.text;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.newsdock.access.Caller;
import org.newsdock.batch.Roundtrip;
import org.newsdock.check.format.xml.XmlSource;
import org.newsdock.check.model.Entry;
import org.newsdock.io.RefusedException;
import org.newsdock.results.StoredContents;
import org.newsdock.results.StoredEdition;
import org.newsdock.results.StoredPage;

/** Each is a whole page, of which the side panel takes the part that was delivered. */
@Path("/roundtrips/{id}/pages/{position}")
@Blocking
public class TextPages {
    private final Caller caller;
    private final StoredContents contents;
    private final PageTexts texts;
    private final Articles articles;

    TextPages(Caller caller, StoredContents contents, PageTexts texts, Articles articles) {
        this.caller = caller;
        this.contents = contents;
        this.texts = texts;
        this.articles = articles;
    }

    @CheckedTemplate(basePath = "viewer")
    static class Templates {
        static native TemplateInstance text(
                Roundtrip rt,
                StoredEdition edition,
                StoredPage page,
                @Nullable String path,
                Excerpt text,
                List<SearchQuery.Piece> marked);

        static native TemplateInstance source(
                Roundtrip rt, StoredEdition edition, StoredPage page, String path, Excerpt text);

        static native TemplateInstance articles(
                Roundtrip rt, StoredEdition edition, StoredPage page, Articles.Found found);
    }

    @GET
    @Path("text")
    public TemplateInstance text(long id, int position, @RestQuery @DefaultValue("") String q) {
        Roundtrip roundtrip = Roundtrip.seenBy(caller.actor(), id);
        StoredPage page = contents.page(roundtrip, position);
        Excerpt text = texts.of(roundtrip, page).asRead();
        return Templates.text(
                roundtrip,
                contents.edition(roundtrip, page.edition()),
                page,
                texts.source(page).orElse(null),
                text,
                q.isBlank() ? List.of() : new SearchQuery(SearchQuery.withinLimit(q)).marked(text.text()));
    }

    @GET
    @Path("xml/{role}")
    public TemplateInstance source(long id, int position, String role) {
        Roundtrip roundtrip = Roundtrip.seenBy(caller.actor(), id);
        StoredPage page = contents.page(roundtrip, position);
        Entry file = texts.xmlFiles(page).stream()
                .filter(xml -> xml.role().equals(role))
                .findFirst()
                .flatMap(xml -> texts.file(roundtrip, page, xml.role()))
                .orElseThrow(() -> RefusedException.notFound("XML file"));
        return Templates.source(
                roundtrip,
                contents.edition(roundtrip, page.edition()),
                page,
                file.path(),
                Excerpt.read(file.location(), Excerpt.LONGEST, XmlSource::decode));
    }

    @GET
    @Path("articles")
    public TemplateInstance articles(long id, int position) {
        Roundtrip roundtrip = Roundtrip.seenBy(caller.actor(), id);
        StoredPage page = contents.page(roundtrip, position);
        return Templates.articles(
                roundtrip, contents.edition(roundtrip, page.edition()), page, articles.of(roundtrip, page));
    }
}
