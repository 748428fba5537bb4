package org.newsdock.check.layout;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.newsdock.check.findings.Findings;
import org.newsdock.check.profile.DateSpan;
import org.newsdock.check.profile.FolderSpec;
import org.newsdock.check.profile.LayoutProblem;
import org.newsdock.check.profile.Profile;
import org.newsdock.check.profile.Shape;
import org.newsdock.check.profile.Template;

/** The day on which an edition was published, as the names of its folders give it. */
final class BrowseDates {
    private static final Pattern DATE =
            Pattern.compile("([0-9]{4})(?:\\D?([0-9]{2}|[0-9](?![0-9]))(?:\\D?([0-9]{1,2}))?)?");

    private BrowseDates() {}

    /** The first of its month or year, if it has no day. */
    static @Nullable LocalDate of(Folder folder, Profile profile) {
        return put(folder, profile)
                .map(BrowseDates::parse)
                .orElseGet(() -> profile.tree().values().entrySet().stream()
                        .flatMap(
                                value -> Optional.ofNullable(folder.values().get(value.getKey()))
                                        .flatMap(value.getValue()::date)
                                        .stream())
                        .min(Comparator.comparingLong(
                                        (DateSpan span) -> ChronoUnit.DAYS.between(span.from(), span.to()))
                                .thenComparing(DateSpan::from))
                        .map(DateSpan::from)
                        .orElse(null));
    }

    /** Each name alone may be right, as those of 1823/0229 are. */
    static void check(Layout layout, Profile profile, Findings findings) {
        layout.root()
                .tree()
                .filter(folder -> folder.sound() && folder.spec().browse() != null)
                .forEach(folder -> put(folder, profile)
                        .filter(date -> parse(date) == null)
                        .ifPresent(date -> findings.add(
                                LayoutProblem.NAME.code(),
                                folder.spec().ruleIds().rule(LayoutProblem.NAME),
                                folder.path(),
                                "Its name and those above it give the date " + date
                                        + ", which does not exist. Expected a real date.")));
    }

    /** The date that several values make together: as the profile writes it, or where one of them has no year. */
    private static Optional<String> put(Folder folder, Profile profile) {
        FolderSpec.Browse browse = folder.spec().browse();
        Template stated = browse == null ? null : browse.date();
        if (stated != null) {
            return Optional.of(stated.render(folder.values())).filter(date -> !date.contains("<"));
        }
        Map<String, Integer> fields = new HashMap<>();
        boolean inPieces = false;
        for (Map.Entry<String, Shape> value : profile.tree().values().entrySet()) {
            Map<String, Integer> own =
                    value.getValue().dateFields(folder.values().getOrDefault(value.getKey(), ""));
            inPieces |= !own.isEmpty() && !own.containsKey("yyyy");
            own.forEach(fields::putIfAbsent);
        }
        return inPieces && fields.containsKey("yyyy")
                ? Optional.of(String.format(
                        Locale.ROOT,
                        "%04d-%02d-%02d",
                        fields.get("yyyy"),
                        fields.getOrDefault("MM", 1),
                        fields.getOrDefault("dd", 1)))
                : Optional.empty();
    }

    private static @Nullable LocalDate parse(String text) {
        Matcher date = DATE.matcher(text);
        try {
            return date.matches() ? LocalDate.of(number(date, 1), number(date, 2), number(date, 3)) : null;
        } catch (DateTimeException e) {
            return null;
        }
    }

    private static int number(Matcher date, int group) {
        return Integer.parseInt(Objects.requireNonNullElse(date.group(group), "1"));
    }
}
