package org.newsdock.search;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.NavigableSet;
import java.util.Set;

/** Tells a gap in a title's run from a day on which it does not appear. */
final class PublicationDays {
    /** How far past the nearest edition on each side its habits are read. */
    private static final int WEEKS = 13;

    private final NavigableSet<LocalDate> delivered;
    private final Set<DayOfWeek> ordered;

    /** @param ordered its weekdays by the standing orders, if any has it */
    PublicationDays(NavigableSet<LocalDate> delivered, Set<DayOfWeek> ordered) {
        this.delivered = delivered;
        this.ordered = ordered;
    }

    /** A day between its first and last edition with none, on a weekday that it has in most of the weeks around. */
    boolean isGap(LocalDate day) {
        LocalDate before = delivered.lower(day);
        LocalDate after = delivered.higher(day);
        if (delivered.contains(day) || before == null || after == null) {
            return false;
        }
        Set<LocalDate> around = delivered.subSet(before.minusWeeks(WEEKS), true, after.plusWeeks(WEEKS), true);
        long weeks = around.stream()
                .map(each -> each.with(DayOfWeek.MONDAY))
                .distinct()
                .count();
        long alike = around.stream()
                .filter(each -> each.getDayOfWeek() == day.getDayOfWeek())
                .count();
        // Today's order says nothing of a run that is years away.
        boolean byOrder = ordered.contains(day.getDayOfWeek())
                && day.isAfter(delivered.last().minusYears(1));
        return byOrder || 2 * alike > weeks;
    }
}
