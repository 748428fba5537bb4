package org.newsdock.check.profile;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Optional;

/** The days that a date stands for: one, or a whole month or year. Both ends are included. */
public record DateSpan(LocalDate from, LocalDate to) {
    private static final int LEAP_YEAR = 2000;

    public boolean overlaps(DateSpan other) {
        return !from.isAfter(other.to) && !other.from.isAfter(to);
    }

    /** Reads text in a format such as yyyy-MM, if that day or month exists. With no year, it is a leap year's. */
    public static Optional<DateSpan> parse(String text, String format) {
        if (text.length() != format.length() || !text.matches(regex(format))) {
            return Optional.empty();
        }
        try {
            int year = format.contains("yyyy") ? field(text, format, "yyyy") : LEAP_YEAR;
            if (!format.contains("MM") && !format.contains("dd")) {
                return Optional.of(new DateSpan(LocalDate.of(year, 1, 1), LocalDate.of(year, 12, 31)));
            }
            YearMonth month = YearMonth.of(year, format.contains("MM") ? field(text, format, "MM") : 1);
            if (!format.contains("dd")) {
                return Optional.of(new DateSpan(month.atDay(1), month.atEndOfMonth()));
            }
            LocalDate day = month.atDay(field(text, format, "dd"));
            return Optional.of(new DateSpan(day, day));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    public static String regex(String format) {
        return format.replace(".", "\\.").replaceAll("[yMd]", "[0-9]");
    }

    static int field(String text, String format, String letters) {
        int at = format.indexOf(letters);
        return Integer.parseInt(text, at, at + letters.length(), 10);
    }

    @Override
    public String toString() {
        return from.equals(to) ? from.toString() : from + " to " + to;
    }
}
