package org.newsdock.search;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.newsdock.access.Caller;
import org.newsdock.web.Input;
import org.newsdock.web.Listing;
import org.newsdock.web.Paging;

@Path("/api/search")
public class SearchApi {
    private final Caller caller;
    private final Paging paging;
    private final Search search;

    SearchApi(Caller caller, Paging paging, Search search) {
        this.caller = caller;
        this.paging = paging;
        this.search = search;
    }

    @GET
    @Operation(summary = "Find a batch by its name, or a title, edition or page by title, date and page number")
    public Listing<Search.Match> search(@RestQuery @Nullable String q) {
        return paging.byPlace(search.find(caller.actor(), Input.required("q", q)));
    }
}
