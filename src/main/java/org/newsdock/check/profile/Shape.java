package org.newsdock.check.profile;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What a value in a name looks like.
 *
 * @param means the same in words, for suppliers
 * @param dateFormats empty unless the value is a date
 */
public record Shape(String regex, String means, List<String> dateFormats) {
    private static final Pattern DIGITS = Pattern.compile("[0-9]+");

    public Optional<DateSpan> date(String text) {
        return dateFormats.stream()
                .flatMap(format -> DateSpan.parse(text, format).stream())
                .findFirst();
    }

    public boolean exists(String text) {
        return dateFormats.isEmpty() || date(text).isPresent();
    }

    public static @Nullable BigInteger number(@Nullable String text) {
        return text != null && DIGITS.matcher(text).matches() ? new BigInteger(text) : null;
    }

    static Shape read(Doc doc) {
        doc.only("pattern", "date", "means");
        List<String> formats =
                doc.get("date").list().stream().map(Shape::dateFormat).toList();
        if (formats.isEmpty()) {
            String regex = checked(doc.need("pattern"), doc.need("pattern").text());
            return new Shape(regex, doc.text("means", "text that fits " + regex), formats);
        }
        String regex = doc.find("pattern")
                .map(pattern -> checked(pattern, pattern.text()))
                .orElse(formats.stream().map(DateSpan::regex).collect(Collectors.joining("|")));
        return new Shape(
                regex,
                doc.text("means", "a date as " + String.join(" or ", formats).toLowerCase(Locale.ROOT)),
                formats);
    }

    static String checked(Doc at, String regex) {
        try {
            return Pattern.compile(regex).pattern();
        } catch (PatternSyntaxException e) {
            throw at.fault("found \"" + regex + "\", expected a regular expression: " + e.getDescription() + ".");
        }
    }

    private static String dateFormat(Doc doc) {
        String format = doc.text();
        boolean sound = format.contains("yyyy")
                && (format.contains("MM") || !format.contains("dd"))
                && format.replaceFirst("yyyy", "")
                        .replaceFirst("MM", "")
                        .replaceFirst("dd", "")
                        .matches("[-_. ]*");
        if (!sound) {
            throw doc.expected("a date format of yyyy, MM and dd, such as yyyyMMdd or yyyy-MM");
        }
        return format;
    }
}
