package org.newsdock.review.queue;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import org.jboss.resteasy.reactive.RestQuery;
import org.newsdock.access.Actor;
import org.newsdock.access.Caller;
import org.newsdock.access.Supplier;
import org.newsdock.batch.Roundtrip;
import org.newsdock.batch.State;
import org.newsdock.web.Listing;
import org.newsdock.web.Paging;

/** The first page: for the library what waits, and for a supplier its own roundtrips. */
@Path("/")
@Blocking
public class QueuePages {
    private final Caller caller;
    private final Paging paging;
    private final ReviewQueue queue;

    QueuePages(Caller caller, Paging paging, ReviewQueue queue) {
        this.caller = caller;
        this.paging = paging;
        this.queue = queue;
    }

    @CheckedTemplate(basePath = "review")
    static class Templates {
        static native TemplateInstance queue(
                Listing<ReviewQueue.Line> lines,
                QueueFilter filter,
                List<Supplier> suppliers,
                State[] states,
                boolean busy,
                boolean polled,
                List<Roundtrip> decided);
    }

    /** @param decided the roundtrips whose decision led here */
    @GET
    public TemplateInstance queue(@RestQuery List<Long> decided, RoutingContext context) {
        Actor reader = caller.actor();
        QueueFilter filter = QueueFilter.parse(context.request().query(), reader);
        Listing<ReviewQueue.Line> lines = queue.lines(reader, filter, paging);
        return Templates.queue(
                lines,
                filter,
                reader.isSupplier() ? List.of() : Supplier.all(),
                State.values(),
                lines.items().stream().anyMatch(ReviewQueue.Line::isValidating),
                // A poll takes only the list, so the rest need not be worked out.
                context.request().getHeader("HX-Request") != null,
                decided.stream()
                        .distinct()
                        .map(id -> Roundtrip.seenBy(reader, id))
                        .toList());
    }
}
