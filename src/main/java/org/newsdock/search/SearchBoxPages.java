package org.newsdock.search;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.newsdock.access.Caller;
import org.newsdock.web.Html;
import org.newsdock.web.Input;
import org.newsdock.web.Listing;
import org.newsdock.web.Paging;

/** Answers the search box. What is beyond doubt opens at once. */
@Path("/search")
@Blocking
public class SearchBoxPages {
    private final Caller caller;
    private final Paging paging;
    private final Search search;

    SearchBoxPages(Caller caller, Paging paging, Search search) {
        this.caller = caller;
        this.paging = paging;
        this.search = search;
    }

    @CheckedTemplate(basePath = "search")
    static class Templates {
        static native TemplateInstance results(String q, Listing<Search.Match> matches);
    }

    @GET
    public Response search(@RestQuery @Nullable String q) {
        String typed = requireNonNullElse(Input.optional("q", q), "");
        return Html.submit(
                () -> {
                    List<Search.Match> found = typed.isEmpty() ? List.of() : search.find(caller.actor(), typed);
                    return !found.isEmpty() && found.get(0).exact()
                            ? Html.redirect(found.get(0).url())
                            : Response.ok(Templates.results(typed, paging.byPlace(found)), Html.TYPE)
                                    .build();
                },
                () -> Templates.results(typed, new Listing<>(List.of(), null)));
    }
}
