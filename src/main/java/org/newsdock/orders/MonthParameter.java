package org.newsdock.orders;

import java.time.Clock;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;
import org.newsdock.io.RefusedException;
import org.newsdock.io.Text;

/** The {@code month} that the calendar and the list of excuses are asked for. */
public final class MonthParameter {
    private MonthParameter() {}

    /** The present month, if none is given. */
    public static YearMonth parse(@Nullable String text, Clock clock) {
        if (text == null || text.isBlank()) {
            return YearMonth.now(clock);
        }
        if (!Text.trim(text).matches("\\d{4}-(0[1-9]|1[0-2])")) {
            throw RefusedException.invalid("'month' must be a month such as 2016-05.");
        }
        return YearMonth.parse(Text.trim(text));
    }
}
