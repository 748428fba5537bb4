package org.newsdock.orders;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;
import org.newsdock.access.Actor;
import org.newsdock.access.AuditEvent;
import org.newsdock.access.Supplier;
import org.newsdock.io.RefusedException;

/** Each title's real name, and its first and last date. They are no part of the order's text, so they outdate no check. */
@ApplicationScoped
public class TitleDetails {
    private static final int LONGEST_NAME = 200;

    private final Jdbi jdbi;
    private final Event<AuditEvent> audit;

    TitleDetails(Jdbi jdbi, Event<AuditEvent> audit) {
        this.jdbi = jdbi;
        this.audit = audit;
    }

    record TitleDetail(
            String title,
            String name,
            @Nullable LocalDate first,
            @Nullable LocalDate last) {
        static TitleDetail none(String title) {
            return new TitleDetail(title, "", null, null);
        }
    }

    /** By title, for those that have any. */
    Map<String, TitleDetail> of(Supplier supplier) {
        return jdbi.withHandle(handle -> handle.createQuery("""
                        select title, coalesce(name, '') as name, first_day as first, last_day as last
                        from (select * from title_dates where supplier_id = :supplier) d
                        full join (select * from title_name where supplier_id = :supplier) n using (title)""")
                .bind("supplier", supplier.id)
                .mapTo(TitleDetail.class)
                .collect(Collectors.toMap(TitleDetail::title, detail -> detail, (one, other) -> one, TreeMap::new)));
    }

    /** The real names that are given, by title. */
    public Map<String, String> names(Supplier supplier) {
        return of(supplier).values().stream()
                .filter(detail -> !detail.name().isEmpty())
                .collect(Collectors.toMap(TitleDetail::title, TitleDetail::name));
    }

    static void requireSound(OrderedTitle title) {
        if (title.name().length() > LONGEST_NAME) {
            throw RefusedException.invalid(
                    "The real name of \"" + title.title() + "\" passes the limit of " + LONGEST_NAME + " characters.");
        }
        if (title.first() != null && title.last() != null && title.last().isBefore(title.first())) {
            throw RefusedException.invalid("The last date of \"" + title.title() + "\" is before its first.");
        }
    }

    /** The supplier is locked. A title that is not among these keeps what it has. */
    void save(Actor by, Supplier supplier, List<OrderedTitle> titles) {
        Map<String, TitleDetail> stored = of(supplier);
        for (OrderedTitle title : titles) {
            TitleDetail before = stored.getOrDefault(title.title(), TitleDetail.none(title.title()));
            if (!before.name().equals(title.name())) {
                setName(by, supplier, title.title(), title.name());
            }
            if (!Objects.equals(before.first(), title.first()) || !Objects.equals(before.last(), title.last())) {
                setDates(by, supplier, title.title(), title.first(), title.last());
            }
        }
    }

    /** The supplier is locked. */
    void setDates(Actor by, Supplier supplier, String title, @Nullable LocalDate first, @Nullable LocalDate last) {
        jdbi.useHandle(handle -> handle.createUpdate(
                        first == null && last == null
                                ? "delete from title_dates where supplier_id = :supplier and title = :title"
                                : """
                        insert into title_dates (supplier_id, title, first_day, last_day) values (:supplier, :title, :first, :last)
                        on conflict (supplier_id, title) do update set first_day = excluded.first_day, last_day = excluded.last_day""")
                .bind("supplier", supplier.id)
                .bind("title", title)
                .bind("first", first)
                .bind("last", last)
                .execute());
        audit.fire(new AuditEvent(
                by.name(),
                "title-dates-set",
                supplier.name + " " + title,
                Objects.toString(first, "") + ".." + Objects.toString(last, "")));
    }

    private void setName(Actor by, Supplier supplier, String title, String name) {
        jdbi.useHandle(handle -> handle.createUpdate(
                        name.isEmpty()
                                ? "delete from title_name where supplier_id = :supplier and title = :title"
                                : """
                        insert into title_name (supplier_id, title, name) values (:supplier, :title, :name)
                        on conflict (supplier_id, title) do update set name = excluded.name""")
                .bind("supplier", supplier.id)
                .bind("title", title)
                .bind("name", name)
                .execute());
        audit.fire(new AuditEvent(by.name(), "title-named", supplier.name + " " + title, name));
    }
}
