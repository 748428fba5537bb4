package org.newsdock.orders.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.newsdock.io.RefusedException;

/** The visible sheets of an xlsx workbook, as text. */
final class ExcelSheets {
    private static final int MOST_BYTES = 20_000_000;
    private static final int MOST_CELLS = 5_000_000;

    /** Excel's last column is XFD, and the reader makes room for all that lie before a cell. */
    private static final Pattern BEYOND_LAST_COLUMN = Pattern.compile("\\sr=[\"'][A-Za-z]{4}");

    /** What a number's format shows as it stands: quoted or escaped text, and a colour or a locale. */
    private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|\\\\.|\\[[^]]*]");

    private final boolean from1904;
    private long cells;

    private ExcelSheets(boolean from1904) {
        this.from1904 = from1904;
    }

    /** By name, without the empty ones. A date is given as 2016-05-01, and a formula as its stored result. */
    static Map<String, List<TableRow>> read(byte[] bytes) {
        try {
            requireSmallWorkbook(bytes);
            try (ReadableWorkbook book =
                    new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, false))) {
                ExcelSheets reader = new ExcelSheets(book.isDate1904());
                Map<String, List<TableRow>> sheets = new LinkedHashMap<>();
                for (Sheet sheet : book.getSheets().toList()) {
                    if (sheet.getVisibility() == SheetVisibility.VISIBLE) {
                        sheets.put(sheet.getName(), reader.rows(sheet));
                    }
                }
                sheets.values().removeIf(List::isEmpty);
                return sheets;
            }
        } catch (RefusedException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The reader meets a damaged file with exceptions of many kinds.
            throw damaged();
        }
    }

    private static RefusedException damaged() {
        return RefusedException.invalid(
                "The workbook is damaged, or of a kind that cannot be read. Save it as xlsx or CSV.");
    }

    private static RefusedException tooLarge() {
        return new RefusedException(
                RefusedException.Reason.TOO_LARGE,
                "The workbook is too large for an order. Copy the titles to a new one, or save them as CSV.");
    }

    private static void requireSmallWorkbook(byte[] bytes) throws IOException {
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get()) {
            List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
            if (entries.stream().noneMatch(entry -> entry.getName().matches("(?i).*workbook\\d*\\.xml"))) {
                throw RefusedException.invalid("The file is a zip, but no Excel workbook. Save it as xlsx or CSV.");
            }
            int left = MOST_BYTES;
            for (ZipArchiveEntry entry : entries) {
                try (InputStream in = zip.getInputStream(entry)) {
                    byte[] part = in.readNBytes(left + 1);
                    left -= part.length;
                    if (left < 0) {
                        throw tooLarge();
                    }
                    if (entry.getName().endsWith(".xml")
                            && BEYOND_LAST_COLUMN
                                    .matcher(new String(part, UTF_8))
                                    .find()) {
                        throw damaged();
                    }
                }
            }
        }
    }

    private List<TableRow> rows(Sheet sheet) throws IOException {
        try (var rows = sheet.openStream()) {
            return TableRow.filled(rows.map(row -> {
                cells += row.getCellCount();
                if (cells > MOST_CELLS) {
                    throw tooLarge();
                }
                return TableRow.of(row.getRowNum(), row.stream().map(this::text));
            }));
        }
    }

    private String text(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        if (cell.getValue() instanceof BigDecimal number) {
            // Excel counts a 29 February 1900 that never was.
            LocalDate dayZero = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
            return isDate(cell) && Math.abs(number.doubleValue()) < Integer.MAX_VALUE
                    ? dayZero.plusDays(number.longValue()).toString()
                    : number.toString().replaceFirst("\\.0+$", "");
        }
        // A formula that no spreadsheet has worked out is no empty cell.
        return cell.getFormula() != null && cell.getRawValue() == null ? "=" + cell.getFormula() : cell.getText();
    }

    private static boolean isDate(Cell cell) {
        int format = requireNonNullElse(cell.getDataFormatId(), 0);
        return (format >= 14 && format <= 17)
                || format == 22
                || LITERAL.matcher(requireNonNullElse(cell.getDataFormatString(), ""))
                        .replaceAll("")
                        .matches("(?i).*[dy].*");
    }
}
