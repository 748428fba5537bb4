package org.newsdock.oversight.calendar;

import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Clock;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.newsdock.access.Supplier;
import org.newsdock.orders.MonthParameter;
import org.newsdock.web.Csv;
import org.newsdock.web.Listing;
import org.newsdock.web.Paging;

@Path("/api")
@RolesAllowed({"operator", "manager", "admin"})
public class CalendarApi {
    private final Calendar calendar;
    private final StuckWork stuck;
    private final Paging paging;
    private final Csv csv;
    private final Clock clock;

    CalendarApi(Calendar calendar, StuckWork stuck, Paging paging, Csv csv, Clock clock) {
        this.calendar = calendar;
        this.stuck = stuck;
        this.paging = paging;
        this.csv = csv;
        this.clock = clock;
    }

    @GET
    @Path("calendar")
    @Operation(summary = "Each title and day of a month")
    public Listing<Calendar.Cell> calendar(
            @RestQuery @Nullable String month, @RestQuery @DefaultValue("") String supplier) {
        return paging.byPlace(cells(month, supplier));
    }

    @GET
    @Path("calendar.csv")
    public Response calendarCsv(
            @RestQuery @Nullable String month, @RestQuery @DefaultValue("") String supplier, RoutingContext context) {
        List<Calendar.Cell> cells = cells(month, supplier);
        return csv.download(
                context,
                "calendar.csv",
                List.of("supplier", "title", "day", "state", "deadline", "roundtripId"),
                rows -> cells.forEach(cell -> rows.add(
                        cell.supplier(), cell.title(), cell.day(), cell.state(), cell.deadline(), cell.roundtripId())));
    }

    @GET
    @Path("overdue")
    @Operation(summary = "The titles of the last 90 days that are past their deadline")
    public Listing<Calendar.Overdue> overdue() {
        return paging.byPlace(calendar.overdue());
    }

    @GET
    @Path("overdue.csv")
    public Response overdueCsv(RoutingContext context) {
        List<Calendar.Overdue> all = calendar.overdue();
        return csv.download(
                context,
                "overdue.csv",
                List.of("supplier", "day", "deadline", "title"),
                rows -> all.forEach(late ->
                        late.titles().forEach(title -> rows.add(late.supplier(), late.day(), late.deadline(), title))));
    }

    @GET
    @Path("stuck")
    @RolesAllowed({"manager", "admin"})
    @Operation(summary = "Jobs that keep failing; roundtrips rejected with no successor, failed, or stalled")
    public Listing<StuckWork.Waiting> stuck() {
        return paging.byPlace(stuck.all());
    }

    @GET
    @Path("stuck.csv")
    @RolesAllowed({"manager", "admin"})
    public Response stuckCsv(RoutingContext context) {
        List<StuckWork.Waiting> all = stuck.all();
        return csv.download(
                context,
                "stuck.csv",
                List.of("supplier", "name", "state", "since", "ageDays", "reason", "job"),
                rows -> all.forEach(each -> rows.add(
                        each.supplier(),
                        each.name(),
                        each.state(),
                        each.since(),
                        each.ageDays(),
                        each.reason(),
                        each.job())));
    }

    private List<Calendar.Cell> cells(@Nullable String month, String supplier) {
        return calendar.month(MonthParameter.parse(month, clock), Supplier.spelling(supplier)).stream()
                .flatMap(line -> line.cells().stream())
                .toList();
    }
}
