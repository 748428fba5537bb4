package org.newsdock.review.decisions;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.newsdock.access.Actor;
import org.newsdock.access.Caller;
import org.newsdock.batch.Decision;
import org.newsdock.batch.Gate;
import org.newsdock.batch.Roundtrip;
import org.newsdock.batch.Ruling;
import org.newsdock.batch.State;
import org.newsdock.database.Transactions;
import org.newsdock.io.RefusedException;
import org.newsdock.review.Selection;
import org.newsdock.review.queue.QueueFilter;
import org.newsdock.web.Html;
import org.newsdock.web.Input;

/** Accepts several roundtrips at once. Each passes the gate alone, so one that is refused keeps no other back. */
@Path("/acceptance")
@RolesAllowed({"operator", "manager"})
@Blocking
public class JointAcceptancePages {
    private final Caller caller;
    private final Gate gate;
    private final DecisionFacts facts;

    JointAcceptancePages(Caller caller, Gate gate, DecisionFacts facts) {
        this.caller = caller;
        this.gate = gate;
        this.facts = facts;
    }

    @CheckedTemplate(basePath = "decisions")
    static class Templates {
        static native TemplateInstance acceptAll(List<DecisionFacts.Facts> all, boolean warned);
    }

    @GET
    public TemplateInstance confirm(@RestQuery List<Long> id) {
        List<DecisionFacts.Facts> all = Selection.of(caller.actor(), id).roundtrips().stream()
                .map(each -> facts.of(each, caller.actor()))
                .toList();
        return Templates.acceptAll(all, all.stream().anyMatch(each -> !each.isBlocked() && each.hasWarnings()));
    }

    /** Sent again after a refusal, it passes over those that it accepted the first time. */
    @POST
    public Response accept(
            @RestForm List<Long> id, @RestForm @Nullable String reason, @RestForm("queue") @Nullable String from) {
        Actor by = caller.actor();
        QueueFilter filter = QueueFilter.parse(from, by);
        Ruling ruling = Ruling.of(Decision.ACCEPT, Input.optional("reason", reason));
        List<Roundtrip> chosen = Transactions.call(() -> Selection.of(by, id)).roundtrips();
        List<String> refusals = new ArrayList<>();
        for (Roundtrip roundtrip : chosen) {
            try {
                gate.decideIf(by, roundtrip.id, ruling, locked -> locked.state != State.ACCEPTED);
            } catch (RefusedException refused) {
                refusals.add(roundtrip.name + " was refused. " + refused.getMessage());
            }
        }
        if (!refusals.isEmpty()) {
            throw RefusedException.conflict("Accepted: " + (chosen.size() - refusals.size()) + " of " + chosen.size()
                    + ". " + String.join(" ", refusals));
        }
        return Html.redirect("/?" + filter.query()
                + chosen.stream().map(each -> "&decided=" + each.id).collect(Collectors.joining()));
    }
}
