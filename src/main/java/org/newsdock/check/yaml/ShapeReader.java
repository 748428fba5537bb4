package org.newsdock.check.yaml;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import org.newsdock.check.profile.DateSpan;
import org.newsdock.check.profile.Shape;

/** Reads one entry of a profile's {@code values}. */
final class ShapeReader {
    private ShapeReader() {}

    static Shape read(YamlNode node) {
        node.only("pattern", "date", "means");
        List<String> formats =
                node.get("date").list().stream().map(ShapeReader::dateFormat).toList();
        if (formats.isEmpty()) {
            String regex = checked(node.need("pattern"), node.need("pattern").text());
            return new Shape(regex, node.text("means", "text that fits " + regex), formats);
        }
        String regex = node.find("pattern")
                .map(pattern -> checked(pattern, pattern.text()))
                .orElse(formats.stream().map(DateSpan::regex).collect(Collectors.joining("|")));
        return new Shape(
                regex,
                node.text("means", "a date as " + String.join(" or ", formats).toLowerCase(Locale.ROOT)),
                formats);
    }

    static String checked(YamlNode at, String regex) {
        try {
            return Pattern.compile(regex).pattern();
        } catch (PatternSyntaxException e) {
            throw at.refusal("found \"" + regex + "\", expected a regular expression: " + e.getDescription() + ".");
        }
    }

    private static String dateFormat(YamlNode node) {
        String format = node.text();
        boolean sound = format.matches(".*(yyyy|MM|dd).*")
                && (format.contains("MM") || !format.contains("dd") || !format.contains("yyyy"))
                && format.replaceFirst("yyyy", "")
                        .replaceFirst("MM", "")
                        .replaceFirst("dd", "")
                        .matches("[-_. ]*");
        if (!sound) {
            throw node.expected("a date format of yyyy, MM and dd, such as yyyyMMdd, yyyy-MM or MMdd");
        }
        return format;
    }
}
