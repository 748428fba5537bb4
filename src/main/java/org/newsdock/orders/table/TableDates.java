package org.newsdock.orders.table;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.newsdock.io.RefusedException;
import org.newsdock.io.Text;

/** The dates of one table. The day comes before the month, but with slashes the table must show which it means. */
final class TableDates {
    private static final String TIME = "(?:[ t]\\d\\d?[:.]\\d\\d[\\d:.]*(?:z| ?[ap]m)?)?";
    private static final String YEAR = "(?<year>\\d{4})";
    private static final String MONTH = "(?<month>\\d\\d?)";
    private static final String NAMED = "(?<month>\\p{L}{3,})\\.?";
    private static final String DAY = "(?<day>\\d\\d?)";
    private static final Pattern SLASHED = Pattern.compile(DAY + "/" + MONTH + "/" + YEAR + TIME);
    private static final Pattern SHORT_YEAR = Pattern.compile("\\d\\d?[-./](\\d\\d?|\\p{L}{3})[-./]\\d\\d");
    private static final List<Pattern> FORMS = Stream.of(
                    YEAR + "[-./]" + MONTH + "[-./]" + DAY,
                    YEAR + "(?<month>\\d\\d)(?<day>\\d\\d)",
                    DAY + "[-./] ?" + MONTH + "[-./ ] ?" + YEAR,
                    DAY + "(?:\\.|st|nd|rd|th)?[- ]?" + NAMED + ",?[- ]" + YEAR,
                    NAMED + " " + DAY + "(?:st|nd|rd|th)?,? " + YEAR)
            .map(form -> Pattern.compile(form + TIME))
            .toList();
    private static final List<Locale> LANGUAGES = List.of(Locale.forLanguageTag("da"), Locale.ENGLISH);

    private final boolean dayFirst;
    private final boolean monthFirst;

    /** @param cells all that hold the table's dates */
    TableDates(List<String> cells) {
        List<Matcher> slashed = cells.stream()
                .map(cell -> SLASHED.matcher(tidy(cell)))
                .filter(Matcher::matches)
                .toList();
        dayFirst = slashed.stream().anyMatch(date -> Integer.parseInt(date.group("day")) > 12);
        monthFirst = slashed.stream().anyMatch(date -> Integer.parseInt(date.group("month")) > 12);
    }

    static boolean looksLikeOne(String cell) {
        return match(cell).isPresent() || SHORT_YEAR.matcher(tidy(cell)).matches();
    }

    /** Null for an empty cell or a dash. */
    @Nullable
    LocalDate read(String cell, int row) {
        if (cell.matches("\\p{Pd}?")) {
            return null;
        }
        String found = "Row " + row + " has " + TableRow.quote(cell);
        if (SHORT_YEAR.matcher(tidy(cell)).matches()) {
            throw RefusedException.invalid(found + ", which has no century. Write dates as 1.5.2016 or 2016-05-01.");
        }
        RefusedException noDate =
                RefusedException.invalid(found + ", which is no date. Write dates as 1.5.2016 or 2016-05-01.");
        Matcher date = match(cell).orElseThrow(() -> noDate);
        int day = Integer.parseInt(date.group("day"));
        int month = month(date.group("month"));
        boolean slashed = SLASHED.matcher(tidy(cell)).matches();
        if (slashed && dayFirst == monthFirst && day != month && day <= 12 && month <= 12) {
            throw RefusedException.invalid(
                    found + ", in which either number can be the month. Write dates as 1.5.2016 or 2016-05-01.");
        }
        try {
            int year = Integer.parseInt(date.group("year"));
            return slashed && monthFirst && !dayFirst ? LocalDate.of(year, day, month) : LocalDate.of(year, month, day);
        } catch (DateTimeException e) {
            throw noDate;
        }
    }

    private static Optional<Matcher> match(String cell) {
        return FORMS.stream()
                .map(form -> form.matcher(tidy(cell)))
                .filter(Matcher::matches)
                .findFirst();
    }

    private static String tidy(String cell) {
        return Text.fold(cell).replaceAll("\\h+", " ");
    }

    /** 0 for a word that is no month. */
    private static int month(String text) {
        return StringUtils.isNumeric(text)
                ? Integer.parseInt(text)
                : Stream.of(Month.values())
                        .filter(month -> LANGUAGES.stream()
                                .anyMatch(language -> Text.fold(month.getDisplayName(TextStyle.FULL, language))
                                        .startsWith(text)))
                        .mapToInt(Month::getValue)
                        .findFirst()
                        .orElse(0);
    }
}
