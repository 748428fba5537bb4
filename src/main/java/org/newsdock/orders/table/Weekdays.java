package org.newsdock.orders.table;

import java.time.DayOfWeek;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.newsdock.io.Spelling;
import org.newsdock.io.Text;

/** Weekdays as they are written in Danish and English: names, their beginnings, lists and ranges. */
final class Weekdays {
    /** As {@link Spelling#plain} gives them, and as a keyboard with no ø does. */
    private static final List<List<String>> NAMES = List.of(
            List.of("mandage", "mondays"),
            List.of("tirsdage", "tuesdays"),
            List.of("onsdage", "wednesdays", "weds"),
            List.of("torsdage", "thursdays"),
            List.of("fredage", "fridays"),
            List.of("loerdage", "lordage", "saturdays"),
            List.of("soendage", "sondage", "sundays"));

    /** These count only as a whole cell, since "daily, mon-fri" is not every day. */
    private static final Pattern ALL =
            Pattern.compile("alle? ?((ugens )?dage|days)?|(hver|every) ?(dag|day)|dagligt?|daily");

    private static final Pattern NONE = Pattern.compile("-|ingen|aldrig|none|never");

    /** Not "hverdage", which takes in Saturday for some. */
    private static final Map<String, String> PHRASES = Map.of(
            "weekdays", "mon-fri", "weekend(s|en|er)?", "sat-sun", "og|and|hver|every|(fra|from)(?=.*(-| til ))", " ");

    /** Between English days "to" makes a range. Elsewhere it is torsdag. */
    private static final Pattern ENGLISH_RANGE =
            Pattern.compile("\\b((?:mon|tue|wed|thu|fri|sat|sun)[a-z]*)\\.? to (?=mon|tue|wed|thu|fri|sat|sun)");

    private static final Set<String> YES = Set.of(
            "x", "×", "✓", "✔", "✔️", "√", "☑", "☒", "•", "*", "+", "v", "1", "j", "ja", "y", "yes", "true", "sand");
    private static final Set<String> NO = Set.of("", "-", "–", "—", "☐", "0", "n", "nej", "no", "false", "falsk");

    private Weekdays() {}

    /** Empty if some of it is not understood. A dash or "none" is understood, as no day. */
    static Optional<Set<DayOfWeek>> parse(String cell) {
        String text = Text.fold(cell).replaceAll("[\\h\\v]+", " ").replaceAll("\\p{Pd}|−|\\.\\.", "-");
        if (NONE.matcher(text).matches()) {
            return Optional.of(Set.of());
        }
        text = ALL.matcher(text).matches()
                ? "mon-sun"
                : ENGLISH_RANGE.matcher(text).replaceAll("$1-");
        for (Map.Entry<String, String> phrase : PHRASES.entrySet()) {
            text = text.replaceAll("(?<!\\p{L})(" + phrase.getKey() + ")(?!\\p{L})", phrase.getValue());
        }
        text = text.replace('.', ' ').replaceAll(" (til|through|thru) ", "-").replaceAll(" *- *", "-");
        Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
        for (String part : StringUtils.split(text, " ,;/|&+[]")) {
            List<DayOfWeek> ends = Stream.of(part.split("-", -1))
                    .flatMap(word -> one(word).stream())
                    .toList();
            if (ends.size() > 2 || ends.size() != StringUtils.countMatches(part, '-') + 1) {
                return Optional.empty();
            }
            DayOfWeek last = ends.get(ends.size() - 1);
            for (DayOfWeek day = ends.get(0); day != last; day = day.plus(1)) {
                days.add(day);
            }
            days.add(last);
        }
        return Optional.of(days);
    }

    static boolean namesSome(String cell) {
        return parse(cell).filter(days -> !days.isEmpty()).isPresent();
    }

    /** One letter does not tell Tuesday from Thursday. */
    private static Optional<DayOfWeek> one(String word) {
        String plain = Spelling.plain(word);
        return Stream.of(DayOfWeek.values())
                .filter(day -> word.matches("\\p{L}{2,}")
                        && NAMES.get(day.ordinal()).stream().anyMatch(name -> name.startsWith(plain)))
                .findFirst();
    }

    /** Whether a cell in a day's own column is ticked; empty if it is neither. */
    static Optional<Boolean> ticked(String cell) {
        String mark = Text.fold(cell).replaceFirst("[.,]0+$", "");
        return YES.contains(mark) || NO.contains(mark) ? Optional.of(YES.contains(mark)) : Optional.empty();
    }
}
