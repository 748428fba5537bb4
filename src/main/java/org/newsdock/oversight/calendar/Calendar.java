package org.newsdock.oversight.calendar;

import com.fasterxml.jackson.annotation.JsonIgnore;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Clock;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;
import org.newsdock.access.Supplier;
import org.newsdock.batch.State;
import org.newsdock.io.Labelled;
import org.newsdock.orders.Excuses;
import org.newsdock.orders.Orders;
import org.newsdock.orders.TitleDetails;

/** Titles against days, from the suppliers' standing orders and what has arrived. */
@ApplicationScoped
public class Calendar {
    private static final int OVERDUE_DAYS = 90;

    /** {@code EXPECTED} is due, and not yet past its deadline; {@code MISSING} is past it. {@code PASSED} is a title that the rejection of its roundtrip does not name. */
    public enum Mark implements Labelled {
        ACCEPTED("✓"),
        IN_REVIEW("●"),
        REJECTED("✕"),
        PASSED("◇"),
        MISSING("!"),
        EXPECTED("○"),
        EXCUSED("–"),
        NOT_DUE("");

        private final String sign;

        Mark(String sign) {
            this.sign = sign;
        }

        public String sign() {
            return sign;
        }
    }

    public record Cell(
            String supplier,
            String title,
            LocalDate day,
            Mark state,
            Instant deadline,
            @Nullable Long roundtripId,
            @JsonIgnore @Nullable Integer edition) {}

    /** {@code name} is the real name, or else the title. */
    public record Line(String supplier, String title, String name, List<Cell> cells) {
        public boolean hasArrivals() {
            return cells.stream().anyMatch(cell -> cell.roundtripId() != null);
        }
    }

    /** The titles of one supplier and day that are past their deadline. */
    public record Overdue(
            @JsonIgnore long supplierId, String supplier, LocalDate day, Instant deadline, List<String> titles) {}

    record Arrival(String title, LocalDate day, State state, boolean passed, long roundtripId, int edition) {}

    private final Jdbi jdbi;
    private final Orders orders;
    private final Excuses excuses;
    private final TitleDetails details;
    private final Clock clock;

    Calendar(Jdbi jdbi, Orders orders, Excuses excuses, TitleDetails details, Clock clock) {
        this.details = details;
        this.jdbi = jdbi;
        this.orders = orders;
        this.excuses = excuses;
        this.clock = clock;
    }

    List<Line> month(YearMonth month, String supplierName) {
        return Supplier.all().stream()
                .filter(supplier -> supplierName.isEmpty() || supplier.name.equals(supplierName))
                .flatMap(supplier -> lines(supplier, month.atDay(1), month.atEndOfMonth()).stream())
                .toList();
    }

    /** Newest first. */
    List<Overdue> overdue() {
        return Supplier.<Supplier>list("standingOrder is not null").stream()
                .flatMap(supplier -> awaited(supplier, Set.of(Mark.MISSING)).stream())
                .sorted(Comparator.comparing(Overdue::day).reversed().thenComparing(Overdue::supplier))
                .toList();
    }

    /** What a supplier has yet to send, up to today, whether its deadline has passed or not. Newest first. */
    List<Overdue> owed(Supplier supplier) {
        if (supplier.standingOrder == null) {
            return List.of();
        }
        LocalDate today = LocalDate.now(clock);
        Set<LocalDate> sent = uncheckedDays(supplier, today.minusDays(OVERDUE_DAYS), today);
        return awaited(supplier, Set.of(Mark.MISSING, Mark.EXPECTED)).stream()
                .filter(day -> !sent.contains(day.day()))
                .sorted(Comparator.comparing(Overdue::day).reversed())
                .toList();
    }

    /** Nothing is held against a supplier from before it was added. */
    private List<Overdue> awaited(Supplier supplier, Set<Mark> marks) {
        LocalDate today = LocalDate.now(clock);
        LocalDate from = Collections.max(List.of(
                today.minusDays(OVERDUE_DAYS),
                LocalDate.ofInstant(supplier.createdAt, clock.getZone()).minusDays(supplier.deadlineDays)));
        return lines(supplier, from, today).stream()
                .flatMap(line -> line.cells().stream())
                .filter(cell -> marks.contains(cell.state()) && cell.deadline().isAfter(supplier.createdAt))
                .collect(Collectors.groupingBy(Cell::day))
                .values()
                .stream()
                .map(cells -> new Overdue(
                        supplier.id,
                        supplier.name,
                        cells.get(0).day(),
                        cells.get(0).deadline(),
                        cells.stream().map(Cell::title).toList()))
                .toList();
    }

    private List<Line> lines(Supplier supplier, LocalDate from, LocalDate to) {
        Map<String, Set<DayOfWeek>> ordered = orders.standingTitles(supplier);
        Excuses.Known known = excuses.between(from, to);
        Map<String, Map<LocalDate, Arrival>> arrived = new TreeMap<>();
        ordered.keySet().forEach(title -> arrived.put(title, new HashMap<>()));
        arrivals(supplier, from, to)
                .forEach(each -> arrived.computeIfAbsent(each.title(), title -> new HashMap<>())
                        .merge(each.day(), each, (one, other) -> mark(one).compareTo(mark(other)) <= 0 ? one : other));
        Set<LocalDate> unchecked = uncheckedDays(supplier, from, to);
        Predicate<LocalDate> hadBegun = hadBegun(supplier);
        Map<String, String> names = details.names(supplier);
        List<Line> lines = new ArrayList<>();
        arrived.forEach((title, days) -> lines.add(new Line(
                supplier.name,
                title,
                names.getOrDefault(title, title),
                from.datesUntil(to.plusDays(1))
                        .map(day -> {
                            Arrival here = days.get(day);
                            Instant deadline = deadline(supplier, day);
                            Mark mark;
                            if (here != null) {
                                mark = mark(here);
                            } else if (!ordered.getOrDefault(title, Set.of()).contains(day.getDayOfWeek())
                                    || !known.isPublished(supplier, title, day)
                                    || !hadBegun.test(day)) {
                                mark = Mark.NOT_DUE;
                            } else if (known.excuse(supplier, title, day).isPresent()) {
                                mark = Mark.EXCUSED;
                            } else {
                                // What is still being checked may well hold the title.
                                mark = deadline.isAfter(clock.instant()) || unchecked.contains(day)
                                        ? Mark.EXPECTED
                                        : Mark.MISSING;
                            }
                            return new Cell(
                                    supplier.name,
                                    title,
                                    day,
                                    mark,
                                    deadline,
                                    here == null ? null : here.roundtripId(),
                                    here == null ? null : here.edition());
                        })
                        .toList())));
        return lines;
    }

    private Instant deadline(Supplier supplier, LocalDate day) {
        return day.plusDays(supplier.deadlineDays)
                .atTime(supplier.deadlineTime)
                .atZone(clock.getZone())
                .toInstant();
    }

    /** A supplier begins with the first deadline after it was added, or with an earlier day that it has delivered. */
    private Predicate<LocalDate> hadBegun(Supplier supplier) {
        Optional<LocalDate> first = jdbi.withHandle(handle -> handle.createQuery("""
                        select min(day) from batch b
                        where supplier_id = :supplier and exists (select from roundtrip where batch_id = b.id)""")
                .bind("supplier", supplier.id)
                .mapTo(LocalDate.class)
                .findOne());
        return day -> deadline(supplier, day).isAfter(supplier.createdAt)
                || first.filter(it -> !day.isBefore(it)).isPresent();
    }

    /** A batch stands by its accepted roundtrip, or else by its highest that is not superseded. */
    private List<Arrival> arrivals(Supplier supplier, LocalDate from, LocalDate to) {
        return jdbi.withHandle(handle -> handle.createQuery("""
                        select distinct on (r.id, e.title) e.title, b.day, r.state, r.id as roundtrip_id, e.position as edition,
                                        cardinality(r.rejected_titles) > 0 and e.title <> all (r.rejected_titles) as passed
                        from batch b
                        join lateral (select id, state, rejected_titles from roundtrip
                            where batch_id = b.id and state not in ('superseded', 'receiving')
                            order by state = 'accepted' desc, state <> 'rejected' desc, number desc limit 1) r on true
                        join edition e on e.roundtrip_id = r.id and e.listed and e.pages > 0
                        where b.supplier_id = :supplier and b.day between :from and :to
                                    order by r.id, e.title, e.position""")
                .bind("supplier", supplier.id)
                .bind("from", from)
                .bind("to", to)
                .mapTo(Arrival.class)
                .list());
    }

    private Set<LocalDate> uncheckedDays(Supplier supplier, LocalDate from, LocalDate to) {
        return jdbi.withHandle(handle -> handle.createQuery("""
                        select b.day from batch b join roundtrip r on r.batch_id = b.id
                        where b.supplier_id = :supplier and r.state in ('validating', 'failed')
                            and b.day between :from and :to""")
                .bind("supplier", supplier.id)
                .bind("from", from)
                .bind("to", to)
                .mapTo(LocalDate.class)
                .set());
    }

    private static Mark mark(Arrival arrival) {
        return switch (arrival.state()) {
            case ACCEPTED -> Mark.ACCEPTED;
            case REJECTED -> arrival.passed() ? Mark.PASSED : Mark.REJECTED;
            default -> Mark.IN_REVIEW;
        };
    }
}
