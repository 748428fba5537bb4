package org.newsdock.orders;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One row of an order's grid.
 *
 * @param title as its folder is named
 * @param name what readers call it, or empty
 */
record OrderedTitle(
        String title,
        String name,
        Set<DayOfWeek> weekdays,
        @Nullable LocalDate first,
        @Nullable LocalDate last) {}
