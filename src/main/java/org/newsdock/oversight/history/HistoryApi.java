package org.newsdock.oversight.history;

import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Clock;
import java.time.format.DateTimeFormatter;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.newsdock.batch.RoundtripEvent;
import org.newsdock.web.Csv;
import org.newsdock.web.Listing;
import org.newsdock.web.Paging;

@Path("/api")
@RolesAllowed({"operator", "manager", "admin"})
public class HistoryApi {
    private static final int PART = 1000;
    private static final List<String> COLUMNS = List.of(
            "supplier",
            "batch",
            "batchState",
            "roundtrip",
            "roundtripState",
            "pages",
            "step",
            "at",
            "seconds",
            "actor",
            "reason");

    private final History history;
    private final Paging paging;
    private final Csv csv;
    private final Clock clock;

    HistoryApi(History history, Paging paging, Csv csv, Clock clock) {
        this.history = history;
        this.paging = paging;
        this.csv = csv;
        this.clock = clock;
    }

    @GET
    @Path("history")
    @Operation(
            summary =
                    "Batches, newest first, with the steps of their roundtrips. Filters: supplier, title, from, to, state")
    public Listing<History.Entry> list(RoutingContext context) {
        return paging.of(
                history.read(History.Filter.of(context), paging.afterId(), paging.limit() + 1), History.Entry::id);
    }

    @GET
    @Path("history.csv")
    @Operation(summary = "The whole history as CSV, a row for each step, with the same filters")
    public Response download(RoutingContext context) {
        History.Filter filter = History.Filter.of(context);
        DateTimeFormatter time =
                DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss").withZone(clock.getZone());
        return csv.download(context, "history.csv", COLUMNS, rows -> {
            List<History.Entry> part = history.read(filter, null, PART);
            while (!part.isEmpty()) {
                part.forEach(batch -> write(batch, time, rows));
                part = history.read(filter, part.get(part.size() - 1).id(), PART);
            }
        });
    }

    private static void write(History.Entry batch, DateTimeFormatter time, Csv.Rows rows) {
        for (History.Timeline roundtrip : batch.roundtrips()) {
            for (History.Step step : roundtrip.steps()) {
                rows.add(
                        batch.supplier(),
                        batch.name(),
                        batch.state(),
                        roundtrip.name(),
                        roundtrip.state(),
                        roundtrip.pages(),
                        step.kind() == RoundtripEvent.Kind.REPAIR ? step.kind() : step.state(),
                        time.format(step.at()),
                        step.seconds(),
                        step.actor(),
                        step.reason());
            }
        }
    }
}
