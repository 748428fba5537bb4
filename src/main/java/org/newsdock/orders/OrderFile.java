package org.newsdock.orders;

import java.util.Collection;
import java.util.HexFormat;
import org.apache.commons.lang3.StringUtils;
import org.newsdock.check.yaml.OrderText;
import org.newsdock.io.Encodings;
import org.newsdock.io.RefusedException;
import org.newsdock.orders.table.OrderTable;

/** A file that is given as an order. Its bytes tell its kind, since neither its name nor its media type can be trusted. */
sealed interface OrderFile {
    /** YAML or JSON. */
    record Written(String text) implements OrderFile {}

    record Tabular(OrderTable table) implements OrderFile {}

    static OrderFile of(byte[] bytes, Collection<String> orderKeys) {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
        if (start.equals("504b0304")) {
            return new Tabular(OrderTable.ofWorkbook(bytes));
        }
        if (start.equals("d0cf11e0")) {
            throw RefusedException.invalid(
                    "The file is an old xls workbook, or has a password. Save it as xlsx or CSV.");
        }
        // DOS ends a file with Ctrl-Z.
        String text = StringUtils.stripEnd(Encodings.decode(bytes), "\u001a");
        if (text.indexOf('\0') >= 0
                || text.startsWith("%PDF")
                || text.stripLeading().startsWith("<")) {
            throw RefusedException.invalid("The file is not YAML, JSON, CSV or xlsx.");
        }
        return of(text, orderKeys);
    }

    static OrderFile of(String text, Collection<String> orderKeys) {
        return OrderText.isTable(text, orderKeys)
                ? new Tabular(OrderTable.ofCsv(text))
                : new Written(OrderText.tidy(text));
    }
}
