package org.newsdock.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PublicationDaysTest {
    private static final LocalDate MONDAY = LocalDate.of(1795, 6, 1);

    private static List<LocalDate> gaps(Stream<LocalDate> delivered, Set<DayOfWeek> ordered) {
        PublicationDays run = new PublicationDays(delivered.collect(Collectors.toCollection(TreeSet::new)), ordered);
        return MONDAY.minusWeeks(2)
                .datesUntil(MONDAY.plusYears(2))
                .filter(run::isGap)
                .toList();
    }

    @Test
    void aWeeklyHasGapsOnlyOnItsOwnWeekdayAndWithinItsRun() {
        assertThat(gaps(Stream.of(0, 1, 3, 4).map(MONDAY::plusWeeks), Set.of())).containsExactly(MONDAY.plusWeeks(2));
    }

    @Test
    void aLongBreakIsAGapAllThrough() {
        assertThat(gaps(Stream.of(0, 1, 60, 61).map(MONDAY::plusWeeks), Set.of()))
                .hasSize(58);
    }

    @Test
    void anOrderTellsOfAWeekdayThatHasNeverCome() {
        assertThat(gaps(Stream.of(0, 1).map(MONDAY::plusWeeks), Set.of(DayOfWeek.MONDAY, DayOfWeek.FRIDAY)))
                .containsExactly(MONDAY.plusDays(4));
    }
}
