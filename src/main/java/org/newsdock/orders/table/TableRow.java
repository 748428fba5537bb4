package org.newsdock.orders.table;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.newsdock.io.RefusedException;
import org.newsdock.io.Text;

/** A row of a sheet, numbered from 1 as a spreadsheet shows it. */
record TableRow(int number, List<String> cells) {
    static final int MOST_ROWS = 5000;
    static final int MOST_COLUMNS = 200;

    /** Its cells are trimmed, and the empty ones at its end are left out. */
    static TableRow of(int number, Stream<String> given) {
        List<String> cells = given.map(cell -> Text.nfc(Text.trim(cell))).toList();
        int end = cells.size();
        while (end > 0 && cells.get(end - 1).isEmpty()) {
            end--;
        }
        if (end > MOST_COLUMNS) {
            throw RefusedException.invalid("Row " + number + " passes the limit of " + MOST_COLUMNS + " columns.");
        }
        return new TableRow(number, List.copyOf(cells.subList(0, end)));
    }

    /** The rows that hold something. A long table is not read to its end. */
    static List<TableRow> filled(Stream<TableRow> rows) {
        List<TableRow> filled = rows.filter(
                        row -> !row.cells.isEmpty() && !row.cell(0).startsWith("# "))
                .limit(MOST_ROWS + 1)
                .toList();
        if (filled.size() > MOST_ROWS) {
            throw RefusedException.invalid("The table passes the limit of " + MOST_ROWS + " rows.");
        }
        return filled;
    }

    String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    /** The first column that holds something. */
    int indent() {
        return (int) cells.stream().takeWhile(String::isEmpty).count();
    }

    /** A cell, short enough for a message. */
    static String quote(String cell) {
        return '"' + StringUtils.abbreviate(cell, "…", 80) + '"';
    }
}
