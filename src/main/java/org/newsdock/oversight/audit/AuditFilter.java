package org.newsdock.oversight.audit;

import static java.util.Objects.requireNonNullElse;

import io.vertx.ext.web.RoutingContext;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.newsdock.database.Conditions;
import org.newsdock.io.RefusedException;
import org.newsdock.io.Text;
import org.newsdock.web.Input;
import org.newsdock.web.Urls;

/** A search in the audit trail. The period includes both its days, in the library's time zone. */
public record AuditFilter(
        String text,
        String actor,
        String action,
        @Nullable LocalDate from,
        @Nullable LocalDate to) {
    static AuditFilter of(RoutingContext context) {
        LocalDate from = Input.date("from", parameter(context, "from"));
        LocalDate to = Input.date("to", parameter(context, "to"));
        if (from != null && to != null && from.isAfter(to)) {
            throw RefusedException.invalid("'from' must not be after 'to'.");
        }
        return new AuditFilter(
                parameter(context, "q"),
                parameter(context, "actor"),
                Text.fold(parameter(context, "action")),
                from,
                to);
    }

    private static String parameter(RoutingContext context, String name) {
        return requireNonNullElse(Input.optional(name, context.request().getParam(name)), "");
    }

    Conditions conditions(ZoneId zone) {
        return new Conditions()
                .contains("concat_ws(' ', actor, action, subject, detail)", text)
                .same("actor", actor)
                .ifFilledIn("action = :action", action)
                .ifGiven(
                        "at >= :from",
                        from == null ? null : from.atStartOfDay(zone).toInstant())
                .ifGiven(
                        "at < :to",
                        to == null ? null : to.plusDays(1).atStartOfDay(zone).toInstant());
    }

    public String csvAddress() {
        return "/audit.csv?q=" + Urls.encode(text) + "&actor=" + Urls.encode(actor) + "&action=" + Urls.encode(action)
                + "&from=" + Objects.toString(from, "") + "&to=" + Objects.toString(to, "");
    }
}
