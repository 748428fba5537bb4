package org.newsdock.io;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads numbers, sizes and spans of time as people write them. What is negative or unclear is empty. */
public final class Amounts {
    private static final Pattern WHOLE = Pattern.compile("\\+?(\\d+|[1-9]\\d{0,2}([,._ ])\\d{3}(\\2\\d{3})*)");
    /** {@code 1.500 MB} is a thousand times more in Danish than in English, so three decimals are not taken. */
    private static final Pattern SIZE = Pattern.compile("(\\d+(?:[.,]\\d{1,2})?) ?([kmgt])(b|ib)?");

    private static final Pattern BYTES = Pattern.compile(" ?(b|bytes?)$");
    private static final Pattern SPAN_PART =
            Pattern.compile("\\G\\+?(\\d+(?:\\.\\d*|,\\d{1,2})?|\\.\\d+) ?([a-z]+)(?:,? and |,? )?");
    /** More would pass the dates that the database can hold. */
    private static final Duration LONGEST = Duration.ofDays(1_000_000);

    private Amounts() {}

    /** Thousands may be set apart, as in {@code 2,000,000}. */
    public static Optional<Long> whole(String text) {
        String number = tidy(text);
        return WHOLE.matcher(number).matches()
                ? toLong(new BigDecimal(number.replaceAll("\\D", "")))
                : Optional.empty();
    }

    /** {@code GB} counts in thousands. {@code GiB} counts in 1,024s, and so does {@code g}, as in Java's options. */
    public static Optional<Long> bytes(String text) {
        Matcher size = SIZE.matcher(tidy(text));
        if (!size.matches()) {
            return whole(BYTES.matcher(tidy(text)).replaceFirst(""));
        }
        BigDecimal step = BigDecimal.valueOf("b".equals(size.group(3)) ? 1000 : 1024);
        return toLong(decimal(size.group(1)).multiply(step.pow("kmgt".indexOf(size.group(2)) + 1)));
    }

    /** As in {@code 90s}, {@code 1 hour 30 minutes} or {@code PT1H}. A number alone counts {@code bare} units. */
    public static Optional<Duration> span(String text, ChronoUnit bare) {
        String span = tidy(text);
        try {
            Optional<Duration> read = span.matches("\\+?\\d+")
                    ? whole(span).map(count -> Duration.of(count, bare))
                    : span.matches("\\+?p.*") ? Optional.of(Duration.parse(span)) : sumOfParts(span);
            return read.filter(value -> !value.isNegative() && value.compareTo(LONGEST) <= 0);
        } catch (DateTimeParseException | ArithmeticException e) {
            return Optional.empty();
        }
    }

    private static Optional<Duration> sumOfParts(String span) {
        Matcher part = SPAN_PART.matcher(span);
        BigDecimal millis = BigDecimal.ZERO;
        while (part.find()) {
            Optional<Duration> unit = unit(part.group(2));
            if (unit.isEmpty()) {
                break;
            }
            millis = millis.add(decimal(part.group(1))
                    .multiply(BigDecimal.valueOf(unit.get().toMillis())));
            if (part.end() == span.length()) {
                return toLong(millis).map(Duration::ofMillis);
            }
        }
        return Optional.empty();
    }

    private static Optional<Duration> unit(String name) {
        return Optional.ofNullable(
                switch (name) {
                    case "ms", "millisecond", "milliseconds" -> Duration.ofMillis(1);
                    case "s", "sec", "secs", "second", "seconds" -> Duration.ofSeconds(1);
                    case "m", "min", "mins", "minute", "minutes" -> Duration.ofMinutes(1);
                    case "h", "hr", "hrs", "hour", "hours" -> Duration.ofHours(1);
                    case "d", "day", "days" -> Duration.ofDays(1);
                    case "w", "week", "weeks" -> Duration.ofDays(7);
                    case "month", "months" -> Duration.ofDays(30);
                    case "y", "year", "years" -> Duration.ofDays(365);
                    default -> null;
                });
    }

    private static String tidy(String text) {
        return text.replaceAll("[\\s\\h]+", " ").strip().toLowerCase(Locale.ROOT);
    }

    private static BigDecimal decimal(String number) {
        return new BigDecimal(number.replace(',', '.'));
    }

    private static Optional<Long> toLong(BigDecimal number) {
        return number.compareTo(BigDecimal.valueOf(Long.MAX_VALUE)) > 0
                ? Optional.empty()
                : Optional.of(number.setScale(0, RoundingMode.HALF_UP).longValueExact());
    }
}
