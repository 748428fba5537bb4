package org.newsdock.check.mets;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.newsdock.check.format.mets.ModsFields;
import org.newsdock.check.profile.MetsSpec;
import org.newsdock.io.DeliveryPath;

/**
 * An issue, a book or a set of targets, with the names that it is listed under.
 *
 * @param key the same in every roundtrip
 * @param repeats the METS that has its title, date and number before it, if any
 * @param label the title to show, if that is another
 */
public record Issue(
        Mets mets,
        String key,
        String title,
        String edition,
        String label,
        @Nullable LocalDate day,
        @Nullable String repeats) {
    private static final Pattern DATE_IN_NAME =
            Pattern.compile("(?<![0-9])(?:[0-9]{4}-[0-9]{2}-[0-9]{2}|[0-9]{8})(?![0-9])");
    private static final Pattern DATE_IN_LABEL = Pattern.compile(", *[0-9]{4}-[0-9]{2}-[0-9]{2}.*", Pattern.DOTALL);
    private static final Pattern NUMBER = Pattern.compile("0*[0-9]{1,9}");

    /** Of each METS that has a page, by path. */
    public static List<Issue> in(MetsLayout layout, String batch) {
        List<Mets> paged = layout.all().stream()
                .filter(mets -> !mets.facts().pages().isEmpty())
                .toList();
        List<Issue> wanted = paged.stream().map(mets -> of(mets, layout, batch)).toList();
        Map<String, Mets> taken = new HashMap<>();
        wanted.forEach(issue -> taken.putIfAbsent(issue.key, issue.mets));
        Map<String, Integer> lastGiven = new HashMap<>();
        return wanted.stream()
                .map(issue ->
                        issue.mets.equals(taken.get(issue.key)) ? issue : issue.renumbered(layout, taken, lastGiven))
                .toList();
    }

    private static Issue of(Mets mets, MetsLayout layout, String batch) {
        if (mets.isOfTargets()) {
            return new Issue(mets, mets.folder(), "", DeliveryPath.nameOf(mets.folder()), "", null, null);
        }
        String date = date(mets, batch);
        LocalDate day = date.isEmpty() ? null : LocalDate.parse((date + "-01-01").substring(0, 10));
        String title = folder(mets, layout, MetsSpec.Level.TITLE).orElseGet(() -> title(mets, batch));
        String edition = folder(mets, layout, MetsSpec.Level.EDITION)
                .orElseGet(() -> numbered(date.isEmpty() ? "undated" : date, number(mets)));
        String label = folder(mets, layout, MetsSpec.Level.TITLE)
                .map(name -> DATE_IN_LABEL.matcher(mets.facts().label()).replaceFirst(""))
                .orElse("");
        return new Issue(mets, title + "/" + edition, title, edition, label, day, null);
    }

    /** Takes the next number that is free. A folder's name stays the edition's. */
    private Issue renumbered(MetsLayout layout, Map<String, Mets> taken, Map<String, Integer> lastGiven) {
        boolean fixed = mets.isOfTargets()
                || folder(mets, layout, MetsSpec.Level.EDITION).isPresent();
        String start = fixed ? key : key.replaceFirst("_[0-9]+$", "");
        int number = lastGiven.getOrDefault(key, number(mets));
        do {
            number++;
        } while (taken.putIfAbsent(numbered(start, number), mets) != null);
        lastGiven.put(key, number);
        String free = numbered(start, number);
        return new Issue(
                mets,
                free,
                title,
                fixed ? edition : free.substring(title.length() + 1),
                label,
                day,
                Objects.requireNonNull(taken.get(key)).path());
    }

    private static String numbered(String name, int number) {
        return number > 1 ? name + "_" + number : name;
    }

    /** The names of the folders from the batch's root down to a METS. */
    public static List<String> foldersOf(String path, MetsLayout layout) {
        String start = layout.root().isEmpty() ? "" : layout.root() + "/";
        List<String> names = List.of(
                path.substring(path.startsWith(start) ? start.length() : 0).split("/"));
        return path.startsWith(start) ? names.subList(0, names.size() - 1) : List.of();
    }

    private static Optional<String> folder(Mets mets, MetsLayout layout, MetsSpec.Level level) {
        List<MetsSpec.Level> levels = layout.spec().folders();
        List<String> names = foldersOf(mets.path(), layout);
        return levels.contains(level) && names.size() == levels.size()
                ? Optional.of(names.get(levels.indexOf(level)))
                : Optional.empty();
    }

    private static String title(Mets mets, String batch) {
        String label = mets.facts().label();
        return Stream.of(
                        Stream.of(mets.facts().described().title(), label.contains("PLACEHOLDER") ? "" : label),
                        namesUpFrom(mets.folder())
                                .filter(name -> name.codePoints().anyMatch(Character::isLetter)))
                .flatMap(names -> names)
                .filter(name -> !name.isEmpty())
                .findFirst()
                .orElse(batch);
    }

    private static String date(Mets mets, String batch) {
        String stated = mets.facts().described().date();
        return !stated.isEmpty()
                ? stated
                : Stream.concat(namesUpFrom(mets.path()), Stream.of(batch))
                        .flatMap(name -> DATE_IN_NAME.matcher(name).results())
                        .flatMap(found -> ModsFields.realDate(found.group()).stream())
                        .findFirst()
                        .orElse("");
    }

    private static int number(Mets mets) {
        String stated = mets.facts().described().edition();
        return NUMBER.matcher(stated).matches() ? Math.max(1, Integer.parseInt(stated)) : 1;
    }

    private static Stream<String> namesUpFrom(String path) {
        return Stream.iterate(path, rest -> !rest.isEmpty(), DeliveryPath::folderOf)
                .map(DeliveryPath::nameOf);
    }

    /** Whether its title and date are stated, so that a later roundtrip must have the same. */
    boolean hasSoundName() {
        ModsFields described = mets.facts().described();
        return repeats == null
                && !described.date().isEmpty()
                && (!described.title().isEmpty() || !label.isEmpty());
    }
}
