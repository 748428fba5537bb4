package org.newsdock.orders;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import java.time.LocalDate;
import java.util.List;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;
import org.newsdock.access.Actor;
import org.newsdock.access.AuditEvent;
import org.newsdock.access.Supplier;
import org.newsdock.database.Transactions;
import org.newsdock.io.RefusedException;
import org.newsdock.io.Spelling;
import org.newsdock.web.Input;

/** A manager's changes to what is due. */
@ApplicationScoped
public class ExcuseChanges {
    private final Jdbi jdbi;
    private final KnownTitles titles;
    private final TitleDetails details;
    private final Event<ExcusesChanged> changed;
    private final Event<AuditEvent> audit;

    ExcuseChanges(
            Jdbi jdbi,
            KnownTitles titles,
            TitleDetails details,
            Event<ExcusesChanged> changed,
            Event<AuditEvent> audit) {
        this.jdbi = jdbi;
        this.titles = titles;
        this.details = details;
        this.changed = changed;
        this.audit = audit;
    }

    public record NewExcuse(
            @Nullable String supplier,
            @Nullable String title,
            @Nullable String day,
            @Nullable String reason) {}

    public record NewDates(
            @Nullable String supplier,
            @Nullable String title,
            @Nullable String first,
            @Nullable String last) {}

    public long excuse(Actor by, NewExcuse given) {
        String name = Input.optional("supplier", given.supplier());
        String typed = Input.optional("title", given.title());
        LocalDate day = requireNonNull(Input.date("day", Input.required("day", given.day())));
        String reason = Input.required("reason", given.reason());
        long id = Transactions.call(() -> {
            Supplier supplier = name == null ? null : supplier(name);
            String title =
                    typed == null ? null : titles.require(supplier == null ? Supplier.all() : List.of(supplier), typed);
            audit.fire(new AuditEvent(
                    by.name(),
                    "day-excused",
                    (supplier == null ? "all" : supplier.name) + " " + requireNonNullElse(title, "all") + " " + day,
                    reason));
            return jdbi.withHandle(handle -> handle.createQuery(
                            "insert into excuse (supplier_id, title, day, reason) values (:supplier, :title, :day, :reason) returning id")
                    .bind("supplier", supplier == null ? null : supplier.id)
                    .bind("title", title)
                    .bind("day", day)
                    .bind("reason", reason)
                    .mapTo(Long.class)
                    .one());
        });
        changed.fire(new ExcusesChanged());
        return id;
    }

    public void withdraw(Actor by, long id) {
        Transactions.runJoined(() -> {
            String what = jdbi.withHandle(handle -> handle.createQuery(
                                    "delete from excuse where id = :id returning day || ': ' || reason")
                            .bind("id", id)
                            .mapTo(String.class)
                            .findFirst())
                    .orElseThrow(() -> RefusedException.notFound("excuse"));
            audit.fire(new AuditEvent(by.name(), "excuse-withdrawn", what, ""));
        });
    }

    public void setDates(Actor by, NewDates given) {
        String title = Input.required("title", given.title());
        LocalDate first = Input.date("first", given.first());
        LocalDate last = Input.date("last", given.last());
        if (first != null && last != null && last.isBefore(first)) {
            throw RefusedException.invalid("'last' must not be before 'first'.");
        }
        Transactions.run(() -> {
            Supplier supplier = supplier(Input.required("supplier", given.supplier()));
            Supplier.lock(supplier.id);
            // Dates that are stored can be removed, whatever has become of their title.
            boolean removal =
                    first == null && last == null && details.of(supplier).containsKey(title);
            details.setDates(by, supplier, removal ? title : titles.require(List.of(supplier), title), first, last);
        });
        changed.fire(new ExcusesChanged());
    }

    private static Supplier supplier(String name) {
        return Supplier.named(name)
                .orElseThrow(() -> RefusedException.invalid("There is no supplier named '" + name + "'."
                        + Spelling.hint(
                                name,
                                Supplier.all().stream().map(known -> known.name).toList())));
    }
}
