package org.newsdock.review.decisions;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;
import org.newsdock.access.Caller;
import org.newsdock.batch.Roundtrips;
import org.newsdock.results.RoundtripJson;
import org.newsdock.validation.RoundtripDetails;
import org.newsdock.web.Input;

@Path("/api/roundtrips")
public class DecisionApi {
    private final Caller caller;
    private final Decisions decisions;
    private final Roundtrips roundtrips;
    private final RoundtripDetails details;

    DecisionApi(Caller caller, Decisions decisions, Roundtrips roundtrips, RoundtripDetails details) {
        this.caller = caller;
        this.decisions = decisions;
        this.roundtrips = roundtrips;
        this.details = details;
    }

    public record Withdrawal(@Nullable String reason) {}

    @POST
    @Path("{id}/decision")
    @RolesAllowed({"operator", "manager"})
    @Operation(summary = "Accept or reject a roundtrip")
    public RoundtripJson decide(long id, Decisions.NewDecision body) {
        return details.of(decisions.decide(caller.actor(), id, Input.body(body)));
    }

    @POST
    @Path("{id}/withdraw")
    @RolesAllowed("manager")
    @Operation(summary = "Withdraw a decision, so that the roundtrip is in review again")
    public RoundtripJson withdrawDecision(long id, Withdrawal body) {
        return details.of(roundtrips.withdraw(
                caller.actor(), id, Input.required("reason", Input.body(body).reason())));
    }
}
