package org.newsdock.orders;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.newsdock.io.RefusedException;
import org.newsdock.io.Text;
import org.newsdock.orders.table.OrderTable;

/** Makes an order's titles of a table's rows. What the table has no column for stays as it is. */
@ApplicationScoped
class TableImport {
    private final OrderProfiles profiles;
    private final TitleDetails details;
    private final KnownTitles known;

    TableImport(OrderProfiles profiles, TitleDetails details, KnownTitles known) {
        this.profiles = profiles;
        this.details = details;
        this.known = known;
    }

    /** @param notes a sentence for each thing that was passed over, or not taken word for word */
    record Imported(List<OrderedTitle> titles, List<String> notes) {}

    Imported read(OrderOwner owner, OrderTable table) {
        if (profiles.daily(owner, null).isEmpty()) {
            throw RefusedException.invalid(
                    "A table orders daily papers, and these deliveries are of another kind. Give the order as YAML.");
        }
        KnownTitles.TitleNames names = known.of(List.of(owner.supplier()));
        Map<String, TitleDetails.TitleDetail> stored = details.of(owner.supplier());
        Function<String, Optional<String>> faults = profiles.titleFaults(owner);
        List<String> notes = new ArrayList<>(table.notes());
        Map<String, Integer> rows = new HashMap<>();
        List<OrderedTitle> titles = new ArrayList<>();
        for (OrderTable.Line line : table.lines()) {
            // What is written as a folder's name is taken at its word, since it is the supplier who may have misspelt
            // it.
            boolean literal = line.title().equals(Text.fold(line.title()))
                    && faults.apply(line.title()).isEmpty();
            String title = literal ? line.title() : names.meant(line.title()).orElse(line.title());
            faults.apply(title).ifPresent(fault -> {
                throw RefusedException.invalid("The title in row " + line.row() + " cannot be ordered. " + fault);
            });
            Integer earlier = rows.put(title, line.row());
            if (earlier != null) {
                throw RefusedException.invalid(
                        "Rows " + earlier + " and " + line.row() + " both have the title \"" + title + "\".");
            }
            if (!title.equals(line.title())) {
                notes.add("\"" + line.title() + "\" was read as the folder " + title + ".");
            }
            if (line.weekdays().isEmpty()) {
                notes.add("\"" + title + "\" has no weekday, so it may come but is never due.");
            }
            TitleDetails.TitleDetail before = stored.getOrDefault(title, TitleDetails.TitleDetail.none(title));
            OrderedTitle ordered = new OrderedTitle(
                    title,
                    !line.name().isEmpty()
                            ? line.name()
                            : before.name().isEmpty() && !title.equals(line.title()) ? line.title() : before.name(),
                    line.weekdays(),
                    table.tellsFirst() ? line.first() : before.first(),
                    table.tellsLast() ? line.last() : before.last());
            TitleDetails.requireSound(ordered);
            titles.add(ordered);
        }
        if (!owner.isStanding()
                && table.lines().stream()
                        .anyMatch(line -> !line.name().isEmpty() || line.first() != null || line.last() != null)) {
            notes.add("Real names and dates were not read, since they belong to the standing order.");
        }
        return new Imported(titles, notes);
    }
}
