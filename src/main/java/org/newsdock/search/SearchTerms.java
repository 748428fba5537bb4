package org.newsdock.search;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.newsdock.check.profile.DateSpan;
import org.newsdock.io.RefusedException;
import org.newsdock.io.Spelling;

/**
 * What was typed in the search box: a title, then perhaps a date, and after a day perhaps a page.
 *
 * @param title as {@link Spelling#plain} gives it; empty if only a date was typed
 */
record SearchTerms(
        String title, @Nullable DateSpan dates, @Nullable Integer page) {
    private static final String YEAR = "(?<year>[12]\\d{3})";
    private static final String MONTH = "(?<month>\\d\\d?)";
    private static final String NAMED_MONTH = "(?<month>jan|feb|mar|apr|ma[jy]|jun|jul|aug|sep|o[ck]t|nov|dec)"
            + "(?:uary?|ruary?|ch|ts|il|[eiy]|ust|t|tember|ober|ember)?\\.?";
    private static final String DAY = "(?<day>\\d\\d?)";
    private static final String PAGE = "(?:[\\s,]+(?:(?:side|page|s|p)\\.?\\s*)?(?<page>\\d{1,4}))?";

    /** The day comes before the month, as in Denmark. */
    private static final List<Pattern> FORMS = Stream.of(
                    YEAR + "[-./]" + MONTH + "[-./]" + DAY + PAGE,
                    DAY + "[-./]\\s?" + MONTH + "[-./\\s]\\s?" + YEAR + PAGE,
                    YEAR + "(?<month>\\d\\d)(?<day>\\d\\d)" + PAGE,
                    DAY + "\\.?\\s*" + NAMED_MONTH + ",?\\s+" + YEAR + PAGE,
                    NAMED_MONTH + "\\s+" + DAY + ",?\\s+" + YEAR + PAGE,
                    YEAR + "[-./]" + MONTH,
                    MONTH + "[-./]" + YEAR,
                    NAMED_MONTH + "\\s+" + YEAR,
                    YEAR)
            .map(form -> Pattern.compile("(?:^|[\\s,])" + form + "(?=$|[\\s,])"))
            .toList();

    private static final List<String> MONTHS =
            List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");

    /** It refuses a date that does not exist. */
    static SearchTerms parse(String typed) {
        String text = typed.toLowerCase(Locale.ROOT).replaceAll("\\h+", " ").strip();
        for (Pattern form : FORMS) {
            Matcher found = form.matcher(text);
            if (found.find()) {
                boolean daily = form.pattern().contains("<day>");
                String page = daily ? found.group("page") : null;
                return new SearchTerms(
                        Spelling.plain(text.substring(0, found.start()) + text.substring(found.end())),
                        dates(found, form.pattern().contains("<month>"), daily),
                        page == null ? null : Integer.valueOf(page));
            }
        }
        return new SearchTerms(Spelling.plain(text), null, null);
    }

    private static DateSpan dates(Matcher found, boolean monthly, boolean daily) {
        int year = Integer.parseInt(found.group("year"));
        if (!monthly) {
            return new DateSpan(LocalDate.of(year, 1, 1), LocalDate.of(year, 12, 31));
        }
        try {
            String given = found.group("month");
            int named = MONTHS.indexOf(given.replace("maj", "may").replace("okt", "oct")) + 1;
            YearMonth month = YearMonth.of(year, named > 0 ? named : Integer.parseInt(given));
            LocalDate first = month.atDay(daily ? Integer.parseInt(found.group("day")) : 1);
            return new DateSpan(first, daily ? first : month.atEndOfMonth());
        } catch (DateTimeException e) {
            throw RefusedException.invalid(
                    "There is no such date. Write the day first, as in 1.5.2016, or the year first, as in 2016-05-01.");
        }
    }

    boolean isDay() {
        return dates != null && dates.from().equals(dates.to());
    }
}
