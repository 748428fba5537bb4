package org.newsdock.orders;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.newsdock.io.Spelling;
import org.newsdock.orders.table.OrderTable;

/** Lays an order out as a grid, beside what is saved and what the supplier has delivered. */
@ApplicationScoped
class OrderGrids {
    private static final int BLANK_ROWS = 5;

    private final OrderProfiles profiles;
    private final TitleDetails details;
    private final DeliveredTitles deliveries;

    OrderGrids(OrderProfiles profiles, TitleDetails details, DeliveredTitles deliveries) {
        this.profiles = profiles;
        this.details = details;
        this.deliveries = deliveries;
    }

    /** What is saved, or else a proposal. Empty if the order is not one of daily papers. */
    Optional<OrderGrid> saved(OrderOwner owner) {
        String base = requireNonNullElse(owner.saved() != null ? owner.saved() : owner.supplier().standingOrder, "");
        Basis basis = new Basis(owner);
        return basis.rowsOf(base).map(rows -> {
            boolean fresh = base.isEmpty();
            List<GridRow> all = basis.withProposals(rows, fresh);
            return basis.grid(
                    base, all, null, owner.saved() == null && all.stream().anyMatch(GridRow::ordered));
        });
    }

    /** The titles of a text that is not saved yet. */
    Optional<OrderGrid> ofText(OrderOwner owner, String text) {
        return new Basis(owner).rowsOf(text).filter(rows -> !rows.isEmpty()).map(rows -> unsaved(owner, text, rows));
    }

    /** Rows that are not saved yet, each with what saving would do. A saved title that they lack is shown unticked. */
    OrderGrid unsaved(OrderOwner owner, String base, List<GridRow> rows) {
        Basis basis = new Basis(owner);
        Map<String, GridRow> saved = new LinkedHashMap<>();
        basis.rowsOf(owner.saved()).orElse(List.of()).forEach(row -> saved.put(row.title(), row));
        Set<String> given = rows.stream().map(GridRow::title).collect(Collectors.toSet());
        List<GridRow> all = Stream.concat(
                        rows.stream().map(basis::completed),
                        saved.values().stream()
                                .filter(row -> !given.contains(row.title()))
                                .map(row -> row.withOrdered(false)))
                .toList();
        return basis.grid(base, basis.withProposals(all, false), saved, false);
    }

    /** What is known of the supplier's titles, read once for a page. */
    private final class Basis {
        private final OrderOwner owner;
        private final Map<String, TitleDetails.TitleDetail> stored;
        private final Map<String, DeliveredTitles.DeliveredTitle> delivered;

        Basis(OrderOwner owner) {
            this.owner = owner;
            stored = details.of(owner.supplier());
            delivered = deliveries.of(owner.supplier());
        }

        Optional<List<GridRow>> rowsOf(@Nullable String text) {
            return profiles.daily(owner, text)
                    .filter(order -> order.titles().size() <= OrderTable.MOST_TITLES)
                    .map(order -> order.titles().entrySet().stream()
                            .map(title -> row(true, title.getKey(), title.getValue(), null))
                            .toList());
        }

        /** Adds the titles that have come and are not among the rows. */
        List<GridRow> withProposals(List<GridRow> rows, boolean ordered) {
            Set<String> listed = rows.stream().map(GridRow::title).collect(Collectors.toSet());
            return Stream.concat(
                            rows.stream(),
                            delivered.values().stream()
                                    .filter(title -> !listed.contains(title.title()))
                                    .limit(Math.max(0, OrderTable.MOST_TITLES - rows.size()))
                                    .map(title -> row(
                                            ordered,
                                            title.title(),
                                            title.weekdays(),
                                            title.joinedLate() ? title.earliest() : null)))
                    .toList();
        }

        private GridRow row(boolean ordered, String title, Set<DayOfWeek> weekdays, @Nullable LocalDate proposedFirst) {
            TitleDetails.TitleDetail detail =
                    stored.getOrDefault(title, new TitleDetails.TitleDetail(title, "", proposedFirst, null));
            return completed(GridRow.of(
                    ordered, new OrderedTitle(title, detail.name(), weekdays, detail.first(), detail.last())));
        }

        /** With the real name that its metadata gives, if it has no other. A batch's rows have neither name nor dates. */
        GridRow completed(GridRow row) {
            DeliveredTitles.DeliveredTitle come = delivered.get(row.title());
            return owner.isStanding()
                    ? new GridRow(
                            row.ordered(),
                            row.title(),
                            row.name().isEmpty() && come != null ? come.name() : row.name(),
                            row.weekdays(),
                            row.first(),
                            row.last())
                    : new GridRow(row.ordered(), row.title(), "", row.weekdays(), "", "");
        }

        OrderGrid grid(String base, List<GridRow> rows, @Nullable Map<String, GridRow> saved, boolean proposed) {
            Set<String> unordered = new TreeSet<>(delivered.keySet());
            rows.stream().filter(GridRow::ordered).forEach(row -> unordered.remove(row.title()));
            return new OrderGrid(
                    base,
                    Stream.concat(rows.stream(), Collections.nCopies(BLANK_ROWS, GridRow.BLANK).stream())
                            .map(row -> new OrderGrid.GridLine(
                                    row,
                                    saved == null || row.title().isEmpty()
                                            ? OrderGrid.Effect.NONE
                                            : effect(row, saved.get(row.title())),
                                    delivered.get(row.title()),
                                    row.title().isEmpty() || delivered.containsKey(row.title())
                                            ? null
                                            : Spelling.nearest(row.title(), unordered)
                                                    .orElse(null)))
                            .toList(),
                    proposed);
        }
    }

    private static OrderGrid.Effect effect(GridRow row, @Nullable GridRow saved) {
        if (saved == null) {
            return row.ordered() ? OrderGrid.Effect.ADDED : OrderGrid.Effect.NONE;
        }
        return !row.ordered()
                ? OrderGrid.Effect.REMOVED
                : row.equals(saved) ? OrderGrid.Effect.NONE : OrderGrid.Effect.CHANGED;
    }
}
