package org.newsdock.check.profile;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a value in a name looks like.
 *
 * @param means the same in words, for suppliers
 * @param dateFormats empty unless the value is a date
 */
public record Shape(String regex, String means, List<String> dateFormats) {
    private static final Pattern DIGITS = Pattern.compile("[0-9]+");

    /** Empty also if it has no year. */
    public Optional<DateSpan> date(String text) {
        return dateFormats.stream()
                .filter(format -> format.contains("yyyy"))
                .flatMap(format -> DateSpan.parse(text, format).stream())
                .findFirst();
    }

    public boolean exists(String text) {
        return dateFormats.isEmpty() || !dateFields(text).isEmpty();
    }

    /** Those of yyyy, MM and dd that it gives. */
    public Map<String, Integer> dateFields(String text) {
        return dateFormats.stream()
                .filter(format -> DateSpan.parse(text, format).isPresent())
                .findFirst()
                .map(format -> Stream.of("yyyy", "MM", "dd")
                        .filter(format::contains)
                        .collect(Collectors.toMap(field -> field, field -> DateSpan.field(text, format, field))))
                .orElse(Map.of());
    }

    public static @Nullable BigInteger number(@Nullable String text) {
        return text != null && DIGITS.matcher(text).matches() ? new BigInteger(text) : null;
    }
}
