package org.newsdock.oversight.notifications;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.newsdock.access.Caller;
import org.newsdock.access.Supplier;
import org.newsdock.web.Html;
import org.newsdock.web.Listing;
import org.newsdock.web.Paging;

@Path("/notifications")
@RolesAllowed({"manager", "admin"})
@Blocking
public class NotificationPages {
    private final Subscriptions subscriptions;
    private final Notifications notifications;
    private final Mails mails;
    private final Caller caller;
    private final Paging paging;

    NotificationPages(
            Subscriptions subscriptions, Notifications notifications, Mails mails, Caller caller, Paging paging) {
        this.subscriptions = subscriptions;
        this.notifications = notifications;
        this.mails = mails;
        this.caller = caller;
        this.paging = paging;
    }

    @CheckedTemplate(basePath = "notifications")
    static class Templates {
        static native TemplateInstance notifications(
                List<Subscriptions.Subscription> subscriptions,
                Listing<Notifications.Notification> messages,
                String state,
                List<Supplier> suppliers,
                NotificationTopic[] events,
                boolean hasMailServer,
                @Nullable String secret);
    }

    @GET
    public TemplateInstance show(@RestQuery @Nullable String state) {
        return page(requireNonNullElse(state, ""), null);
    }

    @POST
    public Response add(
            @RestForm String channel,
            @RestForm String address,
            @RestForm List<String> events,
            @RestForm String supplier) {
        String secret = subscriptions
                .add(caller.actor(), new Subscriptions.NewSubscription(channel, address, events, supplier))
                .secret();
        return secret == null
                ? Html.redirect("/notifications")
                : Response.ok(page("", secret), Html.TYPE)
                        .header("Cache-Control", "no-store")
                        .build();
    }

    @POST
    @Path("subscriptions/{id}/remove")
    public Response remove(long id) {
        return Html.submit(() -> subscriptions.remove(caller.actor(), id), "/notifications", () -> page("", null));
    }

    private TemplateInstance page(String state, @Nullable String secret) {
        return Templates.notifications(
                subscriptions.seenBy(caller.actor(), 0),
                notifications.list(caller.actor(), state, paging),
                state,
                Supplier.all(),
                NotificationTopic.values(),
                mails.hasServer(),
                secret);
    }
}
