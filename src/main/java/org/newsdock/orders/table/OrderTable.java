package org.newsdock.orders.table;

import static java.util.Objects.requireNonNull;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.newsdock.io.Encodings;
import org.newsdock.io.RefusedException;
import org.newsdock.io.Spelling;

/**
 * What a table says of each title. A real name or a date is told only if the table has a column for it.
 *
 * @param notes a sentence for each thing that was passed over
 */
public record OrderTable(List<Line> lines, boolean tellsFirst, boolean tellsLast, List<String> notes) {
    public static final int MOST_TITLES = 1000;

    private static final Set<String> TOTALS = Set.of("total", "ialt", "sum");

    /** {@code name} is empty if none is given. */
    public record Line(
            int row,
            String title,
            String name,
            Set<DayOfWeek> weekdays,
            @Nullable LocalDate first,
            @Nullable LocalDate last) {}

    public static OrderTable ofCsv(String text) {
        return of(TableHeader.find(CsvRows.read(text)), new ArrayList<>());
    }

    /** Of several sheets, the order is the one that has a header. */
    public static OrderTable ofWorkbook(byte[] bytes) {
        Map<String, TableHeader> sheets = new LinkedHashMap<>();
        ExcelSheets.read(bytes).forEach((name, rows) -> sheets.put(name, TableHeader.find(rows)));
        if (sheets.isEmpty()) {
            throw noTitles();
        }
        List<String> orders = sheets.keySet().stream()
                .filter(name -> sheets.size() == 1 || holdsOrder(requireNonNull(sheets.get(name))))
                .toList();
        if (orders.size() > 1) {
            throw RefusedException.invalid("Several sheets hold an order: " + String.join(", ", orders)
                    + ". Keep one of them, or save it as CSV.");
        }
        String chosen = orders.isEmpty() ? sheets.keySet().iterator().next() : orders.get(0);
        List<String> notes = new ArrayList<>();
        sheets.keySet().stream()
                .filter(name -> !name.equals(chosen))
                .forEach(name -> notes.add("The sheet " + TableRow.quote(name) + " was not read."));
        return of(requireNonNull(sheets.get(chosen)), notes);
    }

    private static boolean holdsOrder(TableHeader sheet) {
        return sheet.words().stream()
                        .anyMatch(word ->
                                Weekdays.namesSome(word) || HeaderWord.of(word).orElse(null) == HeaderWord.WEEKDAYS)
                || sheet.filledCells(1).stream().filter(Weekdays::namesSome).count() * 2
                        > sheet.below().size();
    }

    private static RefusedException noTitles() {
        return RefusedException.invalid("The table has no titles.");
    }

    private static OrderTable of(TableHeader header, List<String> notes) {
        if (header.below().isEmpty()) {
            throw noTitles();
        }
        header.below().forEach(row -> refuseGarbled(row.number(), row.cells()));
        header.words().stream().filter(Encodings::isGarbled).findFirst().ifPresent(word -> {
            throw RefusedException.invalid("The header has " + garbled(word));
        });
        TableColumns columns = new TableColumns(header);
        columns.unread.forEach(name -> notes.add("The column " + name + " was not read."));
        header.above().stream()
                .filter(row -> row.cells().stream().skip(1).anyMatch(Weekdays::namesSome))
                .forEach(row -> notes.add("Row " + row.number() + " stands above the header, and was not read."));
        TableDates dates = new TableDates(Stream.of(HeaderWord.FIRST, HeaderWord.LAST)
                .flatMap(word -> header.below().stream().map(row -> detail(row, columns, word)))
                .toList());
        List<Line> lines = new ArrayList<>();
        for (TableRow row : header.below()) {
            if (TOTALS.contains(Spelling.plain(row.cell(0)))
                    && row.cells().stream().noneMatch(Weekdays::namesSome)) {
                notes.add("Row " + row.number() + " is a total, and was not read.");
            } else {
                lines.add(line(row, columns, dates));
            }
        }
        if (lines.isEmpty()) {
            throw noTitles();
        }
        if (lines.size() > MOST_TITLES) {
            throw RefusedException.invalid("The table passes the limit of " + MOST_TITLES + " titles.");
        }
        return new OrderTable(
                lines,
                columns.details.containsKey(HeaderWord.FIRST),
                columns.details.containsKey(HeaderWord.LAST),
                notes);
    }

    private static void refuseGarbled(int row, List<String> cells) {
        cells.stream().filter(Encodings::isGarbled).findFirst().ifPresent(cell -> {
            throw RefusedException.invalid("Row " + row + " has " + garbled(cell));
        });
    }

    private static String garbled(String cell) {
        return TableRow.quote(cell)
                + ", which is garbled by the file's encoding. Correct it, and save the file as UTF-8.";
    }

    private static Line line(TableRow row, TableColumns columns, TableDates dates) {
        if (row.cell(0).isEmpty()) {
            throw RefusedException.invalid("Row " + row.number() + " has no title in the first column.");
        }
        Set<DayOfWeek> weekdays = EnumSet.noneOf(DayOfWeek.class);
        for (int column : columns.lists) {
            weekdays.addAll(Weekdays.parse(row.cell(column))
                    .orElseThrow(
                            () -> refusal(row, column, "which is not weekdays. Write them as mon, wed or man-fre.")));
        }
        columns.ticks.forEach((column, days) -> {
            if (Weekdays.ticked(row.cell(column))
                    .or(() -> Weekdays.parse(row.cell(column)).map(days::equals).filter(same -> same))
                    .orElseThrow(() -> refusal(row, column, "which is no tick. Write x under a day, or nothing."))) {
                weekdays.addAll(days);
            }
        });
        return new Line(
                row.number(),
                row.cell(0),
                StringUtils.normalizeSpace(detail(row, columns, HeaderWord.TITLE)),
                weekdays,
                dates.read(detail(row, columns, HeaderWord.FIRST), row.number()),
                dates.read(detail(row, columns, HeaderWord.LAST), row.number()));
    }

    private static String detail(TableRow row, TableColumns columns, HeaderWord word) {
        Integer column = columns.details.get(word);
        return column == null ? "" : row.cell(column);
    }

    private static RefusedException refusal(TableRow row, int column, String cause) {
        return RefusedException.invalid(
                "Row " + row.number() + " has " + TableRow.quote(row.cell(column)) + ", " + cause);
    }
}
