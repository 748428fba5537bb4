package org.newsdock.orders.table;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.newsdock.io.Spelling;

/**
 * Parts a sheet into its heading, its header and its titles. Columns that are empty from the header down, to the left of
 * the titles, are left out.
 *
 * @param words empty if the sheet has no header
 */
record TableHeader(List<TableRow> above, List<String> words, List<TableRow> below) {
    private static final Set<String> INITIALS = Set.of("mtotfls", "mtwtfss");

    static TableHeader find(List<TableRow> rows) {
        // A heading may well hold a word such as "From", so a row that names the weekdays goes first.
        int at = IntStream.range(0, rows.size())
                .filter(index ->
                        namesWeekdays(rows.get(index), rows.subList(index + 1, Math.min(index + 20, rows.size()))))
                .findFirst()
                .orElseGet(() -> IntStream.range(0, rows.size())
                        .filter(index -> rows.get(index).cells().size() > 1
                                && rows.get(index).cells().stream().anyMatch(HeaderWord::isSurelyTitle)
                                && rows.get(index).cells().stream().noneMatch(Weekdays::namesSome))
                        .findFirst()
                        .orElse(-1));
        List<String> words = at < 0 ? List.of() : spelledOut(rows.get(at).cells());
        int next = at + 1;
        if (at >= 0 && next < rows.size() && isSecondLine(rows.get(at), rows.get(next))) {
            words = merged(words, spelledOut(rows.get(next++).cells()));
        }
        List<TableRow> header = at < 0 ? List.of() : rows.subList(at, next);
        List<TableRow> below = rows.subList(next, rows.size()).stream()
                // A printed list repeats its header on each page.
                .filter(row -> header.stream().noneMatch(line -> line.cells().equals(row.cells())))
                .toList();
        int indent = Stream.concat(header.stream(), below.stream())
                .mapToInt(TableRow::indent)
                .min()
                .orElse(0);
        return new TableHeader(
                rows.subList(0, Math.max(0, at)),
                words.stream().skip(indent).toList(),
                below.stream()
                        .map(row -> new TableRow(
                                row.number(),
                                row.cells().subList(indent, row.cells().size())))
                        .toList());
    }

    String word(int column) {
        return column < words.size() ? words.get(column) : "";
    }

    int width() {
        return Math.max(
                words.size(),
                below.stream().mapToInt(row -> row.cells().size()).max().orElse(0));
    }

    List<String> filledCells(int column) {
        return below.stream()
                .map(row -> row.cell(column))
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    /** "avisen, man, tir" is a title's row, unless ticks stand below it. */
    private static boolean namesWeekdays(TableRow row, List<TableRow> next) {
        // "Weekdays" is also what a title's row may say, so it needs a header's other words beside it.
        boolean worded = row.cells().stream().anyMatch(HeaderWord::isSurelyTitle);
        if (row.cells().size() > 1
                && row.cells().stream()
                        .anyMatch(cell -> HeaderWord.of(cell).orElse(null) == HeaderWord.WEEKDAYS
                                && (worded || !Weekdays.namesSome(cell)))) {
            return true;
        }
        List<String> cells = spelledOut(row.cells());
        List<Integer> days = IntStream.range(1, cells.size())
                .filter(column -> Weekdays.namesSome(cells.get(column)))
                .boxed()
                .toList();
        return next.stream()
                        .anyMatch(lower -> days.stream()
                                .anyMatch(column ->
                                        Weekdays.ticked(lower.cell(column)).orElse(false)))
                || (days.size() > 1 && worded);
    }

    /** The days' names below one word for them all. */
    private static boolean isSecondLine(TableRow header, TableRow row) {
        String title = row.cell(Math.min(header.indent(), row.indent()));
        return spelledOut(row.cells()).stream().filter(Weekdays::namesSome).count() > 1
                && (HeaderWord.isSurelyTitle(title) || title.isEmpty());
    }

    private static List<String> merged(List<String> upper, List<String> lower) {
        return IntStream.range(0, Math.max(upper.size(), lower.size()))
                .mapToObj(column -> column < lower.size() && !lower.get(column).isEmpty()
                        ? lower.get(column)
                        : column < upper.size() ? upper.get(column) : "")
                .toList();
    }

    /** M T O T F L S is a week, though no one letter is a day. */
    private static List<String> spelledOut(List<String> cells) {
        List<String> words = new ArrayList<>(cells);
        for (int start = 0; start + 7 <= cells.size(); start++) {
            List<String> week = cells.subList(start, start + 7);
            if (week.stream().noneMatch(String::isEmpty) && INITIALS.contains(Spelling.plain(String.join("", week)))) {
                for (DayOfWeek day : DayOfWeek.values()) {
                    words.set(start + day.ordinal(), day.name());
                }
            }
        }
        return words;
    }
}
