package org.newsdock.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Translates refusals and the steps of a history, sentence by sentence. They are written in English, since the API gives
 * them and released versions have stored them. What is not in the catalogue stays as it is.
 */
final class Translations {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d)(\\*?)}");
    private static final Pattern SENTENCE = Pattern.compile("(?s).+?(\\.(?=\\s)|$)");
    private static final Pattern SPACE = Pattern.compile("\\s*");

    static final Translations DANISH = new Translations("/translations/da.txt");

    private record Entry(Pattern english, String translation) {}

    private final Map<String, String> catalogue = new HashMap<>();
    private final List<Entry> entries;

    private Translations(String resource) {
        try (InputStream in = requireNonNull(Translations.class.getResourceAsStream(resource))) {
            Iterator<String> lines = new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .iterator();
            while (lines.hasNext()) {
                catalogue.put(lines.next(), lines.next().strip());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        entries = catalogue.keySet().stream()
                .filter(english -> english.endsWith(".") || english.endsWith("?") || english.endsWith("{}"))
                .sorted(Comparator.comparingInt(String::length).reversed())
                .map(english -> new Entry(pattern(english), requireNonNull(catalogue.get(english))))
                .toList();
    }

    /** A gap at the very end takes all the rest, which is what somebody has typed. */
    private static Pattern pattern(String english) {
        boolean open = english.endsWith("{}");
        String fixed = Stream.of((open ? english.substring(0, english.length() - 2) : english).split("\\{}", -1))
                .map(Pattern::quote)
                .collect(Collectors.joining("((?:(?!\\. ).){1,300}?)"));
        return Pattern.compile(fixed + (open ? "(?s:(.+))" : "(?=\\s|$)"));
    }

    Set<String> sources() {
        return catalogue.keySet();
    }

    String of(String english) {
        if (catalogue.containsKey(english)) {
            return catalogue.get(english);
        }
        StringBuilder translated = new StringBuilder();
        String rest = english;
        while (!rest.isEmpty()) {
            rest = rest.substring(sentence(rest, translated));
            rest = rest.substring(copy(SPACE, rest, translated));
        }
        return translated.toString();
    }

    /** Returns how much of the text it has used. */
    private int sentence(String text, StringBuilder out) {
        for (Entry entry : entries) {
            Matcher found = entry.english().matcher(text);
            if (found.lookingAt()) {
                out.append(PLACEHOLDER.matcher(entry.translation()).replaceAll(gap -> {
                    String value = found.group(Integer.parseInt(gap.group(1)));
                    return Matcher.quoteReplacement(
                            gap.group(2).isEmpty() ? value : catalogue.getOrDefault(value, value));
                }));
                return found.end();
            }
        }
        return copy(SENTENCE, text, out);
    }

    private static int copy(Pattern start, String text, StringBuilder out) {
        Matcher found = start.matcher(text);
        int end = found.lookingAt() ? found.end() : text.length();
        out.append(text, 0, end);
        return end;
    }
}
