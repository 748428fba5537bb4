package org.newsdock.check.yaml;

import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;

/** The text of an order, before it is read. */
public final class OrderText {
    private static final Pattern YAML_START = Pattern.compile("[{\\[]|---(\\s|$)|%YAML");
    private static final Pattern YAML_LINE = Pattern.compile("- |[^,;\\t|]+:(\\s|$)");

    private OrderText() {}

    /** Whether it is no attempt at YAML or JSON. A table's heading may hold a colon too, so one such line does not decide. */
    public static boolean isTable(String text, Collection<String> orderKeys) {
        List<String> lines = text.lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .toList();
        return !lines.isEmpty()
                && !YAML_START.matcher(lines.get(0)).lookingAt()
                && lines.stream()
                        .noneMatch(line -> orderKeys.stream()
                                .anyMatch(key -> line.startsWith(key + ":") || line.contains('"' + key + "\":")))
                && lines.stream()
                                        .filter(line -> YAML_LINE.matcher(line).lookingAt())
                                        .count()
                                * 2
                        <= lines.size();
    }

    /** As it is stored and given out: what any reader of YAML takes. */
    public static String tidy(String text) {
        return YamlReader.withoutJsonTabs(text.replace("\r\n", "\n"));
    }
}
