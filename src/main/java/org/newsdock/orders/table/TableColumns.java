package org.newsdock.orders.table;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.newsdock.io.RefusedException;

/** What each column after the title's holds: by the word above it, or else by its cells. */
final class TableColumns {
    /** The columns that name weekdays, as in man-fre. */
    final List<Integer> lists = new ArrayList<>();

    /** The columns that are ticked, each with its days. */
    final Map<Integer, Set<DayOfWeek>> ticks = new LinkedHashMap<>();

    /** The columns of the real name and the dates. */
    final Map<HeaderWord, Integer> details = new EnumMap<>(HeaderWord.class);

    /** The names of those that hold something else. */
    final List<String> unread = new ArrayList<>();

    private final TableHeader header;

    TableColumns(TableHeader header) {
        this.header = header;
        if ((HeaderWord.of(header.word(0)).isPresent() && !HeaderWord.isTitle(header.word(0)))
                || (HeaderWord.isTitle(header.word(1))
                        && header.filledCells(0).stream().allMatch(StringUtils::isNumeric))) {
            throw titlesFirst();
        }
        List<Integer> unknown = IntStream.range(1, header.width())
                .filter(column -> !takeByWord(column))
                .boxed()
                .toList();
        unknown.stream().filter(column -> !header.filledCells(column).isEmpty()).forEach(this::takeByCells);
        if (lists.isEmpty() && ticks.isEmpty()) {
            throw RefusedException.invalid("The table has no weekdays."
                    + " Put the titles in the first column, and beside them a column Weekdays or one for each day.");
        }
    }

    private static RefusedException titlesFirst() {
        return RefusedException.invalid("The titles must be in the first column, as their folders are named.");
    }

    private boolean takeByWord(int column) {
        String text = header.word(column);
        HeaderWord word = HeaderWord.of(text).orElse(null);
        // "To" is torsdag after a Wednesday, and otherwise the last date.
        boolean afterWednesday = Set.of(DayOfWeek.WEDNESDAY).equals(ticks.get(column - 1));
        if (Weekdays.namesSome(text) && (word == null || (word == HeaderWord.LAST && afterWednesday))) {
            ticks.put(column, Weekdays.parse(text).orElseThrow());
        } else if (word == HeaderWord.WEEKDAYS) {
            lists.add(column);
        } else if (word == HeaderWord.FOLDER) {
            throw titlesFirst();
        } else if (word != null && details.putIfAbsent(word, column) != null) {
            throw RefusedException.invalid(
                    "The column " + name(column) + " says the same as an earlier one. Remove one of them.");
        }
        return word != null || ticks.containsKey(column);
    }

    /** What may be a part of the order is never passed over. */
    private void takeByCells(int column) {
        List<String> cells = header.filledCells(column);
        boolean unnamed = header.word(column).isEmpty();
        boolean weekdays = cells.stream().anyMatch(Weekdays::namesSome);
        if (cells.stream().filter(TableDates::looksLikeOne).count() * 2 > cells.size()) {
            throw RefusedException.invalid("The column " + name(column)
                    + " holds dates. Write First date or Last date above it, or remove it.");
        } else if (unnamed ? weekdays || lists.contains(column - 1) : weekdays && lists.isEmpty() && ticks.isEmpty()) {
            // Commas that nobody quoted spread a list of days over the next columns.
            lists.add(column);
        } else if (lists.isEmpty()
                && ticks.size() < 7
                && cells.stream().allMatch(cell -> Weekdays.ticked(cell).isPresent())) {
            throw RefusedException.invalid(
                    "The column " + name(column) + " holds ticks. Write its weekday above it, or remove it.");
        } else {
            unread.add(name(column));
        }
    }

    private String name(int column) {
        return header.word(column).isEmpty() ? Integer.toString(column + 1) : TableRow.quote(header.word(column));
    }
}
