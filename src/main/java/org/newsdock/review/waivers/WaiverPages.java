package org.newsdock.review.waivers;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestForm;
import org.jspecify.annotations.Nullable;
import org.newsdock.access.Caller;
import org.newsdock.results.FindingFilter;
import org.newsdock.web.Html;
import org.newsdock.web.Input;

/** The forms that give and withdraw a waiver. Each leads back to the page that it was on. */
@Path("/roundtrips")
@RolesAllowed({"operator", "manager"})
public class WaiverPages {
    private final Caller caller;
    private final Waivers waivers;

    WaiverPages(Caller caller, Waivers waivers) {
        this.caller = caller;
        this.waivers = waivers;
    }

    /** With {@code count}, it waives the filtered list whose button gave that count. */
    @POST
    @Path("{id}/waivers")
    public Response waive(
            long id,
            @RestForm @Nullable String code,
            @RestForm @Nullable String rule,
            @RestForm List<Long> finding,
            @RestForm @Nullable String severity,
            @RestForm @Nullable String q,
            @RestForm @Nullable String under,
            @RestForm @Nullable Integer count,
            @RestForm String reason,
            @RestForm String back) {
        String why = Input.required("reason", reason);
        if (count != null) {
            waivers.waiveList(caller.actor(), id, FindingFilter.parse(severity, code, rule, q, under), count, why);
        } else {
            waivers.waive(caller.actor(), id, WaiverScope.of(code, rule, finding, under), why);
        }
        return Html.back(back, "/roundtrips/" + id);
    }

    @POST
    @Path("{id}/waivers/{waiver}/withdraw")
    public Response withdraw(long id, long waiver) {
        waivers.withdraw(caller.actor(), id, waiver);
        return Html.redirect("/roundtrips/" + id);
    }
}
