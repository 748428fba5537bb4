package org.newsdock.orders;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Jdbi;
import org.newsdock.access.Supplier;

/** The daily papers of a supplier's latest days, from which its order is proposed. */
@ApplicationScoped
public class DeliveredTitles {
    private static final int DAYS = 56;

    /** A batch stands by its accepted roundtrip, or else by its highest that has been checked. */
    private static final String LATEST = """
            select b.day, e.title, max(e.label) as label
            from (select id, day from batch
                  where supplier_id = :supplier and day is not null order by day desc limit :days) b
            join lateral (select id from roundtrip where batch_id = b.id and checked_at is not null
                          order by state = 'accepted' desc, number desc limit 1) r on true
            join edition e on e.roundtrip_id = r.id and e.listed and e.sound_name and e.pages > 0
            group by b.day, e.title order by b.day""";

    private final Jdbi jdbi;

    DeliveredTitles(Jdbi jdbi) {
        this.jdbi = jdbi;
    }

    record Issued(LocalDate day, String title, String label) {}

    /**
     * @param name as its metadata gives it, or empty
     * @param weekdays those on which it has come at least every other time, since it began
     * @param joinedLate whether it was absent on such a day before {@code earliest}
     */
    public record DeliveredTitle(
            String title,
            String name,
            Set<DayOfWeek> weekdays,
            LocalDate earliest,
            LocalDate latest,
            boolean joinedLate) {}

    Map<String, DeliveredTitle> of(Supplier supplier) {
        return summarize(jdbi.withHandle(handle -> handle.createQuery(LATEST)
                .bind("supplier", supplier.id)
                .bind("days", DAYS)
                .mapTo(Issued.class)
                .list()));
    }

    /** @param issues the oldest first */
    static Map<String, DeliveredTitle> summarize(List<Issued> issues) {
        List<LocalDate> days = issues.stream().map(Issued::day).distinct().toList();
        Map<String, DeliveredTitle> titles = new TreeMap<>();
        issues.stream().collect(Collectors.groupingBy(Issued::title)).forEach((title, own) -> {
            LocalDate earliest = own.get(0).day();
            LocalDate latest = own.get(own.size() - 1).day();
            Set<DayOfWeek> weekdays = EnumSet.noneOf(DayOfWeek.class);
            own.stream()
                    .collect(Collectors.groupingBy(issue -> issue.day().getDayOfWeek(), Collectors.counting()))
                    .forEach((weekday, times) -> {
                        if (2 * times
                                >= days.stream()
                                        .filter(day -> day.getDayOfWeek() == weekday && !day.isBefore(earliest))
                                        .count()) {
                            weekdays.add(weekday);
                        }
                    });
            String name = own.stream().map(Issued::label).reduce("", (older, newer) -> newer.isEmpty() ? older : newer);
            boolean joinedLate =
                    days.stream().anyMatch(day -> day.isBefore(earliest) && weekdays.contains(day.getDayOfWeek()));
            titles.put(title, new DeliveredTitle(title, name, weekdays, earliest, latest, joinedLate));
        });
        return titles;
    }
}
