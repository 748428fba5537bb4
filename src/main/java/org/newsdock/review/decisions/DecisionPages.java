package org.newsdock.review.decisions;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestForm;
import org.jspecify.annotations.Nullable;
import org.newsdock.access.Actor;
import org.newsdock.access.Caller;
import org.newsdock.batch.Roundtrip;
import org.newsdock.batch.Roundtrips;
import org.newsdock.review.queue.QueueFilter;
import org.newsdock.review.queue.ReviewQueue;
import org.newsdock.web.Html;
import org.newsdock.web.Input;

/** The dialogs that accept, reject and withdraw. Each is a page of its own too. */
@Path("/roundtrips")
@RolesAllowed({"operator", "manager"})
@Blocking
public class DecisionPages {
    private final Caller caller;
    private final Decisions decisions;
    private final DecisionFacts facts;
    private final RejectionDrafts drafts;
    private final Roundtrips roundtrips;
    private final ReviewQueue queue;

    DecisionPages(
            Caller caller,
            Decisions decisions,
            DecisionFacts facts,
            RejectionDrafts drafts,
            Roundtrips roundtrips,
            ReviewQueue queue) {
        this.caller = caller;
        this.decisions = decisions;
        this.facts = facts;
        this.drafts = drafts;
        this.roundtrips = roundtrips;
        this.queue = queue;
    }

    @CheckedTemplate(basePath = "decisions")
    static class Templates {
        static native TemplateInstance accept(Roundtrip rt, DecisionFacts.Facts facts);

        static native TemplateInstance reject(Roundtrip rt, DecisionFacts.Facts facts, RejectionDrafts.Draft draft);

        static native TemplateInstance withdraw(Roundtrip rt);
    }

    @GET
    @Path("{id}/accept")
    public TemplateInstance accept(long id) {
        Roundtrip roundtrip = inReview(id);
        return Templates.accept(roundtrip, facts.of(roundtrip, caller.actor()));
    }

    @GET
    @Path("{id}/reject")
    public TemplateInstance reject(long id) {
        Roundtrip roundtrip = inReview(id);
        return Templates.reject(roundtrip, facts.of(roundtrip, caller.actor()), drafts.of(roundtrip));
    }

    private Roundtrip inReview(long id) {
        Roundtrip roundtrip = Roundtrip.seenBy(caller.actor(), id);
        roundtrip.requireInReview();
        return roundtrip;
    }

    /** @param from the query of the queue that the operator works through */
    @POST
    @Path("{id}/decision")
    public Response decide(
            long id,
            @RestForm String decision,
            @RestForm @Nullable String reason,
            @RestForm List<String> titles,
            @RestForm("queue") @Nullable String from) {
        Actor by = caller.actor();
        QueueFilter filter = QueueFilter.parse(from, by);
        // Found first, so that a filter which cannot be used refuses before anything is decided.
        Optional<Long> next = queue.next(by, filter, id);
        decisions.decide(by, id, new Decisions.NewDecision(decision, reason, titles));
        return Html.redirect(
                next.map(other -> "/roundtrips/" + other + "?").orElse("/?" + filter.query() + "&") + "decided=" + id);
    }

    @GET
    @Path("{id}/withdraw")
    @RolesAllowed("manager")
    public TemplateInstance confirmWithdrawal(long id) {
        Roundtrip roundtrip = Roundtrip.seenBy(caller.actor(), id);
        roundtrip.requireWithdrawable();
        return Templates.withdraw(roundtrip);
    }

    @POST
    @Path("{id}/withdraw")
    @RolesAllowed("manager")
    public Response withdraw(long id, @RestForm @Nullable String reason) {
        roundtrips.withdraw(caller.actor(), id, Input.required("reason", reason));
        return Html.redirect("/roundtrips/" + id);
    }
}
