package org.newsdock.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;
import org.newsdock.io.Labelled;
import org.newsdock.settings.Settings;

/** Tables that a spreadsheet opens as they are meant: UTF-8 with a BOM, RFC 4180, and no cell read as a formula. */
@ApplicationScoped
public class Csv {
    private static final Pattern FORMULA = Pattern.compile("[\\t\\r]|\\s*+[=+\\-@]");
    private static final Pattern NUMBER = Pattern.compile("-\\d+([.,]\\d+)?");

    private final Optional<Character> setting;

    @Inject
    Csv(Settings settings) {
        this(settings.csvSeparator());
    }

    Csv(Optional<Character> setting) {
        this.setting = setting;
    }

    /** Takes a table's rows, one at a time. An absent cell is empty. */
    public interface Rows {
        void add(@Nullable Object... cells);
    }

    /** The table is asked for its rows while the answer is sent, so it must not need the request's transaction. */
    public Response download(RoutingContext context, String fileName, List<String> header, Consumer<Rows> table) {
        char separator = separator(Rendering.language(context));
        StreamingOutput body = out -> write(out, separator, header, table);
        return Response.ok(body, "text/csv;charset=UTF-8")
                .header("Content-Disposition", Urls.attachment(fileName))
                .build();
    }

    /** A Danish spreadsheet expects semicolons, since its comma is the decimal mark. */
    char separator(String language) {
        return setting.orElse(language.equals("da") ? ';' : ',');
    }

    static void write(OutputStream out, char separator, List<String> header, Consumer<Rows> table) throws IOException {
        Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        writer.write('\uFEFF');
        CSVPrinter printer = new CSVPrinter(
                writer, CSVFormat.RFC4180.builder().setDelimiter(separator).get());
        Rows rows = cells -> {
            try {
                for (Object cell : cells) {
                    printer.print(text(cell, separator));
                }
                printer.println();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        };
        rows.add(header.toArray());
        table.accept(rows);
        printer.flush();
    }

    private static String text(@Nullable Object cell, char separator) {
        if (cell instanceof Number number && Double.isFinite(number.doubleValue())) {
            return new BigDecimal(number.toString()).toPlainString().replace('.', separator == ';' ? ',' : '.');
        }
        String text = cell == null ? "" : cell instanceof Labelled labelled ? labelled.label() : cell.toString();
        return FORMULA.matcher(text).lookingAt() && !NUMBER.matcher(text).matches() ? "'" + text : text;
    }
}
