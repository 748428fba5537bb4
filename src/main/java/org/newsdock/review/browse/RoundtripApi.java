package org.newsdock.review.browse;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.newsdock.access.Caller;
import org.newsdock.batch.Roundtrip;
import org.newsdock.batch.RoundtripEvent;
import org.newsdock.batch.Roundtrips;
import org.newsdock.batch.State;
import org.newsdock.database.Conditions;
import org.newsdock.results.FindingFilter;
import org.newsdock.results.FindingQueries;
import org.newsdock.results.RoundtripJson;
import org.newsdock.results.StoredFinding;
import org.newsdock.validation.RoundtripDetails;
import org.newsdock.web.Input;
import org.newsdock.web.Listing;
import org.newsdock.web.Paging;

@Path("/api/roundtrips")
public class RoundtripApi {
    private final Caller caller;
    private final Paging paging;
    private final Roundtrips roundtrips;
    private final RoundtripDetails details;
    private final FindingQueries findings;

    RoundtripApi(
            Caller caller, Paging paging, Roundtrips roundtrips, RoundtripDetails details, FindingQueries findings) {
        this.caller = caller;
        this.paging = paging;
        this.roundtrips = roundtrips;
        this.details = details;
        this.findings = findings;
    }

    public record Reason(@Nullable String reason) {}

    public record EventJson(
            long id, State state, String by, Instant at, String reason, RoundtripEvent.Kind kind, boolean withdrawn) {}

    @GET
    @Operation(summary = "List roundtrips, newest first")
    public Listing<RoundtripJson> list(@RestQuery @Nullable String state, @RestQuery @Nullable String name) {
        Conditions conditions = new Conditions()
                .ifGiven("batch.supplier.id = :supplierId", caller.actor().supplierId())
                .ifGiven("state = :state", Input.optionalChoice("state", State.class, state))
                // `send` looks its own roundtrip up here, so the very spelling hides any other.
                .ifGiven("""
                        fold(r.name) = fold(:name) and (r.name = :name or not exists (select 1 from Roundtrip o
                            where fold(o.name) = fold(:name) and o.name = :name and o.batch.supplier = r.batch.supplier))""", Input.optional("name", name))
                .ifGiven("id < :after", paging.afterId());
        List<Roundtrip> rows = Roundtrip.<Roundtrip>find(
                        "from Roundtrip r" + conditions.where() + "order by id desc", conditions.arguments())
                .range(0, paging.limit())
                .list();
        return paging.of(rows, roundtrip -> roundtrip.id).map(RoundtripJson::brief);
    }

    @GET
    @Path("{id}")
    @Operation(summary = "A roundtrip with its state, counts, contents and decision")
    public RoundtripJson get(long id) {
        return details.of(Roundtrip.seenBy(caller.actor(), id));
    }

    @GET
    @Path("{id}/findings")
    @Operation(summary = "List a roundtrip's findings")
    public Listing<StoredFinding> findings(
            long id,
            @RestQuery @Nullable String severity,
            @RestQuery @Nullable String code,
            @RestQuery @Nullable String rule) {
        return findings.list(
                Roundtrip.seenBy(caller.actor(), id), FindingFilter.parse(severity, code, rule, null, null), paging);
    }

    @GET
    @Path("{id}/events")
    @Operation(summary = "List a roundtrip's changes of state")
    public Listing<EventJson> events(long id) {
        return paging.ofAll(RoundtripEvent.of(Roundtrip.seenBy(caller.actor(), id)))
                .map(event -> new EventJson(
                        event.id, event.state, event.actor, event.at, event.reason, event.kind, event.withdrawn));
    }

    @POST
    @Path("{id}/check")
    @RolesAllowed({"operator", "manager", "admin"})
    @ResponseStatus(202)
    @Operation(summary = "Check a roundtrip again")
    public RoundtripJson checkAgain(long id) {
        return details.of(roundtrips.checkAgain(caller.actor(), id));
    }

    @POST
    @Path("{id}/reopen")
    @RolesAllowed("manager")
    @Operation(summary = "Reopen a superseded roundtrip")
    public RoundtripJson reopen(long id, @Nullable Reason body) {
        return details.of(
                roundtrips.reopen(caller.actor(), id, body == null ? null : Input.optional("reason", body.reason())));
    }
}
