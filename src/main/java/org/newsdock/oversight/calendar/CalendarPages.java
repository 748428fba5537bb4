package org.newsdock.oversight.calendar;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.time.Clock;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.newsdock.access.Caller;
import org.newsdock.access.Supplier;
import org.newsdock.batch.Roundtrip;
import org.newsdock.orders.Excuses;
import org.newsdock.orders.MonthParameter;

@Path("/calendar")
@RolesAllowed({"operator", "manager", "admin"})
@Blocking
public class CalendarPages {
    private final Calendar calendar;
    private final StuckWork stuck;
    private final Excuses excuses;
    private final Clock clock;
    private final Caller caller;

    CalendarPages(Calendar calendar, StuckWork stuck, Excuses excuses, Clock clock, Caller caller) {
        this.caller = caller;
        this.calendar = calendar;
        this.stuck = stuck;
        this.excuses = excuses;
        this.clock = clock;
    }

    public record MonthView(YearMonth month, YearMonth previous, YearMonth next, String supplier, List<Day> days) {}

    public record Day(int number, boolean weekend, boolean today) {}

    @CheckedTemplate(basePath = "calendar")
    static class Templates {
        static native TemplateInstance calendar(
                MonthView shown,
                List<Calendar.Line> lines,
                List<Roundtrip> partlyRejected,
                Calendar.Mark[] marks,
                List<Calendar.Overdue> overdue,
                List<StuckWork.Waiting> stuck,
                Excuses.Known known,
                List<Supplier> suppliers);
    }

    @GET
    public TemplateInstance show(
            @RestQuery("month") @Nullable String text, @RestQuery("supplier") @Nullable String typed) {
        String supplier = Supplier.spelling(typed);
        YearMonth month = MonthParameter.parse(text, clock);
        List<Day> days = month.atDay(1)
                .datesUntil(month.plusMonths(1).atDay(1))
                .map(day -> new Day(
                        day.getDayOfMonth(),
                        day.getDayOfWeek().compareTo(DayOfWeek.FRIDAY) > 0,
                        day.equals(LocalDate.now(clock))))
                .toList();
        List<Calendar.Line> lines = calendar.month(month, supplier);
        List<Roundtrip> partlyRejected = lines.stream()
                .flatMap(line -> line.cells().stream())
                .filter(cell -> cell.state() == Calendar.Mark.PASSED)
                .flatMap(cell -> Stream.ofNullable(cell.roundtripId()))
                .distinct()
                .sorted()
                .map(Roundtrip::get)
                .toList();
        return Templates.calendar(
                new MonthView(month, month.minusMonths(1), month.plusMonths(1), supplier, days),
                lines,
                partlyRejected,
                Calendar.Mark.values(),
                calendar.overdue(),
                caller.actor().oversees() ? stuck.all() : List.of(),
                excuses.in(month),
                Supplier.all());
    }
}
