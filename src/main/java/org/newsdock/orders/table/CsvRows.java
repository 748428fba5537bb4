package org.newsdock.orders.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.lang3.StringUtils;
import org.newsdock.io.RefusedException;

/** Splits text into cells, by the separator that it turns out to have. */
final class CsvRows {
    private static final String SEPARATORS = "\t;,|";

    /** Excel's own way to name the separator. */
    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([^\\r\\n\"])\"?[;,\\t]*(?=[\\r\\n])");

    private CsvRows() {}

    static List<TableRow> read(String text) {
        Matcher declared = DECLARED.matcher(text);
        if (declared.lookingAt()) {
            return split(text.substring(declared.end()), declared.group(1).charAt(0));
        }
        // Weekdays are listed with commas in any file, so it is the end of the first cell that tells.
        Map<Character, Integer> votes = new HashMap<>();
        text.lines().forEach(line -> {
            String unquoted = line.replaceFirst("^\\s*\"[^\"]*\"", "");
            int at = StringUtils.indexOfAny(unquoted, SEPARATORS);
            if (at >= 0) {
                votes.merge(unquoted.charAt(at), 1, Integer::sum);
            }
        });
        return split(
                text,
                SEPARATORS
                        .chars()
                        .mapToObj(separator -> (char) separator)
                        .max(Comparator.comparingInt(separator -> votes.getOrDefault(separator, 0)))
                        .orElseThrow());
    }

    private static List<TableRow> split(String text, char separator) {
        CSVFormat format = CSVFormat.EXCEL
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .setLenientEof(false)
                .get();
        try (CSVParser parser = CSVParser.parse(text, format)) {
            return TableRow.filled(parser.stream().map(row -> TableRow.of((int) row.getRecordNumber(), row.stream())));
        } catch (IOException | UncheckedIOException e) {
            throw RefusedException.invalid(
                    "The file is not CSV: a cell begins with a quotation mark that is never closed.");
        }
    }
}
