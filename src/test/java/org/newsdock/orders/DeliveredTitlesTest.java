package org.newsdock.orders;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class DeliveredTitlesTest {
    @Test
    void aTitleIsProposedForTheDaysOnWhichItUsuallyComes() {
        LocalDate monday = LocalDate.of(2016, 5, 2);
        List<DeliveredTitles.Issued> issues = new ArrayList<>();
        for (int i = 0; i < 28; i++) {
            LocalDate day = monday.plusDays(i);
            issues.add(new DeliveredTitles.Issued(day, "daily", i == 3 ? "The Daily" : ""));
            // One Friday is a holiday, and one Sunday has a special issue.
            if ((i % 7 == 4 && i != 11) || i == 13) {
                issues.add(new DeliveredTitles.Issued(day, "weekly", ""));
            }
            if (i == 21) {
                issues.add(new DeliveredTitles.Issued(day, "new", ""));
            }
        }

        assertThat(DeliveredTitles.summarize(issues).values())
                .containsExactly(
                        new DeliveredTitles.DeliveredTitle(
                                "daily",
                                "The Daily",
                                EnumSet.allOf(DayOfWeek.class),
                                monday,
                                monday.plusDays(27),
                                false),
                        new DeliveredTitles.DeliveredTitle(
                                "new", "", Set.of(DayOfWeek.MONDAY), monday.plusDays(21), monday.plusDays(21), true),
                        new DeliveredTitles.DeliveredTitle(
                                "weekly",
                                "",
                                Set.of(DayOfWeek.FRIDAY),
                                monday.plusDays(4),
                                monday.plusDays(25),
                                false));
    }
}
