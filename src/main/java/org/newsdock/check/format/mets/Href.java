package org.newsdock.check.format.mets;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.newsdock.io.Text;

/** Where an href leads, by name alone: nothing is opened. */
public final class Href {
    private static final Pattern SCHEME = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]*:");
    private static final Pattern FILE_SCHEME = Pattern.compile("^file:(?://)?", Pattern.CASE_INSENSITIVE);
    private static final Pattern ESCAPES = Pattern.compile("(?:%\\p{XDigit}{2})++");

    private Href() {}

    /**
     * The path that it names from a folder, as written if that is there, and else read as a URL.
     *
     * @return empty if it lies outside the delivery
     */
    public static Optional<String> resolve(String folder, String href, Predicate<String> isThere) {
        String name = FILE_SCHEME.matcher(href.strip().replace('\\', '/')).replaceFirst("");
        return within(folder, name)
                .flatMap(written ->
                        isThere.test(written) ? Optional.of(written) : within(folder, decoded(withoutFragment(name))));
    }

    /** Empty if the name is empty or absolute, or climbs out of the delivery. */
    public static Optional<String> within(String folder, String name) {
        if (name.isEmpty() || isAbsolute(name)) {
            return Optional.empty();
        }
        Deque<String> path = new ArrayDeque<>();
        for (String step : (folder + "/" + name).split("/", -1)) {
            if ("..".equals(step)) {
                if (path.pollLast() == null) {
                    return Optional.empty();
                }
            } else if (!step.isEmpty() && !".".equals(step)) {
                path.addLast(step);
            }
        }
        return Optional.of(Text.nfc(String.join("/", path)));
    }

    public static boolean isAbsolute(String name) {
        return name.startsWith("/") || SCHEME.matcher(name).lookingAt();
    }

    public static String withoutFragment(String href) {
        int hash = href.indexOf('#');
        return hash < 0 ? href : href.substring(0, hash);
    }

    public static String decoded(String name) {
        return name.indexOf('%') < 0
                ? name
                : ESCAPES.matcher(name)
                        .replaceAll(run -> Matcher.quoteReplacement(URLDecoder.decode(run.group(), UTF_8)));
    }
}
