package org.newsdock.search;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.time.Clock;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.newsdock.access.Actor;
import org.newsdock.access.Caller;
import org.newsdock.access.Supplier;
import org.newsdock.check.profile.DateSpan;
import org.newsdock.io.RefusedException;
import org.newsdock.io.Text;
import org.newsdock.orders.Excuses;
import org.newsdock.orders.MonthParameter;
import org.newsdock.orders.Orders;
import org.newsdock.web.Listing;
import org.newsdock.web.Paging;

/** A title's editions by their date of publication, a month at a time. */
@Path("/titles")
@Blocking
public class TitlePages {
    private static final int MOST_EDITIONS = 500;

    private final Caller caller;
    private final Paging paging;
    private final Titles titles;
    private final Orders orders;
    private final Excuses excuses;
    private final Clock clock;

    TitlePages(Caller caller, Paging paging, Titles titles, Orders orders, Excuses excuses, Clock clock) {
        this.caller = caller;
        this.paging = paging;
        this.titles = titles;
        this.orders = orders;
        this.excuses = excuses;
        this.clock = clock;
    }

    public record Day(LocalDate date, List<Titles.Issue> editions, boolean gap, boolean excused) {}

    /** A year or a month, with the month that it opens and the number of its days that have an edition. */
    public record Period(String name, YearMonth month, int days, boolean shown) {}

    /** {@code lead} is the number of weekdays before the first. */
    public record MonthView(
            YearMonth month,
            int lead,
            List<Day> days,
            List<Period> years,
            List<Period> months,
            @Nullable YearMonth previous,
            @Nullable YearMonth next) {
        public int gaps() {
            return (int) days.stream().filter(Day::gap).count();
        }
    }

    @CheckedTemplate(basePath = "search")
    static class Templates {
        static native TemplateInstance titles(Listing<Titles.Title> titles);

        static native TemplateInstance title(Titles.Title title, @Nullable MonthView shown, List<Titles.Issue> undated);
    }

    @GET
    public TemplateInstance show(@RestQuery @DefaultValue("") String name, @RestQuery @DefaultValue("") String month) {
        Actor reader = caller.actor();
        List<Titles.Title> all = titles.all(reader);
        if (name.isBlank()) {
            return Templates.titles(paging.byPlace(all));
        }
        Titles.Title title = all.stream()
                .filter(each -> Text.fold(each.title()).equals(Text.fold(name)))
                .min(Comparator.comparing(each -> !each.title().equals(name)))
                .orElseThrow(() -> RefusedException.notFound("title"));
        NavigableSet<LocalDate> days = titles.days(reader, title.title());
        MonthView shown = days.isEmpty()
                ? null
                : month(
                        title.title(),
                        days,
                        month.isBlank() ? YearMonth.from(days.last()) : MonthParameter.parse(month, clock));
        return Templates.title(title, shown, titles.editions(reader, title.title(), null, MOST_EDITIONS));
    }

    private MonthView month(String title, NavigableSet<LocalDate> delivered, YearMonth month) {
        Actor reader = caller.actor();
        LocalDate first = month.atDay(1);
        List<Titles.Issue> editions =
                titles.editions(reader, title, new DateSpan(first, month.atEndOfMonth()), MOST_EDITIONS);
        Map<Supplier, Set<DayOfWeek>> ordered = new HashMap<>();
        for (Supplier supplier : Supplier.all()) {
            Optional.ofNullable(orders.standingTitles(supplier).get(title))
                    .filter(weekdays -> reader.sees(supplier.id))
                    .ifPresent(weekdays -> ordered.put(supplier, weekdays));
        }
        PublicationDays run = new PublicationDays(
                delivered, ordered.values().stream().flatMap(Set::stream).collect(Collectors.toSet()));
        Excuses.Known known = excuses.in(month);
        List<Day> days = first.datesUntil(first.plusMonths(1))
                .map(day -> {
                    boolean absent = run.isGap(day);
                    boolean excused = absent
                            && ordered.keySet().stream().anyMatch(supplier -> known.covers(supplier, title, day));
                    return new Day(
                            day,
                            editions.stream()
                                    .filter(edition -> day.equals(edition.day()))
                                    .toList(),
                            absent && !excused,
                            excused);
                })
                .toList();
        return new MonthView(
                month,
                first.getDayOfWeek().ordinal(),
                days,
                years(delivered, month),
                months(delivered, month),
                Optional.ofNullable(delivered.lower(first)).map(YearMonth::from).orElse(null),
                Optional.ofNullable(delivered.higher(month.atEndOfMonth()))
                        .map(YearMonth::from)
                        .orElse(null));
    }

    private static List<Period> years(NavigableSet<LocalDate> delivered, YearMonth shown) {
        return delivered.stream()
                .collect(Collectors.groupingBy(LocalDate::getYear, TreeMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(year -> new Period(
                        year.getKey().toString(),
                        YearMonth.from(year.getValue().get(0)),
                        year.getValue().size(),
                        year.getKey() == shown.getYear()))
                .toList();
    }

    /** The year's months from the title's first to its last, so that an empty one shows as a gap. */
    private static List<Period> months(NavigableSet<LocalDate> delivered, YearMonth shown) {
        return IntStream.rangeClosed(1, 12)
                .mapToObj(shown::withMonth)
                .filter(month -> !month.isBefore(YearMonth.from(delivered.first()))
                        && !month.isAfter(YearMonth.from(delivered.last())))
                .map(month -> new Period(
                        month.toString(),
                        month,
                        delivered
                                .subSet(month.atDay(1), true, month.atEndOfMonth(), true)
                                .size(),
                        month.equals(shown)))
                .toList();
    }
}
