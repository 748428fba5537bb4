package org.newsdock.review.browse;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.newsdock.access.Actor;
import org.newsdock.access.Caller;
import org.newsdock.batch.Gate;
import org.newsdock.batch.Obstacle;
import org.newsdock.batch.Roundtrip;
import org.newsdock.batch.Roundtrips;
import org.newsdock.batch.State;
import org.newsdock.results.FindingQueries;
import org.newsdock.results.StoredFinding;
import org.newsdock.review.FindingGroups;
import org.newsdock.validation.RoundtripDetails;
import org.newsdock.web.Html;

@Path("/roundtrips")
@Blocking
public class RoundtripPages {
    private final Caller caller;
    private final Roundtrips roundtrips;
    private final Gate gate;
    private final FindingQueries findings;
    private final FindingGroups groups;
    private final RoundtripDetails details;
    private final ReviewPanel panel;
    private final Wall wall;
    private final FilmTable films;

    RoundtripPages(
            Caller caller,
            Roundtrips roundtrips,
            Gate gate,
            FindingQueries findings,
            FindingGroups groups,
            RoundtripDetails details,
            ReviewPanel panel,
            Wall wall,
            FilmTable films) {
        this.caller = caller;
        this.roundtrips = roundtrips;
        this.gate = gate;
        this.findings = findings;
        this.groups = groups;
        this.details = details;
        this.panel = panel;
        this.wall = wall;
        this.films = films;
    }

    @CheckedTemplate(basePath = "review")
    static class Templates {
        static native TemplateInstance roundtrip(
                Roundtrip rt,
                ReviewPanel.View panel,
                int percent,
                List<Obstacle> obstacles,
                List<StoredFinding> skipped,
                FindingGroups.Summary groups,
                FilmTable.@Nullable Table films,
                String part,
                Wall.Fronts wall,
                List<Roundtrip> decided);

        static native TemplateInstance validating(Roundtrip rt, int percent);
    }

    /** @param decided the roundtrip whose decision led here */
    @GET
    @Path("{id}")
    public TemplateInstance show(
            long id,
            @RestQuery("editions") int skip,
            @RestQuery @DefaultValue("") String part,
            @RestQuery @Nullable Long decided) {
        Actor reader = caller.actor();
        Roundtrip roundtrip = Roundtrip.seenBy(reader, id);
        return Templates.roundtrip(
                roundtrip,
                panel.of(roundtrip, reader),
                details.percent(roundtrip),
                gate.obstacles(roundtrip),
                findings.skipped(roundtrip),
                groups.of(roundtrip),
                films.of(roundtrip).orElse(null),
                part,
                wall.of(roundtrip, reader, part, Math.max(0, skip)),
                decided == null ? List.of() : List.of(Roundtrip.seenBy(reader, decided)));
    }

    /** The first line alone, so that what is being read below it stays put, until there is more to show. */
    @GET
    @Path("{id}/validating")
    public Response validating(long id, @RestQuery boolean browsable) {
        Roundtrip roundtrip = Roundtrip.seenBy(caller.actor(), id);
        if (roundtrip.state != State.VALIDATING || browsable != (roundtrip.browsableAt != null)) {
            return Response.noContent().header("HX-Refresh", true).build();
        }
        return Response.ok(Templates.validating(roundtrip, details.percent(roundtrip)), Html.TYPE)
                .build();
    }

    @POST
    @Path("{id}/check")
    @RolesAllowed({"operator", "manager", "admin"})
    public Response checkAgain(long id) {
        roundtrips.checkAgain(caller.actor(), id);
        return Html.redirect("/roundtrips/" + id);
    }

    @POST
    @Path("{id}/reopen")
    @RolesAllowed("manager")
    public Response reopen(long id) {
        roundtrips.reopen(caller.actor(), id, null);
        return Html.redirect("/roundtrips/" + id);
    }
}
