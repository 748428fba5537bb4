package org.newsdock.viewer.text;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.newsdock.access.Caller;
import org.newsdock.batch.Roundtrip;
import org.newsdock.results.StoredContents;
import org.newsdock.results.StoredEdition;
import org.newsdock.results.StoredPage;
import org.newsdock.web.Input;

/** Searches an edition's text as it is asked, a stretch of pages at a time. */
@Path("/roundtrips/{id}/editions/{position}/search")
@Blocking
public class SearchPages {
    private static final int MOST_HITS = 100;
    private static final Duration TIME_LIMIT = Duration.ofSeconds(10);

    private final Caller caller;
    private final StoredContents contents;
    private final PageTexts texts;
    private final Clock clock;

    SearchPages(Caller caller, StoredContents contents, PageTexts texts, Clock clock) {
        this.caller = caller;
        this.contents = contents;
        this.texts = texts;
        this.clock = clock;
    }

    /** A page that has the words, or whose text could not all be searched. */
    public record Hit(
            StoredPage page,
            List<SearchQuery.Piece> snippet,
            boolean truncated,
            @Nullable String failure) {}

    /** {@code next} is the position of the first page that is left. */
    public record Result(
            List<Hit> hits,
            int searched,
            int textless,
            @Nullable Integer next) {
        public int found() {
            return (int) hits.stream().filter(hit -> !hit.snippet().isEmpty()).count();
        }
    }

    @CheckedTemplate(basePath = "viewer")
    static class Templates {
        static native TemplateInstance search(Roundtrip rt, StoredEdition edition, String q, @Nullable Result result);
    }

    @GET
    public TemplateInstance search(long id, int position, @RestQuery @Nullable String q, @RestQuery int from) {
        Roundtrip roundtrip = Roundtrip.seenBy(caller.actor(), id);
        StoredEdition edition = contents.edition(roundtrip, position);
        String typed = SearchQuery.withinLimit(requireNonNullElse(Input.optional("q", q), ""));
        List<StoredPage> pages = contents.pages(roundtrip, position).stream()
                .filter(page -> page.position() >= from)
                .toList();
        return Templates.search(
                roundtrip, edition, typed, typed.isEmpty() ? null : find(roundtrip, pages, new SearchQuery(typed)));
    }

    private Result find(Roundtrip roundtrip, List<StoredPage> pages, SearchQuery query) {
        Instant deadline = clock.instant().plus(TIME_LIMIT);
        List<Hit> hits = new ArrayList<>();
        int searched = 0;
        int textless = 0;
        for (StoredPage page : pages) {
            if (hits.size() == MOST_HITS || clock.instant().isAfter(deadline)) {
                return new Result(hits, searched, textless, page.position());
            }
            Excerpt text = texts.of(roundtrip, page);
            List<SearchQuery.Piece> snippet = query.snippet(text.text());
            if (!snippet.isEmpty() || text.truncated() || text.failure() != null) {
                hits.add(new Hit(page, snippet, text.truncated(), text.failure()));
            }
            if (!text.text().isEmpty()) {
                searched++;
            } else if (text.failure() == null) {
                textless++;
            }
        }
        return new Result(hits, searched, textless, null);
    }
}
