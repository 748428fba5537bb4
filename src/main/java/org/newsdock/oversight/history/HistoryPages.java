package org.newsdock.oversight.history;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import org.newsdock.access.Supplier;
import org.newsdock.batch.State;
import org.newsdock.web.Listing;
import org.newsdock.web.Paging;

@Path("/history")
@Blocking
@RolesAllowed({"operator", "manager", "admin"})
public class HistoryPages {
    private final History history;
    private final Paging paging;

    HistoryPages(History history, Paging paging) {
        this.history = history;
        this.paging = paging;
    }

    @CheckedTemplate(basePath = "history")
    static class Templates {
        static native TemplateInstance history(
                Listing<History.Entry> batches, History.Filter filter, List<Supplier> suppliers, State[] states);
    }

    @GET
    public TemplateInstance history(RoutingContext context) {
        History.Filter filter = History.Filter.of(context);
        return Templates.history(
                paging.of(history.read(filter, paging.afterId(), paging.limit() + 1), History.Entry::id),
                filter,
                Supplier.all(),
                State.values());
    }
}
