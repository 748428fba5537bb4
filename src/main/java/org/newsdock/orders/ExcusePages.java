package org.newsdock.orders;

import io.smallrye.common.annotation.Blocking;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestForm;
import org.newsdock.access.Caller;
import org.newsdock.web.Html;

/** Takes the calendar page's forms for excuses and titles' dates. */
// The same path as CalendarPages: JAX-RS looks for a route only in the classes whose own path matches best.
@Path("/calendar")
@RolesAllowed({"manager", "admin"})
@Blocking
public class ExcusePages {
    private final ExcuseChanges changes;
    private final Caller caller;

    ExcusePages(ExcuseChanges changes, Caller caller) {
        this.changes = changes;
        this.caller = caller;
    }

    @POST
    @Path("excuses")
    public Response excuse(
            @RestForm String supplier,
            @RestForm String title,
            @RestForm String day,
            @RestForm String reason,
            @RestForm String back) {
        changes.excuse(caller.actor(), new ExcuseChanges.NewExcuse(supplier, title, day, reason));
        return Html.back(back, "/calendar");
    }

    @POST
    @Path("excuses/{id}/withdraw")
    public Response withdraw(long id, @RestForm String back) {
        changes.withdraw(caller.actor(), id);
        return Html.back(back, "/calendar");
    }

    @POST
    @Path("title-dates")
    public Response setDates(
            @RestForm String supplier,
            @RestForm String title,
            @RestForm String first,
            @RestForm String last,
            @RestForm String back) {
        changes.setDates(caller.actor(), new ExcuseChanges.NewDates(supplier, title, first, last));
        return Html.back(back, "/calendar");
    }
}
