package org.newsdock.review.queue;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.newsdock.access.Actor;
import org.newsdock.access.Supplier;
import org.newsdock.batch.State;
import org.newsdock.database.Conditions;
import org.newsdock.io.Labelled;
import org.newsdock.io.Text;
import org.newsdock.web.Input;
import org.newsdock.web.Urls;

/** Which roundtrips the queue shows, and in which order. {@code state} is a state's label, {@code open} or {@code all}. */
public record QueueFilter(
        String state, String supplier, String from, String to, String text, Sort sort, boolean descending) {
    public enum Sort implements Labelled {
        NAME("fold(r.name)"),
        SUPPLIER("fold(s.name)"),
        STATE("r.state"),
        FINDINGS("(r.errors - r.waived, r.warnings)"),
        PAGES("r.pages"),
        RECEIVED("r.id");

        private final String column;

        Sort(String column) {
            this.column = column;
        }
    }

    /** The library's queue has the oldest first, and a supplier's list the newest. */
    public static QueueFilter parse(@Nullable String query, Actor reader) {
        Map<String, String> given = Urls.parameters(query);
        String text = given.getOrDefault("q", "");
        String state = Text.fold(given.getOrDefault("state", ""));
        String sort = Text.fold(given.getOrDefault("sort", ""));
        if (sort.isEmpty()) {
            sort = reader.isSupplier() ? "-received" : "received";
        }
        return new QueueFilter(
                !state.isEmpty() ? state : reader.isSupplier() || !text.isBlank() ? "all" : "open",
                Supplier.spelling(given.get("supplier")),
                given.getOrDefault("from", ""),
                given.getOrDefault("to", ""),
                text,
                Input.choice("sort", Sort.class, sort.replaceFirst("^-", "")),
                sort.startsWith("-"));
    }

    public String sortLabel() {
        return (descending ? "-" : "") + sort.label();
    }

    public String query() {
        return query(sortLabel());
    }

    /** The same list by this column, or the other way round if it is sorted by that already. */
    public String sortedBy(String column) {
        return query(sortLabel().equals(column) ? "-" + column : column);
    }

    private String query(String sorting) {
        return Stream.of(
                        "state=" + Urls.encode(state),
                        "supplier=" + Urls.encode(supplier),
                        "from=" + Urls.encode(from),
                        "to=" + Urls.encode(to),
                        "q=" + Urls.encode(text),
                        "sort=" + sorting)
                .filter(pair -> !pair.endsWith("="))
                .collect(Collectors.joining("&"));
    }

    String order() {
        return "order by " + sort.column + (descending ? " desc" : "") + ", r.id";
    }

    Conditions conditions(Actor reader, ZoneId zone) {
        LocalDate first = Input.date("from", from);
        LocalDate last = Input.date("to", to);
        return new Conditions()
                .ifGiven("b.supplier_id = :supplierId", reader.supplierId())
                .ifFilledIn("s.name = :supplier", supplier)
                .when(state.equals("open"), "r.state in ('receiving', 'validating', 'in-review', 'failed')")
                .ifGiven(
                        "r.state = :state",
                        state.equals("open") || state.equals("all") ? null : Input.choice("state", State.class, state))
                .ifGiven(
                        "r.created_at >= :from",
                        first == null ? null : first.atStartOfDay(zone).toInstant())
                .ifGiven(
                        "r.created_at < :until",
                        last == null
                                ? null
                                : last.plusDays(1).atStartOfDay(zone).toInstant())
                .contains("r.name", text);
    }
}
